package org.ombre.toolpaths;

import java.util.List;

/**
 * Turns what should arrive into what to command, for feeds that each arrive late by their own lead. The clock is whatever
 * the lag is constant in: extruded volume for a hot end, time for powder. Reads from the clock's zero on; not thread-safe.
 */
public final class LagCompensation {
    private final List<Demand> demands;
    private final double[] leads;
    private final int[] reached;

    /** From this reading of the clock on, these rates should arrive, one for each feed. */
    public record Demand(double from, double[] rates) {}

    /** @param demands at least one, in order; the first holds from the start, and the last for ever */
    public LagCompensation(List<Demand> demands, double[] leads) {
        this.demands = demands;
        this.leads = leads.clone();
        reached = new int[leads.length];
    }

    /** The rates to command at a reading of the clock, which must not be before the last one asked for. */
    public double[] commandAt(double clock) {
        double[] rates = new double[leads.length];
        for (int feed = 0; feed < leads.length; feed++) {
            while (nextChange(feed) <= clock) {
                reached[feed]++;
            }
            rates[feed] = demands.get(reached[feed]).rates()[feed];
        }
        return rates;
    }

    /** When the command may next differ from the last one given; infinite if never. */
    public double nextChange() {
        double next = Double.POSITIVE_INFINITY;
        for (int feed = 0; feed < leads.length; feed++) {
            next = Math.min(next, nextChange(feed));
        }
        return next;
    }

    private double nextChange(int feed) {
        int next = reached[feed] + 1;
        return next < demands.size() ? demands.get(next).from() - leads[feed] : Double.POSITIVE_INFINITY;
    }
}
