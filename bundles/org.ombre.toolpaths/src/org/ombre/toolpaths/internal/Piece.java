package org.ombre.toolpaths.internal;

import org.ombre.core.path.Toolpath;

/** A stretch of a {@link Bead} with one width and one mix. */
public record Piece(Toolpath path, int lane) {
    /** Steps of a sequence that spreads its values evenly over every block of lanes and layers. */
    private static final double LANE_STEP = 0.7548776662466927;

    private static final double LAYER_STEP = 0.5698402909980532;

    public double[] mix() {
        return path.mix();
    }

    /** Of the one material that a threshold for its lane and layer picks: an ordered dither whose dots are beads. */
    public Piece interleaved(int layer) {
        double threshold = (0.5 + lane * LANE_STEP + layer * LAYER_STEP) % 1;
        int material = 0;
        for (double sum = mix()[0]; sum <= threshold && material < mix().length - 1; sum += mix()[material]) {
            material++;
        }
        double[] pure = new double[mix().length];
        pure[material] = 1;
        return new Piece(new Toolpath(path.role(), path.points(), path.width(), pure), lane);
    }
}
