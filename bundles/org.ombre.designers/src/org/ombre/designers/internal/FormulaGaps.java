package org.ombre.designers.internal;

import java.util.Map;
import java.util.Optional;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.formula.Expression;
import org.ombre.core.io.Numbers;

/** Warns of places where the formulas make no mix, so that one material fills them by default. */
final class FormulaGaps {
    private static final double ROUNDING = 1e-6;

    private final DesignerInput input;
    private final Map<Integer, Expression> formulas;
    private final FormulaSearch search;
    /** The material that fills them. */
    private final int filler;

    /** @param formulas by material */
    FormulaGaps(DesignerInput input, Map<Integer, Expression> formulas, FormulaSearch search, int filler) {
        this.input = input;
        this.formulas = formulas;
        this.filler = filler;
        this.search = search;
    }

    /** @param isRangeReported whether a warning has said already that values are kept between 0 and 1 */
    void report(boolean isRangeReported) {
        formulas.forEach((material, formula) -> search.find(
                        formula::mayBeUndefined, at -> Double.isNaN(formula.evaluate(at)))
                .ifPresent(at -> input.warn("the formula for " + name(material) + " is not a number at " + place(at)
                        + " and counts as 0 there" + (isEmpty(at) ? ", so " + name(filler) + " gets 100%" : "")
                        + "; look for a root or logarithm of a negative number, or 0/0")));
        if (formulas.containsKey(filler)) {
            findEmpty(false)
                    .ifPresent(at -> input.warn("no formula is above 0 at " + place(at) + ", so "
                            + name(filler)
                            + ", the last material, gets 100% there; change the formulas, or leave out that of "
                            + "the material that should take the rest"));
        } else if (!isRangeReported) {
            // A material without a formula is meant to fill in where the others are 0, but not for their faults.
            findEmpty(true)
                    .ifPresent(at -> input.warn("the formulas give only negative values or 0 at " + place(at) + ", so "
                            + name(filler) + " gets 100% there; if that is meant, write max(0, …)"));
        }
    }

    private Optional<double[]> findEmpty(boolean mustBeNegative) {
        double under = mustBeNegative ? -ROUNDING : Double.MIN_VALUE;
        return search.find(
                ranges -> formulas.values().stream()
                                .allMatch(formula ->
                                        !(formula.over(ranges).range().low() > 0))
                        && formulas.values().stream()
                                .anyMatch(
                                        formula -> formula.over(ranges).range().low() < under),
                at -> formulas.values().stream().allMatch(formula -> formula.evaluate(at) <= 0)
                        && formulas.values().stream().anyMatch(formula -> formula.evaluate(at) < under));
    }

    private boolean isEmpty(double[] at) {
        return formulas.values().stream().noneMatch(formula -> formula.evaluate(at) > 0);
    }

    private String name(int material) {
        return "'" + input.materials().get(material).name() + "'";
    }

    private static String place(double[] at) {
        return Numbers.point(at[0], at[1], at[2]);
    }
}
