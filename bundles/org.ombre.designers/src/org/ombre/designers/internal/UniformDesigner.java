package org.ombre.designers.internal;

import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.field.UniformField;

/** The first stop's mix, everywhere. */
public final class UniformDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        return new UniformField(input.mix(input.composition().getStops().get(0)));
    }
}
