package org.ombre.designers.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.MixRule;
import org.ombre.core.formula.RowFormulas;

/** The mix that the {@link MixRule} makes from the materials' formulas. */
final class FormulaMix implements PointMix {
    private final @Nullable Expression[] expressions;
    private final List<Expression> formulas;
    private final MixRule rule;

    FormulaMix(Map<Integer, Expression> byMaterial, int materialCount) {
        expressions = new @Nullable Expression[materialCount];
        byMaterial.forEach((material, expression) -> expressions[material] = expression);
        formulas = List.copyOf(byMaterial.values());
        rule = new MixRule(byMaterial.keySet(), materialCount);
    }

    @Override
    public int materialCount() {
        return expressions.length;
    }

    @Override
    public boolean uses(int variable) {
        return formulas.stream().anyMatch(formula -> formula.uses(variable));
    }

    /** The material that gets all where no formula is above 0. */
    int filler() {
        return rule.filler();
    }

    double raw(int material, double[] variables) {
        Expression expression = expressions[material];
        return expression == null ? 0 : expression.evaluate(variables);
    }

    @Override
    public void fractions(double[] variables, double[] fractions) {
        for (int material = 0; material < expressions.length; material++) {
            fractions[material] = MixRule.clamp(raw(material, variables));
        }
        rule.complete(fractions);
    }

    @Override
    public List<Expression> formulas() {
        return formulas;
    }

    @Override
    public RowSampler rows(RowFormulas posed, Grid grid) {
        return posed.mixRows(grid, rule);
    }

    /** What a material's formula does within ranges of the variables, once it is kept between 0 and 1. */
    @Override
    public Expression.Behaviour over(int material, Interval[] ranges) {
        Expression expression = expressions[material];
        if (expression == null) {
            return new Expression.Behaviour(new Interval(0, 0), true);
        }
        Expression.Behaviour raw = expression.over(ranges);
        return new Expression.Behaviour(
                new Interval(
                        MixRule.clamp(raw.range().low()),
                        MixRule.clamp(raw.range().high())),
                raw.isTame());
    }
}
