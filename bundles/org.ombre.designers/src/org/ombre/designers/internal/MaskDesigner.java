package org.ombre.designers.internal;

import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.Profiles;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ScalarField;
import org.ombre.core.io.Numbers;
import org.ombre.model.Composition;

/** Two compositions, of which the first holds where a scalar is low and the second where it is high. */
public final class MaskDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        List<Composition> children = input.composition().getChildren();
        if (children.size() != 2) {
            throw new InputException(
                    "a mask needs two compositions within it, for low and for high values, and has " + children.size());
        }
        Profile ramp = ramp(input.settings());
        ScalarField scalar = input.scalar();
        Interval values = scalar.range(input.shape().bounds());
        if (ramp.steepest(values) == 0) {
            input.warn("only one of its compositions shows, because the mask changes at " + span(ramp.extent())
                    + ", and the scalar stays within " + span(values) + " in the part");
        }
        return new BlendField(input.fieldOf(children.get(0)), input.fieldOf(children.get(1)), scalar, ramp);
    }

    private static Profile ramp(Settings settings) {
        double half = settings.number("edge") / 2;
        double level = settings.flag("inclusive") ? Math.nextUp(settings.number("level")) : settings.number("level");
        double[] ends = settings.has("ramp") ? settings.numbers("ramp") : new double[] {level - half, level + half};
        if (ends.length != 2) {
            throw new InputException("setting 'ramp': give two values, where only the first composition holds and where"
                    + " only the second does");
        }
        return ends[0] <= ends[1]
                ? Profiles.through(ends, new double[][] {BlendField.LOWER, BlendField.UPPER}, settings)
                : Profiles.through(
                        new double[] {ends[1], ends[0]}, new double[][] {BlendField.UPPER, BlendField.LOWER}, settings);
    }

    private static String span(Interval range) {
        return Numbers.rounded(range.low(), 4) + (range.width() > 0 ? " to " + Numbers.rounded(range.high(), 4) : "");
    }
}
