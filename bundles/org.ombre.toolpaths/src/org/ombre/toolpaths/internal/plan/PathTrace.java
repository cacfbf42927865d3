package org.ombre.toolpaths.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A few sums that tell where paths run, whatever their order and however they are split: their length, and the integrals along
 * them of a sine and a cosine in two directions. A short stretch that moves by a bead's width changes them by about its
 * length, which it would not do to a centroid.
 */
final class PathTrace {
    /** At right angles, and along neither the axes nor the diagonals that fills follow. */
    private static final double[][] DIRECTIONS = {{0.96, 0.28}, {-0.28, 0.96}};

    private static final int SUMS = 1 + 2 * DIRECTIONS.length;
    /** A wave is this many layers long: a few beads, and no whole number of them. */
    private static final double WAVE = 9.7;

    private static final int STEPS = 4096;
    /** Over one turn. A layer can have 100,000 lines, and a table is quick and the same on every processor. */
    private static final double[] SINES = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> StrictMath.sin(2 * Math.PI * step / STEPS))
            .toArray();

    /** Waves in a mm. */
    private final double frequency;

    private final double[] sums = new double[SUMS];

    /** @param layer the job's setting for the height of a layer, in mm */
    PathTrace(double layer) {
        frequency = 1 / (WAVE * layer);
    }

    /** Returns the line's length. */
    double add(double fromX, double fromY, double toX, double toY) {
        double length = Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
        sums[0] += length;
        for (int wave = 0; wave < DIRECTIONS.length; wave++) {
            double alongX = DIRECTIONS[wave][0] * frequency;
            double alongY = DIRECTIONS[wave][1] * frequency;
            double from = fromX * alongX + fromY * alongY;
            double half = ((toX - fromX) * alongX + (toY - fromY) * alongY) * 0.5;
            double weight = Math.abs(half) < 1e-4 ? length : length * sine(half) / (2 * Math.PI * half);
            sums[1 + 2 * wave] += weight * sine(from + half + 0.25);
            sums[2 + 2 * wave] += weight * sine(from + half);
        }
        return length;
    }

    /** In mm, the length first. */
    List<Double> sums() {
        return Arrays.stream(sums).boxed().toList();
    }

    /** The most that a wave's sums change for each mm of path that moves by a mm. */
    double sensitivity() {
        return 2 * Math.PI * frequency;
    }

    /** By how much its waves differ from those in the {@link #sums} of another, in mm. */
    double distanceTo(List<Double> other) {
        double distance = 0;
        for (int at = 1; at + 1 < Math.min(SUMS, other.size()); at += 2) {
            distance = Math.max(distance, Math.hypot(sums[at] - other.get(at), sums[at + 1] - other.get(at + 1)));
        }
        return distance;
    }

    private static double sine(double turns) {
        double at = turns * STEPS;
        long below = (long) at - (at < 0 ? 1 : 0);
        int step = (int) below & STEPS - 1;
        return SINES[step] + (at - below) * (SINES[step + 1] - SINES[step]);
    }
}
