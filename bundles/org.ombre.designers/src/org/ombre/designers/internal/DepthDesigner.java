package org.ombre.designers.internal;

import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.DistanceField;
import org.ombre.core.field.Field;
import org.ombre.core.field.ProfiledField;

/** Stops by the exact Euclidean depth below the part's surface. */
public final class DepthDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        return new ProfiledField(DistanceField.depth(input.shape().tree()), input.profile());
    }
}
