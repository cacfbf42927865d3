package org.ombre.designers.internal;

import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.Elements;
import org.ombre.core.field.Field;
import org.ombre.core.formula.Expression;
import org.ombre.core.formula.Variables;
import org.ombre.core.metamodel.Extensions;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Composition;
import org.ombre.model.Stop;

/** A kind of composition from an extension: its formula gives each point's position among the stops. */
public final class KindDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        Composition composition = input.composition();
        Kind kind = Extensions.of(Elements.designOf(composition))
                .kindOf(composition)
                .orElseThrow(() -> new InputException("it has no kind; choose one from an extension of the design"));
        String place = "the formula of '" + kind.name() + "'";
        Expression position;
        try {
            position = kind.expression(Extras.values(composition), input.shape().bounds());
        } catch (InputException e) {
            throw e.in(place);
        }
        List<Double> knots = input.stops().stream().map(Stop::getPosition).toList();
        Variables variables = input.formulas().variablesOf(List.of(position));
        new FormulaSearch(input.shape(), variables, position::uses, input.work())
                .requireNumbers(position, place, input::warn);
        return new FormulaField(new KindMix(position, input.linearProfile(), knots), variables).quickened();
    }
}
