package org.ombre.designers.internal;

import java.util.function.Supplier;
import org.ombre.core.Lazy;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Patch;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Turn;
import org.ombre.geometry.Box;

/** Answers for points from an exact field, and for rows from a quicker table of it, which is made on first use. */
record TabulatedField(Field exact, Supplier<Field> table) implements Field {
    @Override
    public int materialCount() {
        return exact.materialCount();
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        exact.fractionsAt(x, y, z, fractions);
    }

    @Override
    public boolean isConstant(Box box) {
        return exact.isConstant(box);
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        return exact.isResolved(patch, tolerance);
    }

    @Override
    public RowSampler rows(Grid grid) {
        return table.get().rows(grid);
    }

    @Override
    public Field turned(Turn turn) {
        return new TabulatedField(turn.of(exact), new Lazy<>(() -> turn.of(table.get())));
    }
}
