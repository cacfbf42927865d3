package org.ombre.toolpaths.internal.plan;

import java.util.Arrays;
import org.ombre.core.job.Build;
import org.ombre.core.job.PlannedLayer;

/** Adds up one layer of a job's files: when they are written, for the plan, and in the same way when they are verified. */
public final class LayerSums {
    private static final double PLACES = 1e6;

    /** See {@link PlannedLayer} for these four. */
    public long digest;

    public long commands;
    public int moves;
    public double idle;

    /** Whether the numbers are in another unit than they were printed in. */
    public boolean isConverted;

    final int layer;
    final double top;
    final PathTrace trace;

    /** For each material: its volume, and that times x and times y. */
    final double[][] moments;

    int lines;
    double longestLine;
    double squaredLines;

    /** The most volume that is gained or lost for each mm that one point is off, in mm². */
    double lever;

    /** @param height the job's setting for the height of a layer */
    public LayerSums(int layer, double top, int materialCount, double height) {
        this.layer = layer;
        this.top = top;
        moments = new double[materialCount][3];
        trace = new PathTrace(height);
    }

    /** In the design's coordinates, as all here are. */
    public double top() {
        return top;
    }

    /** @param volume in mm³, with its centroid at x and y; negative for a hole */
    public void addVolume(double volume, double x, double y, double[] mix) {
        for (int material = 0; material < moments.length; material++) {
            double own = volume * mix[material];
            moments[material][0] += own;
            moments[material][1] += own * x;
            moments[material][2] += own * y;
        }
    }

    /** @param section in mm²: by how much the volume changes for each mm that an end of the line is off */
    public void addLine(double fromX, double fromY, double toX, double toY, double section) {
        double length = trace.add(fromX, fromY, toX, toY);
        lines++;
        longestLine = Math.max(longestLine, length);
        squaredLines += length * length;
        lever = Math.max(lever, section);
    }

    /** Adds it to a build's plan, unless it is empty. */
    public void record(Build build) {
        if (moves > 0) {
            build.addPlan(new PlannedLayer(
                    layer,
                    rounded(top),
                    Digest.text(digest),
                    Digest.text(commands),
                    moves,
                    lines,
                    rounded(idle),
                    Arrays.stream(moments).map(LayerSums::amount).toList(),
                    trace.sums().stream().map(LayerSums::rounded).toList()));
        }
    }

    private static PlannedLayer.Amount amount(double[] moments) {
        return moments[0] > 0
                ? new PlannedLayer.Amount(
                        rounded(moments[0]), rounded(moments[1] / moments[0]), rounded(moments[2] / moments[0]))
                : new PlannedLayer.Amount(0, 0, 0);
    }

    private static double rounded(double value) {
        return Math.rint(value * PLACES) / PLACES;
    }
}
