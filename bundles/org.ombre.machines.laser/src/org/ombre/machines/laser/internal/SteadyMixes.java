package org.ombre.machines.laser.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.raster.LayerPlan;
import org.ombre.geometry.Box;

/**
 * Finds the mixes at which a design stays, such as that of a uniform part or a core. Along a gradient the errors of rounding
 * to a band's middle cancel, but here they add up: 4% would be laid as 5% throughout.
 */
final class SteadyMixes {
    private static final int SAMPLES = 8000;
    private static final int LEAST_SAMPLES_OF_A_PART = 30;
    /** Fewer samples of one mix may be chance. */
    private static final int LEAST_HITS = 8;
    /** Mixes are taken to a tenth of a percent, which labels can tell. */
    private static final double PARTS = 1000;

    private static final class Tally {
        private double volume;
        private int hits;
    }

    private SteadyMixes() {}

    /** Those that fill more than half of their band. They are the same for every range of layers. */
    static List<double[]> of(GradedDesign design, Bands bands) {
        Map<List<Double>, Tally> tallies = new HashMap<>();
        List<List<GradedPart>> copies = LayerPlan.copies(design);
        int count = Math.max(LEAST_SAMPLES_OF_A_PART, SAMPLES / copies.size());
        copies.forEach(alike -> sample(alike.get(0), alike.size(), count, tallies));
        Map<Long, Double> bandVolumes = new HashMap<>();
        tallies.forEach((mix, tally) -> bandVolumes.merge(bands.of(array(mix)), tally.volume, Double::sum));
        return tallies.entrySet().stream()
                .filter(entry -> entry.getValue().hits >= LEAST_HITS
                        && entry.getValue().volume > bandVolumes.getOrDefault(bands.of(array(entry.getKey())), 0.0) / 2)
                .map(entry -> array(entry.getKey()))
                .toList();
    }

    private static void sample(GradedPart part, int copies, int count, Map<List<Double>, Tally> tallies) {
        Box box = part.shape().bounds();
        Random random = new Random(1);
        double[] mix = new double[part.field().materialCount()];
        for (int sample = 0; sample < count; sample++) {
            double x = box.minX() + random.nextDouble() * box.size(0);
            double y = box.minY() + random.nextDouble() * box.size(1);
            double z = box.minZ() + random.nextDouble() * box.size(2);
            if (part.shape().contains(x, y, z)) {
                part.field().fractionsAt(x, y, z, mix);
                Tally tally = tallies.computeIfAbsent(rounded(mix), key -> new Tally());
                tally.volume += copies * box.size(0) * box.size(1) * box.size(2) / count;
                tally.hits++;
            }
        }
    }

    /** Running sums are rounded, so the whole stays 1. */
    private static List<Double> rounded(double[] mix) {
        List<Double> shares = new ArrayList<>();
        double sum = 0;
        for (double share : mix) {
            long before = Math.round(PARTS * sum);
            sum += Math.max(0, share);
            shares.add((Math.round(PARTS * sum) - before) / PARTS);
        }
        return shares;
    }

    private static double[] array(List<Double> mix) {
        return mix.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
