package org.ombre.ditherers.internal;

import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Ditherer;
import org.ombre.core.raster.LayerDitherer;

/** Ordered volume dithering with a {@link ThresholdLattice} made for the grid's pitch. */
public final class OrderedDitherer implements Ditherer {
    @Override
    public LayerDitherer prepare(Grid grid, int materialCount, Settings settings, Work work) {
        return new LatticeDitherer(ThresholdLattice.forPitch(grid.pitchX(), grid.pitchY(), grid.pitchZ()));
    }
}
