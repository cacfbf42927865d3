package org.ombre.representations.contours.internal;

import org.ombre.core.Work;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.toolpaths.Subdivision;

/** Stores a field as sub-regions of constant mix, in layers as high as the machine's. */
public final class ContoursRepresentation implements Representation {
    private static final double FINEST_DEFAULT = 0.2;

    @Override
    public Field represent(GradedPart part, Settings settings, Resolution machine, Work work) {
        double nozzle = settings.has("nozzle") ? settings.number("nozzle") : Math.max(FINEST_DEFAULT, machine.x());
        return new SubRegionField(part, Subdivision.of(settings, nozzle), machine.z());
    }
}
