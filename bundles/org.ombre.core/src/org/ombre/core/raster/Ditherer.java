package org.ombre.core.raster;

import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;

/**
 * Gives each voxel exactly one material. Contribute through the {@code org.ombre.core.ditherers} extension point. Keep
 * it stateless.
 */
public interface Ditherer {
    /** Does the work that all layers share, such as finding a threshold array. */
    LayerDitherer prepare(Grid grid, int materialCount, Settings settings, Work work);

    /**
     * The block in which one mix repeats, if it is small enough to set the resolution. Machines store its rows as
     * patterns.
     *
     * @throws org.ombre.core.InputException if the settings describe no cell
     */
    default Optional<DitherCell> cell(Settings settings) {
        return Optional.empty();
    }
}
