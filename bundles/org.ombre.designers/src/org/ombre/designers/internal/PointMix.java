package org.ombre.designers.internal;

import java.util.List;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.RowFormulas;

/** A mix from formulas in x, y, z, the depth d and scalars. */
interface PointMix {
    int materialCount();

    boolean uses(int variable);

    void fractions(double[] variables, double[] fractions);

    List<Expression> formulas();

    /** @param formulas those of this mix, which may have been turned */
    RowSampler rows(RowFormulas formulas, Grid grid);

    /** What a material's fraction does within ranges of the variables. */
    Expression.Behaviour over(int material, Interval[] ranges);
}
