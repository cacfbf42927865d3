package org.ombre.designers.internal;

import java.util.List;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.RowFormulas;

/**
 * The mix that lies among stops at the position which a formula gives.
 *
 * @param knots the positions of the stops
 */
record KindMix(Expression position, Profile profile, List<Double> knots) implements PointMix {
    @Override
    public int materialCount() {
        return profile.materialCount();
    }

    @Override
    public boolean uses(int variable) {
        return position.uses(variable);
    }

    @Override
    public void fractions(double[] variables, double[] fractions) {
        profile.mixAt(position.evaluate(variables), fractions);
    }

    @Override
    public List<Expression> formulas() {
        return List.of(position);
    }

    /** No error is allowed across a step, so the voxels beside one are evaluated exactly. */
    @Override
    public RowSampler rows(RowFormulas formulas, Grid grid) {
        RowSampler positions = formulas.scalarRows(grid, range -> Field.TOLERANCE / profile.steepest(range));
        Spans buffer = new Spans(1);
        return (row, layer, from, to, out) -> {
            buffer.clear();
            positions.sample(row, layer, from, to, buffer);
            profile.map(buffer, out);
        };
    }

    @Override
    public Expression.Behaviour over(int material, Interval[] ranges) {
        Expression.Behaviour raw = position.over(ranges);
        Interval range = fraction(material, raw.range().low())
                .union(fraction(material, raw.range().high()));
        int crossed = 0;
        for (double knot : knots) {
            if (raw.range().contains(knot)) {
                crossed++;
                range = range.union(fraction(material, knot)).union(fraction(material, Math.nextDown(knot)));
            }
        }
        // Two stops can make a step or a narrow band, which a few samples would miss.
        return new Expression.Behaviour(range, raw.isTame() && crossed < 2);
    }

    private Interval fraction(int material, double at) {
        double[] mix = new double[materialCount()];
        profile.mixAt(at, mix);
        return new Interval(mix[material], mix[material]);
    }
}
