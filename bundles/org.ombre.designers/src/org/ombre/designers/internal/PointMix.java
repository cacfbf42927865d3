package org.ombre.designers.internal;

import org.ombre.core.field.Interval;
import org.ombre.core.formula.Expression;

/** A mix from formulas in x, y, z, the depth d and scalars. */
interface PointMix {
    int materialCount();

    boolean uses(int variable);

    void fractions(double[] variables, double[] fractions);

    /** What a material's fraction does within ranges of the variables. */
    Expression.Behaviour over(int material, Interval[] ranges);
}
