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

/** The second composition where a scalar passes a level, over the first. */
public final class MaskDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        List<Composition> children = input.composition().getChildren();
        if (children.size() != 2) {
            throw new InputException(
                    "a mask needs two compositions within it, for outside and inside, and has " + children.size());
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
        double[] ends = settings.has("ramp") ? settings.numbers("ramp") : aroundLevel(settings);
        boolean rises =
                settings.has("ramp") ? ends.length == 2 && ends[0] <= ends[1] : isOneOf(settings, "at-least", "above");
        if (ends.length != 2) {
            throw new InputException("setting 'ramp': give two values, where only the first composition holds and where"
                    + " only the second does");
        }
        return rises
                ? Profiles.through(ends, new double[][] {BlendField.LOWER, BlendField.UPPER}, settings)
                : Profiles.through(
                        new double[] {ends[1], ends[0]}, new double[][] {BlendField.UPPER, BlendField.LOWER}, settings);
    }

    /** A step's own position has the mix of the values above it. */
    private static double[] aroundLevel(Settings settings) {
        double level = settings.number("level");
        double step = isOneOf(settings, "above", "at-most") ? Math.nextUp(level) : level;
        double half = settings.number("edge") / (isOneOf(settings, "at-least", "above") ? 2 : -2);
        return new double[] {step - half, step + half};
    }

    private static boolean isOneOf(Settings settings, String... sides) {
        return List.of(sides).contains(settings.text("where"));
    }

    private static String span(Interval range) {
        return Numbers.rounded(range.low(), 4) + (range.width() > 0 ? " to " + Numbers.rounded(range.high(), 4) : "");
    }
}
