package org.ombre.machines.deposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ombre.toolpaths.LagCompensation;
import org.ombre.toolpaths.LagCompensation.Demand;

/** Runs steps against the clock, and splits them wherever the feeds' rates must be commanded. It starts by setting all. */
final class FeedSchedule {
    private static final double SHORTEST_FLUSH = 1e-3;

    private final LagCompensation lag;
    private double[] commanded = {};
    private double clock;

    /**
     * A part of a step, with the rates that are commanded as it starts.
     *
     * @param before the rates until then: the same array if nothing is to be commanded, and empty the first time
     * @param x where it ends, if it moves
     * @param amount its length in mm if it moves, and else its share of the step's cost
     */
    record Piece(double[] rates, double[] before, double x, double y, double amount) {
        boolean hasCommand() {
            return rates != before;
        }
    }

    FeedSchedule(LagCompensation lag) {
        this.lag = lag;
    }

    /** What should arrive when, from the start of the first step. */
    static List<Demand> demands(List<Step> steps) {
        List<Demand> demands = new ArrayList<>();
        double[] rates = {};
        double clock = 0;
        for (Step step : steps) {
            if (!Arrays.equals(step.rates(), rates)) {
                rates = step.rates();
                demands.add(new Demand(clock, rates));
            }
            clock += step.cost();
        }
        return demands;
    }

    /** The moves of a step. */
    List<Piece> follow(Step step) {
        List<Piece> pieces = new ArrayList<>(step.points().length / 2);
        double[] points = step.points();
        double perLength = step.cost() / Math.max(1e-12, step.length());
        double end = clock + step.cost();
        for (int at = 2; at < points.length; at += 2) {
            double dx = points[at] - points[at - 2];
            double dy = points[at + 1] - points[at - 1];
            double length = Math.sqrt(dx * dx + dy * dy);
            double done = 0;
            do {
                double[] before = update(Step.TINY * perLength);
                double toChange = (lag.nextChange() - clock) / perLength;
                double piece = toChange < length - done - Step.TINY ? toChange : length - done;
                done = piece == toChange ? done + piece : length;
                clock += piece * perLength;
                double back = length == 0 ? 0 : 1 - done / length;
                pieces.add(new Piece(commanded, before, points[at] - back * dx, points[at + 1] - back * dy, piece));
            } while (done < length);
        }
        clock = end;
        return pieces;
    }

    /** Spends a step's cost on the spot, in pieces between which the rates change. */
    List<Piece> flush(Step step) {
        List<Piece> pieces = new ArrayList<>();
        for (double end = clock + step.cost(); clock < end; ) {
            double[] before = update(SHORTEST_FLUSH);
            double until = lag.nextChange() < end - SHORTEST_FLUSH ? lag.nextChange() : end;
            pieces.add(new Piece(commanded, before, Double.NaN, Double.NaN, until - clock));
            clock = until;
        }
        return pieces;
    }

    /** A step that cannot be split. What falls due within it is commanded at its nearer end. */
    Piece whole(Step step) {
        double[] before = step.cost() > 0 ? update(step.cost() / 2) : commanded;
        clock += step.cost();
        return new Piece(commanded, before, Double.NaN, Double.NaN, step.cost());
    }

    /** Takes up what is due, and returns the rates before that. */
    private double[] update(double slack) {
        double[] before = commanded;
        if (commanded.length == 0 || lag.nextChange() <= clock + slack) {
            double[] rates = lag.commandAt(clock + slack);
            commanded = Arrays.equals(rates, commanded) ? commanded : rates;
        }
        return before;
    }
}
