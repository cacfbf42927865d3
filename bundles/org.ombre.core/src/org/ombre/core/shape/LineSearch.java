package org.ombre.core.shape;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.field.Grid;
import org.ombre.core.internal.CurrentWork;
import org.ombre.geometry.Box;

/**
 * Follows straight lines through a geometry of which only the depth is known.
 *
 * <p>Method: sphere tracing. No surface is nearer than the depth says, so a line advances by that much at each step.
 */
final class LineSearch {
    /** Beside a surface the depth allows no headway, so a step is at least this share of the feature size. */
    private static final double LEAST_STEP = 0.5;

    private LineSearch() {}

    /** Every voxel is judged as {@link Geometry#contains} judges its centre. */
    static void runs(Geometry geometry, Grid grid, int layer, Geometry.RunEnds ends) {
        Box box = geometry.bounds();
        double z = grid.z(layer) + geometry.nudge(2);
        if (z < box.minZ() || z > box.maxZ()) {
            return;
        }
        double firstX = grid.x(0) + geometry.nudge(0);
        double firstY = grid.y(0) + geometry.nudge(1);
        int from = index(box.minX() - firstX, grid.pitchX(), grid.columns());
        int to = index(box.maxX() - firstX, grid.pitchX(), grid.columns());
        int endRow = index(box.maxY() - firstY, grid.pitchY(), grid.rows());
        for (int row = index(box.minY() - firstY, grid.pitchY(), grid.rows()); row < endRow; row++) {
            CurrentWork.checkCancelled();
            boolean isInside = false;
            for (int column = from; column < to; ) {
                double depth = geometry.depth(firstX + column * grid.pitchX(), firstY + row * grid.pitchY(), z);
                if (depth > 0 != isInside) {
                    isInside = !isInside;
                    ends.accept(row, column, isInside);
                }
                column += Math.max(1, (int) Math.min(to - column, Math.abs(depth) / grid.pitchX()));
            }
            if (isInside) {
                ends.accept(row, to, false);
            }
        }
    }

    /** The first of so many voxels whose centre is at or past an offset from that of voxel 0. */
    static int index(double offset, double pitch, int count) {
        return Math.max(0, Math.min(count, (int) Math.ceil(offset / pitch)));
    }

    static double[] stretches(Geometry geometry, Vector3dc start, Vector3dc heading, double length) {
        Stretch within = new Stretch(0, length);
        for (int axis = 0; axis < 3; axis++) {
            Box box = geometry.bounds();
            within =
                    within.between(box.min(axis) - start.get(axis), box.max(axis) - start.get(axis), heading.get(axis));
        }
        if (within.isEmpty()) {
            return new double[0];
        }
        DoubleUnaryOperator depthAt = at -> geometry.depth(
                start.x() + at * heading.x(), start.y() + at * heading.y(), start.z() + at * heading.z());
        double least = LEAST_STEP * geometry.featureSize();
        DoubleStream.Builder found = DoubleStream.builder();
        double at = within.from();
        double depth = depthAt.applyAsDouble(at);
        if (depth > 0) {
            found.add(at);
        }
        while (at < within.to()) {
            double from = at;
            double step = Math.abs(depth) > least ? Math.abs(depth) : least;
            at = Math.min(within.to(), from + step);
            double taken = at - from;
            double next = depthAt.applyAsDouble(at);
            if (next > 0 != depth > 0) {
                found.add(from
                        + taken
                                * Precision.crossing(
                                        share -> depthAt.applyAsDouble(from + share * taken), depth, next));
            }
            depth = next;
        }
        if (depth > 0) {
            found.add(at);
        }
        return found.build().toArray();
    }

    /** The outward unit normal near the surface; not finite where the depth is level. */
    static Vector3d normal(Geometry geometry, Vector3dc point) {
        double step = 1e-4 * geometry.featureSize();
        double x = point.x();
        double y = point.y();
        double z = point.z();
        return new Vector3d(
                        geometry.depth(x - step, y, z) - geometry.depth(x + step, y, z),
                        geometry.depth(x, y - step, z) - geometry.depth(x, y + step, z),
                        geometry.depth(x, y, z - step) - geometry.depth(x, y, z + step))
                .normalize();
    }
}
