package org.ombre.toolpaths.internal;

/** A weighted mean of mixes. */
final class MeanMix {
    private double[] sums = {};
    private double weight;

    void add(double[] mix, double share) {
        if (sums.length == 0) {
            sums = new double[mix.length];
        }
        for (int material = 0; material < mix.length; material++) {
            sums[material] += share * mix[material];
        }
        weight += share;
    }

    double weight() {
        return weight;
    }

    double[] mix() {
        double[] mix = sums.clone();
        for (int material = 0; material < mix.length; material++) {
            mix[material] /= weight;
        }
        return mix;
    }
}
