package org.ombre.ui.layers.internal;

import java.util.List;
import org.ombre.core.field.Grid;
import org.ombre.core.job.Machine;
import org.ombre.core.raster.RasterMachine;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPage;
import org.ombre.ui.layers.LayerStack;

/** The mixes as designed, in the job's layers, and voxel by voxel if its machine has voxels. */
public final class DesignMode implements LayerMode {
    @Override
    public Loader loader(LayerPage page) {
        return (design, job, work) -> {
            if (job.machine().instance() instanceof RasterMachine machine) {
                Grid grid = machine.grid(design, job.settings());
                return LayerStack.of(
                        grid, (layer, step) -> List.of(new DesignPicture("Design", design, grid.z(layer), grid)));
            }
            double whole = design.bounds().diagonal();
            Grid layers =
                    Grid.covering(design.bounds(), whole, whole, job.settings().number(Machine.LAYER));
            return LayerStack.of(
                    layers, (layer, step) -> List.of(new DesignPicture("Design", design, layers.z(layer), null)));
        };
    }
}
