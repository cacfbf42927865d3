package org.ombre.designers.internal;

import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Spans;
import org.ombre.core.field.Turn;
import org.ombre.geometry.Box;

/** A scalar with a cheap closed form. Each row is halved until its pieces are straight, which needs no lattice. */
abstract class RowFittedScalar implements ScalarField {
    /** The share of the tolerance that three samples may show; the worst place can lie between them. */
    private static final double SAFETY = 0.5;

    /** Bounds for all values on a line, from those at its ends and its middle. */
    abstract Interval rangeAlong(double first, double middle, double last);

    @Override
    public final RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
        return (row, layer, from, to, out) -> new Row(grid, grid.y(row), grid.z(layer), tolerance, out).fit(from, to);
    }

    /** A row of the turned scalar is a line too, along which the same bounds hold. */
    @Override
    public final ScalarField turned(Turn turn) {
        RowFittedScalar original = this;
        return new RowFittedScalar() {
            @Override
            public double valueAt(double x, double y, double z) {
                Vector3d at = turn.back(x, y, z);
                return original.valueAt(at.x, at.y, at.z);
            }

            @Override
            public Interval range(Box box) {
                return original.range(turn.back(box));
            }

            @Override
            Interval rangeAlong(double first, double middle, double last) {
                return original.rangeAlong(first, middle, last);
            }
        };
    }

    private final class Row {
        private final Grid grid;
        private final double y;
        private final double z;
        private final ToDoubleFunction<Interval> tolerance;
        private final Spans out;

        Row(Grid grid, double y, double z, ToDoubleFunction<Interval> tolerance, Spans out) {
            this.grid = grid;
            this.y = y;
            this.z = z;
            this.tolerance = tolerance;
            this.out = out;
        }

        void fit(int from, int to) {
            int steps = to - 1 - from;
            double first = at(from);
            double last = at(to - 1);
            if (steps < 2 || isStraight(from, steps, first, last)) {
                out.set(out.add(from, to), 0, first, steps == 0 ? 0 : (last - first) / steps);
            } else {
                fit(from, (from + to) >>> 1);
                fit((from + to) >>> 1, to);
            }
        }

        private boolean isStraight(int from, int steps, double first, double last) {
            double middle = at(from + steps / 2.0);
            double allowed = SAFETY * tolerance.applyAsDouble(rangeAlong(first, middle, last));
            return Double.isInfinite(allowed)
                    || Math.abs(middle - (first + last) / 2) <= allowed
                            && Math.abs(at(from + steps / 4.0) - (3 * first + last) / 4) <= allowed
                            && Math.abs(at(from + steps * 0.75) - (first + 3 * last) / 4) <= allowed;
        }

        private double at(double column) {
            return valueAt(grid.originX() + (column + 0.5) * grid.pitchX(), y, z);
        }
    }
}
