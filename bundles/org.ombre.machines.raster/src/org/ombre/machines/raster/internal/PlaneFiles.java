package org.ombre.machines.raster.internal;

import java.util.List;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;
import org.ombre.core.job.FileNames;
import org.ombre.core.verify.ReadBack;

/** The names of a bit-plane job's pictures. */
record PlaneFiles(List<String> folders, int firstIndex, int layerCount, boolean isTiff) {
    static PlaneFiles of(List<BaseMaterial> materials, BitplaneSettings settings, Grid grid) {
        return inFolders(FileNames.distinct(names(materials)), settings, grid);
    }

    static PlaneFiles in(ReadBack job, BitplaneSettings settings) {
        return inFolders(FileNames.foldersAmong(names(job.materials()), job.fileNames()), settings, job.grid());
    }

    private static PlaneFiles inFolders(List<String> folders, BitplaneSettings settings, Grid grid) {
        return new PlaneFiles(folders, settings.firstIndex(), grid.layers(), settings.isTiff());
    }

    private static List<String> names(List<BaseMaterial> materials) {
        return materials.stream().map(BaseMaterial::name).toList();
    }

    String name(int material, int layer) {
        return folders.get(material) + "/layer_"
                + LayerNumbers.padded(firstIndex + layer, firstIndex + layerCount - 1, 5) + (isTiff ? ".tif" : ".bmp");
    }
}
