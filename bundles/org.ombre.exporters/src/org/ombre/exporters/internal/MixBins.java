package org.ombre.exporters.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.io.Numbers;
import org.ombre.tetrahedra.TetField;

/**
 * Sorts elements into bins of similar mix. The bin in which some fraction varies most is halved along that fraction
 * until there are enough, which works for any number of materials. A bin's mix is its elements' mean by volume, so the
 * amount of every material is kept.
 */
final class MixBins {
    /** Mixes closer than this are the same. */
    private static final double SAME = 1e-4;

    private final TetField field;
    private final float[][] means;
    private final List<Bin> bins;

    private record Bin(int[] elements, double[] mix, int channel, double low, double width) {}

    MixBins(TetField field, int most) {
        this.field = field;
        means = new float[field.materialCount()][field.mesh().elementCount()];
        for (int channel = 0; channel < means.length; channel++) {
            for (int element = 0; element < means[channel].length; element++) {
                means[channel][element] = (float) field.mean(element, channel);
            }
        }
        PriorityQueue<Bin> widest = new PriorityQueue<>(Comparator.comparingDouble(bin -> -bin.width()));
        widest.add(bin(IntStream.range(0, field.mesh().elementCount())));
        while (widest.size() < most && widest.element().width() > SAME) {
            Bin bin = widest.remove();
            IntPredicate isLow = element -> means[bin.channel()][element] < bin.low() + bin.width() / 2;
            widest.add(bin(Arrays.stream(bin.elements()).filter(isLow)));
            widest.add(bin(Arrays.stream(bin.elements()).filter(isLow.negate())));
        }
        bins = widest.stream()
                .sorted((one, other) -> Arrays.compare(other.mix(), one.mix()))
                .toList();
    }

    int count() {
        return bins.size();
    }

    /** In rising order. */
    int[] elements(int bin) {
        return bins.get(bin).elements();
    }

    double[] mix(int bin) {
        return bins.get(bin).mix();
    }

    /** Such as {@code 25% Steel, 75% Copper}. */
    String words(int bin, List<BaseMaterial> materials) {
        return IntStream.range(0, materials.size())
                .filter(material -> mix(bin)[material] > SAME)
                .mapToObj(material -> Numbers.rounded(100 * mix(bin)[material], 3) + "% "
                        + materials.get(material).name())
                .collect(Collectors.joining(", "));
    }

    /** The mesh's figures, and those of the bins. */
    Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>(field.figures());
        figures.put("bins", (double) count());
        figures.put("widest_bin", bins.stream().mapToDouble(Bin::width).max().orElse(0));
        return figures;
    }

    private Bin bin(IntStream members) {
        int[] elements = members.toArray();
        double[] volumes =
                Arrays.stream(elements).mapToDouble(field.mesh()::volume).toArray();
        double volume = Arrays.stream(volumes).sum();
        double[] mix = new double[means.length];
        Bin widest = new Bin(elements, mix, 0, 0, 0);
        for (int channel = 0; channel < mix.length; channel++) {
            double low = 1;
            double high = 0;
            for (int at = 0; at < elements.length; at++) {
                double mean = means[channel][elements[at]];
                mix[channel] += mean * volumes[at] / volume;
                low = Math.min(low, mean);
                high = Math.max(high, mean);
            }
            widest = high - low > widest.width() ? new Bin(elements, mix, channel, low, high - low) : widest;
        }
        return widest;
    }
}
