package org.ombre.designers.internal;

import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;

/** Stops by one of the design's coordinates. */
public final class AxisDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        String name = input.settings().text("axis");
        int axis = "xyz".indexOf(name);
        Profile profile = input.profile();
        Box bounds = input.shape().bounds();
        Interval stops = profile.extent();
        if (stops.width() > 0 && (stops.high() <= bounds.min(axis) || stops.low() >= bounds.max(axis))) {
            input.warn("the mix is the same throughout, because the stops lie outside the part, which spans " + name
                    + " = " + Numbers.rounded(bounds.min(axis), 4) + " to " + Numbers.rounded(bounds.max(axis), 4));
        }
        return new ProfiledField(input.scalar(), profile);
    }
}
