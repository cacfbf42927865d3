package org.ombre.designers.internal;

import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.geometry.Box;

/** Stops by the exact Euclidean depth below the part's surface. */
public final class DepthDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        Profile profile = input.profile();
        Box bounds = input.shape().bounds();
        double thinnest = Math.min(bounds.size(0), Math.min(bounds.size(1), bounds.size(2)));
        StopsDesigner.warnOfUnreachedStops(input, profile, new Interval(0, thinnest / 2));
        return new ProfiledField(input.scalar(), profile);
    }
}
