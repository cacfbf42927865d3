package org.ombre.machines.deposition.internal;

import java.util.Arrays;

/**
 * The powder feed, for the writer and the reader alike. Rates are in g/min, times in seconds and densities in g/cm³.
 *
 * @param usualDensity stands in for those that the design does not give
 * @param efficiency the share of the powder that the melt pool catches
 * @param scales each feeder's units for 1 g/min
 * @param leastRate that a feeder holds steady
 */
record Hoppers(
        double[] delays,
        double smear,
        double[] densities,
        double usualDensity,
        double efficiency,
        double[] scales,
        double leastRate) {
    /** A change cannot smear over more than its delay. */
    double smearInFeed() {
        return Math.min(smear, Arrays.stream(delays).min().orElse(0));
    }

    /** The least share of a flow in mm³/s that a hopper of the usual powder can give. */
    double leastShare(double flow) {
        return Math.min(1, leastRate / (flow * ratePerFlow(usualDensity)));
    }

    /** The steady rates that come nearest to depositing shares of a flow in mm³/s. */
    double[] rates(double[] shares, double flow) {
        double[] rates = new double[shares.length];
        for (int hopper = 0; hopper < rates.length; hopper++) {
            double rate = shares[hopper] * flow * ratePerFlow(densities[hopper]);
            rates[hopper] = rate < leastRate / 2 ? 0 : Math.rint(1e4 * Math.max(leastRate, rate)) / 1e4;
        }
        return rates;
    }

    double feederValue(int hopper, double rate) {
        return rate * scales[hopper];
    }

    /** In mm³/s, of what the melt pool catches. */
    double flow(int hopper, double feederValue) {
        return feederValue / scales[hopper] / ratePerFlow(densities[hopper]);
    }

    /** The rate that deposits 1 mm³/s. */
    private double ratePerFlow(double density) {
        return density / 1000 * 60 / efficiency;
    }
}
