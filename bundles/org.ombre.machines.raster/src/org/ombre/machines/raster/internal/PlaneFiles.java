package org.ombre.machines.raster.internal;

import java.util.List;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.job.FileNames;

/** The names of a bit-plane job's pictures. */
record PlaneFiles(List<String> folders, int firstIndex, int layerCount, boolean isTiff) {
    static PlaneFiles of(List<BaseMaterial> materials, Settings settings, Grid grid) {
        return new PlaneFiles(
                FileNames.distinct(materials.stream().map(BaseMaterial::name).toList()),
                settings.integer("first-index"),
                grid.layers(),
                settings.text("format").equals("tiff"));
    }

    String name(int material, int layer) {
        return folders.get(material) + "/layer_"
                + LayerNumbers.padded(firstIndex + layer, firstIndex + layerCount - 1, 5) + (isTiff ? ".tif" : ".bmp");
    }
}
