package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.field.Interval;
import org.ombre.toolpaths.SubRegion;
import org.ombre.toolpaths.Subdivision;

/**
 * Divides a family along the level lines of its field, whatever its shape and its designer.
 *
 * <p>The material that varies most is cut into bands; a band in which another material still varies more is cut again by
 * that one. Unless their number is given, levels are as close as leaves each band a nozzle wide on average, and at least
 * {@link #FINEST} apart. A band has the mean mix of its samples.
 */
public final class LevelBands {
    private static final double FINEST = 0.02;
    private static final int CANDIDATES = 100;

    /** Keeps levels off the round fractions at which fields are flat. */
    private static final double OFF_ROUND = 0.4713;

    private final SampleGrid grid;
    private final Subdivision subdivision;
    private final List<LineString> cuts = new ArrayList<>();
    private int bandCount;

    /** A band if it has no parts. Its mix is empty if no sample fell into it. */
    private record Split(int material, double[] levels, List<Split> parts, int band, double[] mix) {
        Split bandOf(double[] fractions) {
            return parts.isEmpty()
                    ? this
                    : parts.get(below(levels, fractions[material])).bandOf(fractions);
        }
    }

    private LevelBands(SampleGrid grid, Subdivision subdivision) {
        this.grid = grid;
        this.subdivision = subdivision;
    }

    public static List<SubRegion> of(Polygon family, PlaneField field, Subdivision subdivision) {
        SampleGrid grid = new SampleGrid(family, field, subdivision.nozzle());
        LevelBands bands = new LevelBands(grid, subdivision);
        double tolerance = subdivision.count() == 0 ? FINEST : 1e-6;
        Split root =
                bands.split(grid.inside.stream().toArray(), grid.cells.stream().toArray(), new BitSet(), tolerance);
        List<SubRegion> regions = new ArrayList<>();
        for (Polygon face : Faces.of(family, bands.cuts)) {
            double[] here = field.at(Faces.inside(face));
            Split band = root.bandOf(here);
            regions.add(new SubRegion(face, band.band(), band.mix().length == 0 ? here : band.mix()));
        }
        return regions;
    }

    private Split split(int[] nodes, int[] cells, BitSet used, double tolerance) {
        MeanMix mean = new MeanMix();
        Arrays.stream(nodes).forEach(node -> mean.add(grid.mix(node), 1));
        int material = -1;
        Interval widest = new Interval(0, tolerance);
        for (int other = used.nextClearBit(0); other < mean.mix().length; other = used.nextClearBit(other + 1)) {
            Interval range = range(nodes, other);
            if (range.width() > widest.width() + 1e-9) {
                material = other;
                widest = range;
            }
        }
        if (material < 0 || subdivision.count() == 1) {
            return new Split(0, new double[0], List.of(), bandCount++, mean.mix());
        }
        return splitBy(material, widest, nodes, cells, used);
    }

    private Split splitBy(int material, Interval range, int[] nodes, int[] cells, BitSet used) {
        Interval[] spans = Arrays.stream(cells)
                .mapToObj(cell -> grid.range(cell, material))
                .toArray(Interval[]::new);
        int count = subdivision.count();
        double[] levels = count == 0
                ? nozzleLevels(material, nodes, cells, spans)
                : IntStream.range(1, count)
                        .mapToDouble(level -> range.low() + range.width() * (level + 1e-6 * OFF_ROUND) / count)
                        .toArray();
        for (double level : levels) {
            cuts.addAll(LevelLines.of(grid, meeting(cells, spans, level, level), material, level));
        }
        BitSet nowUsed = (BitSet) used.clone();
        nowUsed.set(material);
        List<Split> parts = new ArrayList<>();
        for (int band = 0; band <= levels.length; band++) {
            double low = band == 0 ? -1 : levels[band - 1];
            double high = band == levels.length ? 2 : levels[band];
            int[] own = Arrays.stream(nodes)
                    .filter(node -> grid.mix(node)[material] > low && grid.mix(node)[material] <= high)
                    .toArray();
            double step = Math.max(FINEST, range(own, material).width());
            parts.add(split(own, meeting(cells, spans, low, high), nowUsed, 2 * step));
        }
        return new Split(material, levels, parts, 0, new double[0]);
    }

    /** Equation 14 of Choi and Cheung for bands of any shape: a band's width is its area over its length. */
    private double[] nozzleLevels(int material, int[] nodes, int[] cells, Interval[] spans) {
        double[] candidates = new double[CANDIDATES];
        Arrays.setAll(candidates, level -> (level + OFF_ROUND) / CANDIDATES);
        int[] samples = new int[CANDIDATES + 1];
        double[] values = Arrays.stream(nodes)
                .mapToDouble(node -> grid.mix(node)[material])
                .sorted()
                .toArray();
        Arrays.stream(values).forEach(value -> samples[below(candidates, value)]++);
        int[] crossed = new int[CANDIDATES];
        for (int at = 0; at < cells.length; at++) {
            int end = grid.inside.get(cells[at]) ? below(candidates, spans[at].high()) : 0;
            for (int level = below(candidates, spans[at].low()); level < end; level++) {
                crossed[level]++;
            }
        }
        // A line of any direction crosses 4 / pi cells for each pitch of its length.
        double samplesPerCrossing = subdivision.nozzle() / grid.pitch * Math.PI / 4;
        List<Double> levels = new ArrayList<>();
        int gathered = 0;
        int left = nodes.length;
        double last = values[0] - FINEST / 2;
        for (int level = 0; level < CANDIDATES; level++) {
            gathered += samples[level];
            left -= samples[level];
            double needed = Math.max(1, samplesPerCrossing * crossed[level]);
            if (gathered >= needed && left >= needed / 2 && candidates[level] - last > FINEST - 1e-9) {
                // Half-way between two samples, or the band would not lie around the samples that give it its mix.
                double under = values[nodes.length - left - 1];
                last = under + (0.5 - OFF_ROUND / CANDIDATES) * (values[nodes.length - left] - under);
                levels.add(last);
                gathered = 0;
            }
        }
        return levels.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Interval range(int[] nodes, int material) {
        double low = 1;
        double high = 0;
        for (int node : nodes) {
            low = Math.min(low, grid.mix(node)[material]);
            high = Math.max(high, grid.mix(node)[material]);
        }
        return new Interval(low, high);
    }

    private static int[] meeting(int[] cells, Interval[] spans, double low, double high) {
        return IntStream.range(0, cells.length)
                .filter(at -> spans[at].high() >= low && spans[at].low() <= high)
                .map(at -> cells[at])
                .toArray();
    }

    /** The number of levels under a value. */
    private static int below(double[] levels, double value) {
        int found = Arrays.binarySearch(levels, value);
        return found < 0 ? -found - 1 : found;
    }
}
