package org.ombre.designers.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.field.Interval;
import org.ombre.core.formula.Expression;

/**
 * The rule that makes a mix from formulas. Each value is kept between 0 and 1, and what is not a number counts as 0. The
 * last material without a formula takes the rest. If none is left for that, or the sum is over 1, all are scaled.
 */
final class FormulaMix implements PointMix {
    private final @Nullable Expression[] expressions;
    private final int rest;

    FormulaMix(Map<Integer, Expression> byMaterial, int materialCount) {
        expressions = new @Nullable Expression[materialCount];
        byMaterial.forEach((material, expression) -> expressions[material] = expression);
        rest = IntStream.range(0, materialCount)
                .filter(material -> expressions[material] == null)
                .max()
                .orElse(-1);
    }

    @Override
    public int materialCount() {
        return expressions.length;
    }

    @Override
    public boolean uses(int variable) {
        return Arrays.stream(expressions).anyMatch(expression -> expression != null && expression.uses(variable));
    }

    /** The material that gets all where no formula is above 0. */
    int filler() {
        return rest >= 0 ? rest : expressions.length - 1;
    }

    double raw(int material, double[] variables) {
        Expression expression = expressions[material];
        return expression == null ? 0 : expression.evaluate(variables);
    }

    @Override
    public void fractions(double[] variables, double[] fractions) {
        double sum = 0;
        for (int material = 0; material < expressions.length; material++) {
            fractions[material] = clamp(raw(material, variables));
            sum += fractions[material];
        }
        if (sum == 0 || rest >= 0 && sum <= 1) {
            fractions[filler()] = 1 - sum;
            return;
        }
        for (int material = 0; material < expressions.length; material++) {
            fractions[material] /= sum;
        }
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
                new Interval(clamp(raw.range().low()), clamp(raw.range().high())), raw.isTame());
    }

    private static double clamp(double value) {
        return value > 1 ? 1 : value > 0 ? value : 0;
    }
}
