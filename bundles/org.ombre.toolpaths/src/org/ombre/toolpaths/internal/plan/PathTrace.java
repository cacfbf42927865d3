package org.ombre.toolpaths.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A few sums that tell where paths run, whatever their order and however they are split: their length, and the integrals along
 * them of a sine and a cosine in four directions. A short stretch that moves by a bead's width changes them by about its
 * length, which it would not do to a centroid.
 */
final class PathTrace {
    private static final double DIAGONAL = Math.sqrt(0.5);
    private static final double[][] DIRECTIONS = {{1, 0}, {0, 1}, {DIAGONAL, DIAGONAL}, {DIAGONAL, -DIAGONAL}};
    private static final int SUMS = 1 + 2 * DIRECTIONS.length;
    /** A wave is this many layers long: a few beads, and no whole number of them. */
    private static final double WAVE = 9.7;

    private static final int STEPS = 4096;
    /** Over one turn. A layer can have 100,000 lines, and a table is quick and the same on every processor. */
    private static final double[] SINES = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> StrictMath.sin(2 * Math.PI * step / STEPS))
            .toArray();

    private final double wavelength;
    private final double[] sums = new double[SUMS];

    /** @param layer the job's setting for the height of a layer, in mm */
    PathTrace(double layer) {
        wavelength = WAVE * layer;
    }

    /** Returns the line's length. */
    double add(double fromX, double fromY, double toX, double toY) {
        double length = Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
        sums[0] += length;
        for (int wave = 0; wave < DIRECTIONS.length; wave++) {
            double from = (fromX * DIRECTIONS[wave][0] + fromY * DIRECTIONS[wave][1]) / wavelength;
            double half = ((toX - fromX) * DIRECTIONS[wave][0] + (toY - fromY) * DIRECTIONS[wave][1]) / wavelength / 2;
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
        return 2 * Math.PI / wavelength;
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
        double at = (turns - Math.floor(turns)) * STEPS;
        int step = Math.min(STEPS - 1, (int) at);
        return SINES[step] + (at - step) * (SINES[step + 1] - SINES[step]);
    }
}
