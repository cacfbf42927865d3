package org.ombre.ui.layers.internal;

import java.util.List;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Heights;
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
            Heights heights = job.machine().apply(machine -> machine.heights(design, job.settings()));
            return LayerStack.of(
                    heights,
                    (layer, step) -> List.of(new DesignPicture("Design", design, heights.middle(layer), null)));
        };
    }
}
