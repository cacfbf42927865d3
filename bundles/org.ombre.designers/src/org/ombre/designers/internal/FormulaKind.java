package org.ombre.designers.internal;

import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.design.ScalarInput;
import org.ombre.core.design.ScalarKind;
import org.ombre.core.field.ScalarField;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.FormulaScope;

/** A formula in x, y, z, the depth d and the part's other scalars. */
public final class FormulaKind implements ScalarKind {
    @Override
    public ScalarField field(ScalarInput input) {
        String text = input.settings().text("expression");
        if (text.isBlank()) {
            throw new InputException("setting 'expression': the formula is empty");
        }
        FormulaScope scope = input.formulas();
        Expression formula = scope.parse(text);
        new FormulaSearch(input.shape(), scope.variablesOf(List.of(formula)), formula::uses, input.work())
                .requireNumbers(formula, "the formula", input::warn);
        return scope.scalar(formula);
    }
}
