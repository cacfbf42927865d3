package org.ombre.core.shape;

import java.util.function.DoubleSupplier;
import org.ombre.geometry.Box;

/**
 * Equal cells around a geometry, at whose corners its depth is sampled. The faces of its bounds run through the middles of
 * the outermost cells, so every corner on the rim is outside and whatever is traced in the cells is closed.
 */
final class SampleLattice {
    /** A thin plate gets at least so many cells across. */
    private static final int FEWEST = 8;

    private static final int MOST = 1 << 16;

    private final Geometry geometry;
    private final Box box;
    private final int[] counts = new int[3];
    private final double[] pitches = new double[3];

    SampleLattice(Geometry geometry, double pitch) {
        this.geometry = geometry;
        box = geometry.bounds();
        for (int axis = 0; axis < 3; axis++) {
            int inner = (int) Math.max(FEWEST, Math.min(MOST, Math.ceil(box.size(axis) / pitch)));
            pitches[axis] = box.size(axis) / inner;
            counts[axis] = inner + 1;
        }
    }

    int cells(int axis) {
        return counts[axis];
    }

    double pitch(int axis) {
        return pitches[axis];
    }

    double coordinate(int axis, double corner) {
        return box.min(axis) + (corner - 0.5) * pitches[axis];
    }

    /** The depth, cut off at the bounds. */
    double depth(double x, double y, double z) {
        double depth = geometry.depth(x, y, z);
        if (depth <= 0 || box.contains(x, y, z)) {
            return depth;
        }
        return Math.min(
                Math.min(Math.min(x - box.minX(), box.maxX() - x), Math.min(y - box.minY(), box.maxY() - y)),
                Math.min(z - box.minZ(), box.maxZ() - z));
    }

    /** Takes a piece of outline that crosses a square from one side to another. Side i runs from corner i to the next. */
    interface Links {
        void accept(int fromSide, int toSide);
    }

    /**
     * Sends the pieces of outline in a square, each with the inside on its left.
     *
     * @param depths at the corners, counter-clockwise
     * @param middle gives the depth in the middle, which tells whether two opposite corners are joined
     */
    static void link(double[] depths, DoubleSupplier middle, Links links) {
        boolean isSaddle = depths[0] > 0 == depths[2] > 0 && depths[1] > 0 == depths[3] > 0;
        for (int side = 0; side < 4; side++) {
            if (depths[side] > 0 && !(depths[(side + 1) % 4] > 0)) {
                int turn = isSaddle && !(middle.getAsDouble() > 0) ? 3 : 1;
                int other = (side + turn) % 4;
                while (depths[other] > 0 || !(depths[(other + 1) % 4] > 0)) {
                    other = (other + turn) % 4;
                }
                links.accept(side, other);
            }
        }
    }
}
