package org.ombre.ditherers.internal;

import java.util.SplittableRandom;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Ditherer;
import org.ombre.core.raster.LayerDitherer;

/** Error diffusion within each layer, so that layers stay independent. See {@link Diffusion}. */
public final class DiffusionDitherer implements Ditherer {
    @Override
    public LayerDitherer prepare(Grid grid, int materialCount, Settings settings, Work work) {
        long seed = settings.integer("seed");
        return (layer, drops) ->
                new Diffusion(layer, new SplittableRandom(seed << Integer.SIZE | layer.layer())).dither(drops);
    }
}
