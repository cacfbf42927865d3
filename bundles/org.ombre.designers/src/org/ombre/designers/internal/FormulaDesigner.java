package org.ombre.designers.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.Variables;
import org.ombre.core.io.Numbers;
import org.ombre.model.Formula;

/** Fractions as formulas in x, y, z, the depth d and the part's scalars. */
public final class FormulaDesigner implements Designer {
    private static final double ROUNDING = 1e-6;

    @Override
    public Field design(DesignerInput input) {
        Map<Integer, Expression> formulas = parse(input);
        FormulaMix mix = new FormulaMix(formulas, input.materials().size());
        Variables variables = input.formulas().variablesOf(formulas.values());
        FormulaSearch search = new FormulaSearch(input.shape(), variables, mix::uses, input.work());
        List<String> faults = search.trialPoints().stream()
                .map(at -> fault(input, mix, at))
                .filter(fault -> !fault.isEmpty())
                .toList();
        if (!faults.isEmpty()) {
            input.warn(faults.get(0) + "; fractions are kept between 0 and 1 and scaled to a sum of 1");
        }
        new FormulaGaps(input, formulas, search, mix.filler()).report(!faults.isEmpty());
        return new FormulaField(mix, variables).quickened();
    }

    private static Map<Integer, Expression> parse(DesignerInput input) {
        Map<Integer, Expression> expressions = new TreeMap<>();
        for (Formula formula : input.composition().getFormulas()) {
            String place = "formula for '" + formula.getMaterial().getName() + "'";
            if (formula.getExpression().isBlank()) {
                continue;
            }
            try {
                Expression expression = input.formulas().parse(formula.getExpression());
                if (expressions.put(input.indexOf(formula.getMaterial()), expression) != null) {
                    throw new InputException("the material has two formulas");
                }
            } catch (InputException e) {
                throw e.in(place).about(formula);
            }
        }
        return expressions;
    }

    /** Empty if there is none. */
    private static String fault(DesignerInput input, FormulaMix mix, double[] at) {
        String fault = "";
        double sum = 0;
        for (int material = 0; material < input.materials().size(); material++) {
            double value = mix.raw(material, at);
            if (!(value >= -ROUNDING && value <= 1 + ROUNDING)) {
                String formula =
                        "the formula for '" + input.materials().get(material).name() + "'";
                if (Double.isNaN(value)) {
                    throw new InputException(FormulaSearch.notANumber(formula, at));
                }
                fault = formula + " gives " + Numbers.rounded(value, 3);
            }
            sum += value;
        }
        if (fault.isEmpty() && sum > 1 + ROUNDING) {
            fault = "the formulas add up to " + Numbers.rounded(sum, 3);
        }
        return fault.isEmpty() ? fault : fault + " at " + Numbers.point(at[0], at[1], at[2]);
    }
}
