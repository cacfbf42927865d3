package org.ombre.designers.internal;

import java.util.stream.IntStream;
import org.ombre.core.Lazy;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Patch;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Turn;
import org.ombre.core.formula.RowFormulas;
import org.ombre.core.formula.Variables;
import org.ombre.geometry.Box;

/** Formulas in several variables. Interval arithmetic tells those who sample it where they could miss something. */
record FormulaField(PointMix mix, Variables variables) implements Field {
    @Override
    public int materialCount() {
        return mix.materialCount();
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        mix.fractions(variables.at(x, y, z), fractions);
    }

    @Override
    public boolean isConstant(Box box) {
        Interval[] ranges = variables.over(box);
        return IntStream.range(0, materialCount())
                .allMatch(material -> mix.over(material, ranges).range().width() == 0);
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        Interval[] ranges = variables.over(patch.box());
        for (int material = 0; material < materialCount(); material++) {
            if (Variables.mayHide(mix.over(material, ranges), patch, material, tolerance)) {
                return false;
            }
        }
        return variables.holdBetweenSamples(patch, materialCount(), this::fractionsAt, tolerance);
    }

    @Override
    public RowSampler rows(Grid grid) {
        return mix.rows(new RowFormulas(mix.formulas(), variables), grid);
    }

    @Override
    public Field turned(Turn turn) {
        return new TurnedFormulas(
                Field.super.turned(turn), mix, new RowFormulas(mix.formulas(), variables).turned(turn));
    }

    /** A formula in one variable is a profile, whose rows are much quicker. */
    Field quickened() {
        int[] used = IntStream.range(0, variables.count()).filter(mix::uses).toArray();
        int variable = used.length == 0 ? 0 : used[0];
        if (used.length > 1 || !Double.isFinite(variables.extent(variable).width())) {
            return this;
        }
        Profile.Curve curve = (at, fractions) -> {
            double[] values = new double[variables.count()];
            values[variable] = at;
            mix.fractions(values, fractions);
        };
        return new TabulatedField(
                this,
                new Lazy<>(() -> new ProfiledField(
                        variables.field(variable),
                        Profile.following(curve, materialCount(), variables.extent(variable)))));
    }
}
