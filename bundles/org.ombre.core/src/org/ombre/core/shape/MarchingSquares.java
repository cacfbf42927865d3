package org.ombre.core.shape;

import org.joml.Vector2d;
import org.ombre.core.internal.CurrentWork;

/**
 * Traces the section of a geometry of which only the depth is known.
 *
 * <p>Method: marching squares, in those cells of a quadtree that the depth cannot rule out. Every vertex is solved for on
 * the surface, and an edge is then split until it is within the chord tolerance, which also follows it into a corner. The
 * cost is about the outline's length over the feature size.
 */
final class MarchingSquares {
    private static final int MOST_SPLITS = 10;

    private final SampleLattice lattice;
    private final Geometry.Edges edges;
    private final double z;
    private final double tolerance;

    MarchingSquares(Geometry geometry, double z, Geometry.Edges edges) {
        lattice = new SampleLattice(geometry, geometry.featureSize() / 2);
        this.edges = edges;
        this.z = z + geometry.nudge(2);
        tolerance = Precision.chord(geometry.bounds().diagonal());
    }

    void trace() {
        trace(0, 0, 2 * Integer.highestOneBit(Math.max(lattice.cells(0), lattice.cells(1))));
    }

    private void trace(int column, int row, int size) {
        if (column >= lattice.cells(0) || row >= lattice.cells(1)) {
            return;
        }
        double middle = depth(corner(column + size / 2.0, row + size / 2.0));
        if (Math.abs(middle) > 0.501 * size * Vector2d.length(lattice.pitch(0), lattice.pitch(1))) {
            return;
        }
        if (size == 1) {
            traceCell(column, row, middle);
            return;
        }
        CurrentWork.checkCancelled();
        for (int quarter = 0; quarter < 4; quarter++) {
            trace(column + quarter % 2 * size / 2, row + quarter / 2 * size / 2, size / 2);
        }
    }

    private void traceCell(int column, int row, double middle) {
        Vector2d[] corners = {
            corner(column, row), corner(column + 1, row), corner(column + 1, row + 1), corner(column, row + 1)
        };
        double[] depths = {depth(corners[0]), depth(corners[1]), depth(corners[2]), depth(corners[3])};
        SampleLattice.link(
                depths,
                () -> middle,
                (from, to) -> follow(onSide(corners, depths, from), onSide(corners, depths, to), 0));
    }

    /** Always from the corner that is inside, so that the cell next door gets exactly the same point. */
    private Vector2d onSide(Vector2d[] corners, double[] depths, int side) {
        int in = depths[side] > 0 ? side : (side + 1) % 4;
        int out = depths[side] > 0 ? (side + 1) % 4 : side;
        return crossing(corners[in], depths[in], corners[out], depths[out]);
    }

    private void follow(Vector2d from, Vector2d to, int splits) {
        Vector2d middle = from.lerp(to, 0.5, new Vector2d());
        double depth = depth(middle);
        double length = from.distance(to);
        // The depth may be less than the distance, so the surface is looked for: first close by, then further off.
        // Beside a corner an edge strays up to twice as far as its middle does.
        for (double reach = tolerance / 2; splits < MOST_SPLITS && reach < 2 * length; reach *= 2) {
            Vector2d beyond = new Vector2d(to.y - from.y, from.x - to.x)
                    .mul((depth > 0 ? reach : -reach) / length)
                    .add(middle);
            double there = depth(beyond);
            if (there > 0 != depth > 0) {
                if (reach < tolerance) {
                    break;
                }
                Vector2d between = crossing(middle, depth, beyond, there);
                follow(from, between, splits + 1);
                follow(between, to, splits + 1);
                return;
            }
        }
        edges.accept(from.x, from.y, to.x, to.y);
    }

    private Vector2d crossing(Vector2d from, double atFrom, Vector2d to, double atTo) {
        Vector2d point = new Vector2d();
        return from.lerp(to, Precision.crossing(share -> depth(from.lerp(to, share, point)), atFrom, atTo), point);
    }

    private Vector2d corner(double column, double row) {
        return new Vector2d(lattice.coordinate(0, column), lattice.coordinate(1, row));
    }

    private double depth(Vector2d point) {
        return lattice.depth(point.x, point.y, z);
    }
}
