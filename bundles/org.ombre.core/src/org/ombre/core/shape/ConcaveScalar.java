package org.ombre.core.shape;

import java.util.function.ToDoubleFunction;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Patch;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Spans;
import org.ombre.core.field.Turn;
import org.ombre.core.internal.CurrentWork;
import org.ombre.geometry.Box;

/**
 * A distance that never sags below the straight line between two of its values, as the depth in a convex solid does not.
 *
 * <p>Method: a piece of a row lies between its chord and the tangents at its two ends, which proves the error of a span.
 * A piece that fails is split where the tangents meet, which is just where a crease is. So a row through a box has at most
 * four spans, and nothing is kept from one row to the next.
 *
 * @param distance changes by at most 1 for each mm
 */
record ConcaveScalar(ScalarField distance) implements ScalarField {
    /** A parabola is on average this share of the way from its chord to where its tangents meet. */
    private static final double LIFT = 1.0 / 3;

    @Override
    public double valueAt(double x, double y, double z) {
        return distance.valueAt(x, y, z);
    }

    @Override
    public Interval range(Patch patch) {
        Interval sampled = patch.sampled(0);
        return new Interval(sampled.low(), sampled.high() + patch.reach());
    }

    @Override
    public Interval range(Box box) {
        double least = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 8; corner++) {
            least = Math.min(
                    least,
                    valueAt(
                            (corner & 1) == 0 ? box.minX() : box.maxX(),
                            (corner & 2) == 0 ? box.minY() : box.maxY(),
                            (corner & 4) == 0 ? box.minZ() : box.maxZ()));
        }
        return new Interval(least, valueAt(box.centre(0), box.centre(1), box.centre(2)) + box.diagonal() / 2);
    }

    @Override
    public RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
        return (row, layer, from, to, out) -> {
            CurrentWork.checkCancelled();
            if (from < to) {
                Row along = new Row(distance, grid, grid.y(row), grid.z(layer), tolerance, out);
                along.fit(along.end(from, 1), along.end(to - 1, -1));
            }
        };
    }

    @Override
    public ScalarField turned(Turn turn) {
        return new ConcaveScalar(turn.of(distance));
    }

    /** @param slope from one column to the next, on the side of the piece */
    private record End(int column, double value, double slope) {}

    private record Row(
            ScalarField distance, Grid grid, double y, double z, ToDoubleFunction<Interval> tolerance, Spans out) {
        End end(int column, int inward) {
            double value = distance.valueAt(grid.x(column), y, z);
            return new End(column, value, inward * (distance.valueAt(grid.x(column + inward), y, z) - value));
        }

        void fit(End first, End last) {
            int length = last.column - first.column;
            double slope = length == 0 ? 0 : (last.value - first.value) / length;
            double bend = first.slope - last.slope;
            double meeting =
                    length > 1 && bend > 0 ? Math.max(0, Math.min(1, (slope - last.slope) / bend)) * length : 0;
            double height = Math.max(0, (first.slope - slope) * meeting);
            if (height > 0
                    && height
                            > tolerance.applyAsDouble(new Interval(
                                    Math.min(first.value, last.value), Math.max(first.value, last.value) + height))) {
                int split = first.column + Math.min(length - 1, (int) meeting);
                fit(first, end(split, -1));
                fit(end(split + 1, 1), last);
            } else {
                out.set(out.add(first.column, last.column + 1), 0, first.value + LIFT * height, slope);
            }
        }
    }
}
