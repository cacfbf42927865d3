package org.ombre.toolpaths;

import java.util.Arrays;
import java.util.List;

/** Sorts mixes into bands, in which every fraction rounds to the same multiple of a step. */
public record MixBands(double step) {
    /** Keeps round fractions, which designs are full of, off the borders between bands. */
    private static final double OFF_BORDER = 1e-6;

    /** Equal for the mixes of one band: each fraction as a count of steps. */
    public List<Integer> key(double[] mix) {
        Integer[] counts = new Integer[mix.length];
        Arrays.setAll(counts, material -> count(mix[material]));
        return List.of(counts);
    }

    /** The middle of a mix's band. Its fractions need not sum to 1. */
    public double[] centre(double[] mix) {
        return Arrays.stream(mix).map(fraction -> count(fraction) * step).toArray();
    }

    /** The largest difference in any material's fraction. */
    public static double difference(double[] a, double[] b) {
        double largest = 0;
        for (int material = 0; material < a.length; material++) {
            largest = Math.max(largest, Math.abs(a[material] - b[material]));
        }
        return largest;
    }

    private int count(double fraction) {
        return (int) (fraction / step + 0.5 + OFF_BORDER);
    }
}
