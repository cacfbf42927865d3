package org.ombre.representations.tetrahedra.internal;

import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.field.ScalarField;
import org.ombre.core.io.Numbers;

/** Stops by the value of a nodal array. */
public final class NodalDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        ScalarField scalar = input.scalar();
        Interval values = scalar.range(input.shape().bounds());
        Profile profile = input.profile();
        Interval stops = profile.extent();
        if (stops.width() > 0 && (stops.high() <= values.low() || stops.low() >= values.high())) {
            input.warn("the mix is the same throughout, because the stops lie outside the array's values, which span "
                    + Numbers.rounded(values.low(), 4) + " to " + Numbers.rounded(values.high(), 4));
        }
        return new ProfiledField(scalar, profile);
    }
}
