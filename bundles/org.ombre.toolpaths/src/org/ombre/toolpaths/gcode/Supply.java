package org.ombre.toolpaths.gcode;

import java.util.Arrays;
import org.ombre.toolpaths.internal.plan.Digest;

/**
 * The feeds of a machine on their way to the nozzle. Rates are volumes for each unit of a clock, which is time, or for a hot
 * end the volume that has passed. A command arrives after a pure delay, smeared by a first-order lag.
 *
 * @since 1.2
 */
public final class Supply {
    /** A change is followed in steps of this share of the smear, until it is within {@link #SETTLED} of the flow. */
    private static final double STEP = 0.2;

    private static final double SETTLED = 0.002;

    /** After this many smears nothing is left of a change. */
    private static final double FORGOTTEN = 20;

    private final LaggingFeed[] arriving;
    private final double[] rates;
    private final double smear;

    /** For how long a command is on its way, and how much of that is left of the latest. */
    private final double transit;

    private double inTransit;
    private long digest;
    private long passedDigest;
    private boolean isDigestStale;

    /**
     * @param delays for each feed, the mean time from a command to its arrival
     * @param initial the rates before the first command
     */
    public Supply(double[] delays, double smear, double[] initial) {
        this.smear = Math.min(smear, Arrays.stream(delays).min().orElse(0));
        transit = Arrays.stream(delays).max().orElse(0) + FORGOTTEN * this.smear;
        rates = initial.clone();
        digest = Digest.with(0, rates);
        passedDigest = digest;
        arriving = new LaggingFeed[delays.length];
        Arrays.setAll(arriving, feed -> new LaggingFeed(delays[feed], this.smear, initial[feed]));
    }

    /** Feeds that stand still at first, and follow their commands at once. */
    public Supply(int feeds) {
        this(new double[feeds], 0, new double[feeds]);
    }

    public int feedCount() {
        return rates.length;
    }

    public void command(int feed, double rate) {
        isDigestStale |= rate != rates[feed];
        rates[feed] = rate;
    }

    /** As they are commanded. */
    double[] rates() {
        return rates;
    }

    /** Of the {@link #rates}. */
    long digest() {
        if (isDigestStale) {
            digest = Digest.with(0, rates);
            isDigestStale = false;
        }
        return digest;
    }

    /** Moves on the clock of the commands alone, and returns whether a change was on its way. */
    boolean pass(double span) {
        inTransit = digest() == passedDigest ? inTransit : transit;
        passedDigest = digest;
        boolean isChanging = inTransit > 0;
        inTransit -= span;
        return isChanging;
    }

    /** Moves on the clock of the nozzle, and returns the volume of each feed that arrives. */
    double[] arrive(double span) {
        double[] volumes = new double[arriving.length];
        for (int feed = 0; feed < volumes.length; feed++) {
            arriving[feed].command(rates[feed]);
            volumes[feed] = arriving[feed].advance(span);
        }
        return volumes;
    }

    /** For how long the mix that arrives stays much the same. */
    double steadySpan() {
        double span = Double.POSITIVE_INFINITY;
        double flow = 0;
        double unsettled = 0;
        for (int feed = 0; feed < arriving.length; feed++) {
            arriving[feed].command(rates[feed]);
            span = Math.min(span, arriving[feed].untilChange());
            flow += arriving[feed].rate();
            unsettled += arriving[feed].unsettled();
        }
        return smear > 0 && unsettled > SETTLED * flow ? Math.min(span, STEP * smear) : span;
    }
}
