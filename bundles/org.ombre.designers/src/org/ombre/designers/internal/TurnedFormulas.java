package org.ombre.designers.internal;

import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Patch;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Turn;
import org.ombre.core.formula.RowFormulas;
import org.ombre.geometry.Box;

/** A {@link FormulaField} that has been turned. Points are taken back to the original, and rows come from turned formulas. */
record TurnedFormulas(Field points, PointMix mix, RowFormulas formulas) implements Field {
    @Override
    public int materialCount() {
        return points.materialCount();
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        points.fractionsAt(x, y, z, fractions);
    }

    @Override
    public boolean isConstant(Box box) {
        return points.isConstant(box);
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        return points.isResolved(patch, tolerance);
    }

    @Override
    public RowSampler rows(Grid grid) {
        return mix.rows(formulas, grid);
    }

    @Override
    public Field turned(Turn turn) {
        return new TurnedFormulas(turn.of(points), mix, formulas.turned(turn));
    }
}
