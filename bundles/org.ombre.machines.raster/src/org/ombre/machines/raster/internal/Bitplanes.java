package org.ombre.machines.raster.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.ombre.core.Parallel;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.job.FileNames;
import org.ombre.core.job.LayerRange;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Raster;
import org.ombre.core.raster.RasterMachine;

/** Writes one 1-bit picture for each material and layer, in a folder for each material. Void gets none. */
public final class Bitplanes implements RasterMachine {
    @Override
    public void build(Build build) throws IOException {
        Settings settings = build.settings();
        Raster raster = raster(build.design(), settings, build.work());
        List<BaseMaterial> materials = build.design().materials();
        List<String> folders =
                FileNames.distinct(materials.stream().map(BaseMaterial::name).toList());
        Orientation orientation = Orientation.of(settings);
        boolean isTiff = settings.text("format").equals("tiff");
        boolean isPacked = settings.text("compression").equals("packbits");
        int firstIndex = settings.integer("first-index");
        LayerRange layers = build.begin(raster.grid());
        Parallel.forEach(layers.first(), layers.end(), build.work(), () -> {
            Raster.Cursor cursor = raster.cursor();
            Plane plane = new Plane(
                    raster.grid(), orientation, settings.text("polarity").equals("black"));
            return layer -> {
                Drops drops = orientation.mirror(cursor.layer(layer));
                String number = LayerNumbers.padded(
                        firstIndex + layer, firstIndex + raster.grid().layers() - 1, 5);
                for (int material = 0; material < materials.size(); material++) {
                    if (!materials.get(material).isVoid()) {
                        plane.fill(drops, material);
                        try (OutputStream out =
                                build.create(folders.get(material) + "/layer_" + number + (isTiff ? ".tif" : ".bmp"))) {
                            out.write(isTiff ? TiffFormat.encode(plane, isPacked) : BmpFormat.encode(plane));
                        }
                    }
                }
                build.setVoxelCounts(layer, drops.counts(materials.size()));
            };
        });
    }
}
