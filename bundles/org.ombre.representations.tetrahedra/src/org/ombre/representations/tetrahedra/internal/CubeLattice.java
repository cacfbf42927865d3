package org.ombre.representations.tetrahedra.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ombre.core.Work;
import org.ombre.core.field.Grid;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.geometry.NearestPoint;
import org.ombre.tetrahedra.LongIndex;
import org.ombre.tetrahedra.TetMesh;

/**
 * Fills the cells of a grid that a solid reaches with six tetrahedra each. The grid fits the solid's box exactly, and
 * neighbouring cells mirror each other, so the mesh favours no diagonal.
 */
final class CubeLattice {
    /** The corners of a cell along each path from corner 0 to corner 7; a bit for each axis. */
    private static final int[][] PATHS = {
        {0, 1, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}, {0, 3, 2, 7}, {0, 6, 4, 7}
    };

    private static final int AXIS_BITS = 21;

    private final Box box;
    private final NearestPoint skin;
    private final Work work;
    private final int[] counts = new int[3];
    private final LongIndex vertices = new LongIndex();
    private final IntStream.Builder corners = IntStream.builder();

    private CubeLattice(Shape shape, double size, Work work) {
        this.work = work;
        box = shape.bounds();
        skin = new NearestPoint(shape.tree());
        Arrays.setAll(counts, axis -> (int) Math.max(1, Math.min(Grid.MAX_SIDE, Math.round(box.size(axis) / size))));
    }

    static TetMesh over(Shape shape, double size, Work work) {
        CubeLattice lattice = new CubeLattice(shape, size, work);
        lattice.fill(new int[3], lattice.counts, false);
        double[] coordinates = new double[3 * lattice.vertices.size()];
        Arrays.setAll(
                coordinates,
                at -> lattice.along(at % 3, lattice.vertices.key(at / 3) >> at % 3 * AXIS_BITS & (1 << AXIS_BITS) - 1));
        return new TetMesh(coordinates, lattice.corners.build().toArray());
    }

    private double along(int axis, double index) {
        return box.min(axis) + index / counts[axis] * box.size(axis);
    }

    /** Halves a block of cells until it is clear of the surface, or is one cell. */
    private void fill(int[] low, int[] high, boolean isKnownInside) {
        boolean isInside = isKnownInside;
        if (!isInside) {
            work.checkCancelled();
            Box block = new Box(
                    along(0, low[0]),
                    along(1, low[1]),
                    along(2, low[2]),
                    along(0, high[0]),
                    along(1, high[1]),
                    along(2, high[2]));
            double depth = skin.depth(block.centre(0), block.centre(1), block.centre(2));
            if (depth < -block.diagonal() / 2) {
                return;
            }
            isInside = depth > block.diagonal() / 2;
        }
        int axis = 0;
        for (int other = 1; other < 3; other++) {
            axis = high[other] - low[other] > high[axis] - low[axis] ? other : axis;
        }
        if (high[axis] - low[axis] == 1) {
            addCell(low);
            return;
        }
        int[] lowerEnd = high.clone();
        int[] upperStart = low.clone();
        lowerEnd[axis] = (low[axis] + high[axis]) / 2;
        upperStart[axis] = lowerEnd[axis];
        fill(low, lowerEnd, isInside);
        fill(upperStart, high, isInside);
    }

    private void addCell(int[] cell) {
        int mirrors = cell[0] & 1 | (cell[1] & 1) << 1 | (cell[2] & 1) << 2;
        boolean isInverted = Integer.bitCount(mirrors) % 2 == 1;
        for (int[] path : PATHS) {
            for (int step = 0; step < 4; step++) {
                int corner = path[isInverted && step < 2 ? 1 - step : step] ^ mirrors;
                long key = 0;
                for (int axis = 0; axis < 3; axis++) {
                    key |= (long) (cell[axis] + (corner >> axis & 1)) << axis * AXIS_BITS;
                }
                corners.add(vertices.add(key));
            }
        }
    }
}
