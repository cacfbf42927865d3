package org.ombre.designers.internal;

import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.Profiles;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ScalarField;
import org.ombre.model.Composition;

/** The second composition within a box, sphere, cylinder or body, over the first. */
public final class RegionDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        List<Composition> children = input.composition().getChildren();
        if (children.size() != 2) {
            throw new InputException(
                    "a region needs two compositions within it, for outside and inside, and has " + children.size());
        }
        Settings settings = input.settings();
        ScalarField distance = input.scalar();
        double half = settings.number("edge") / 2;
        if (distance.range(input.shape().bounds()).low() > half) {
            input.warn("the region lies outside the part, so it changes nothing");
        }
        Profile ramp = Profiles.through(
                new double[] {-half, half}, new double[][] {BlendField.UPPER, BlendField.LOWER}, settings);
        return new BlendField(input.fieldOf(children.get(0)), input.fieldOf(children.get(1)), distance, ramp);
    }
}
