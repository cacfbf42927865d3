package org.ombre.representations.exact.internal;

import org.ombre.core.Work;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;

/** Hands the designer's own field to the machine. */
public final class ExactRepresentation implements Representation {
    @Override
    public Field represent(GradedPart part, Settings settings, Resolution machine, Work work) {
        return part.field();
    }
}
