package org.ombre.core.shape;

import java.util.function.ToDoubleFunction;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Patch;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Spans;
import org.ombre.core.field.Turn;
import org.ombre.geometry.Box;

/** A scalar with its sign changed. */
record Negated(ScalarField scalar) implements ScalarField {
    @Override
    public double valueAt(double x, double y, double z) {
        return -scalar.valueAt(x, y, z);
    }

    @Override
    public Interval range(Box box) {
        return negated(scalar.range(box));
    }

    @Override
    public Interval range(Patch patch) {
        return range(patch.box());
    }

    @Override
    public RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
        RowSampler rows = scalar.rows(grid, range -> tolerance.applyAsDouble(negated(range)));
        Spans buffer = new Spans(1);
        return (row, layer, from, to, out) -> {
            buffer.clear();
            rows.sample(row, layer, from, to, buffer);
            for (int span = 0; span < buffer.count(); span++) {
                out.set(out.add(buffer.from(span), buffer.to(span)), 0, -buffer.value(span, 0), -buffer.slope(span, 0));
            }
        };
    }

    @Override
    public ScalarField turned(Turn turn) {
        return new Negated(turn.of(scalar));
    }

    private static Interval negated(Interval range) {
        return new Interval(-range.high(), -range.low());
    }
}
