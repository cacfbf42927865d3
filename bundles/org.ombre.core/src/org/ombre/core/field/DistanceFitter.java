package org.ombre.core.field;

import java.util.function.ToDoubleFunction;
import org.ombre.geometry.Box;
import org.ombre.geometry.NearestPoint;

/**
 * Fits a distance, whose every sample comes with its gradient for free.
 *
 * <p>Gradients bound the error of interpolation more tightly than values alone. And where the medial surface creases the
 * distance, which interpolation could follow only with cells of a voxel or two, the cell is fitted by the lowest of a few
 * tangent planes instead.
 */
final class DistanceFitter extends CellFitter {
    /** The value, then the gradient. */
    static final int CHANNELS = 4;

    /** The shares of the tolerance for the bound on interpolation, and for planes where they are checked. */
    private static final double INTERPOLATION_SHARE = 0.9;

    private static final double PLANES_SHARE = 0.6;

    /** Neighbouring samples whose gradients have a cosine under this lie across a crease. */
    static final double CREASE = 0.8;

    private final DistanceField field;
    private final NearestPoint search;
    private final ToDoubleFunction<Interval> allowed;
    private final TangentPlanes planes = new TangentPlanes();
    private final double[] errors = new double[3];
    private final double[] bends = new double[3];
    private final double[] probe = new double[CHANNELS];

    DistanceFitter(DistanceField field, Grid grid, ToDoubleFunction<Interval> allowed) {
        super(grid, CHANNELS);
        this.field = field;
        this.search = new NearestPoint(field.tree());
        this.allowed = allowed;
    }

    @Override
    void evaluate(double x, double y, double z, double[] out) {
        out[0] = field.valueAt(search, x, y, z);
        search.away(out, 1);
        if (out[0] < 0 || out[0] == 0 && field.isDepth()) {
            for (int axis = 1; axis < CHANNELS; axis++) {
                out[axis] = -out[axis];
            }
        }
    }

    @Override
    int fit(Cell cell, Patch patch) {
        double tolerance = allowed.applyAsDouble(field.range(patch));
        int longest = longest(cell, patch.box());
        if (Double.isInfinite(tolerance) || longest < 0) {
            return interpolate(cell, 0);
        }
        boolean isCreased = measure(cell, patch.box());
        double error = errors[0] + errors[1] + errors[2];
        if (error <= INTERPOLATION_SHARE * tolerance) {
            if (!field.isResolved(patch, tolerance)) {
                return longest;
            }
            // Rows through one plane are quicker than through eight blocks.
            boolean isFlat = error < JOIN_SLACK * tolerance && planes.coverWithOne(patch, JOIN_SLACK * tolerance);
            return isFlat ? usePlanes(cell, tolerance) : interpolate(cell, tolerance);
        }
        if (!isCreased) {
            return highest(cell, errors);
        }
        double limit = PLANES_SHARE * tolerance;
        if (planes.cover(patch, limit) && planes.holdOnCreases(this::distance, limit)) {
            return field.isResolved(patch, planes::lowest, planes.chosen(), tolerance)
                    ? usePlanes(cell, tolerance)
                    : longest;
        }
        int mostBent = highest(cell, bends);
        return bends[mostBent] > limit / 4 ? mostBent : highest(cell, errors);
    }

    private double distance(double x, double y, double z) {
        evaluate(x, y, z, probe);
        return probe[0];
    }

    private int usePlanes(Cell cell, double tolerance) {
        cell.fit(Cell.Kind.PLANES, planes.inVoxels(grid), JOIN_SLACK * tolerance);
        return -1;
    }

    private static int interpolate(Cell cell, double tolerance) {
        double[] distances = new double[Patch.SAMPLES];
        for (int sample = 0; sample < Patch.SAMPLES; sample++) {
            distances[sample] = cell.values[CHANNELS * sample];
        }
        cell.fit(Cell.Kind.INTERPOLATED, distances, JOIN_SLACK * tolerance);
        return -1;
    }

    /** Finds each axis's worst error, and its worst away from creases. Returns whether there is a crease. */
    private boolean measure(Cell cell, Box box) {
        double[] values = cell.values;
        boolean isCreased = false;
        for (int axis = 0; axis < 3; axis++) {
            errors[axis] = 0;
            bends[axis] = 0;
            double length = box.size(axis) / 2;
            int step = Cell.STRIDES[axis] * CHANNELS;
            for (int edge = 0; edge < 18 && cell.canSplit(axis); edge++) {
                int a = Cell.lineStart(edge / 2, axis) * CHANNELS + edge % 2 * step;
                int b = a + step;
                // A curve that bends one way stays between its chord and the tangents at its ends.
                double rise = values[b] - values[a];
                double atStart = Math.abs(values[a + 1 + axis] * length - rise);
                double atEnd = Math.abs(values[b + 1 + axis] * length - rise);
                double error = atStart * atEnd / (atStart + atEnd + Double.MIN_NORMAL);
                boolean crosses =
                        values[a + 1] * values[b + 1] + values[a + 2] * values[b + 2] + values[a + 3] * values[b + 3]
                                < CREASE;
                // A crease through two diagonal samples shows on no edge, so assume the worst place for it.
                error = crosses ? (atStart + atEnd) / 4 : error;
                errors[axis] = error > errors[axis] ? error : errors[axis];
                bends[axis] = error > bends[axis] && !crosses ? error : bends[axis];
                isCreased |= crosses;
            }
        }
        return isCreased;
    }
}
