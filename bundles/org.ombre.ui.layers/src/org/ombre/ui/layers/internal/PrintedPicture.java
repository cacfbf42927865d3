package org.ombre.ui.layers.internal;

import java.util.List;
import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Raster;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** A layer of a raster. Dithering all of it takes a while, so the design that it averages to is the sketch. */
final class PrintedPicture implements LayerPicture {
    private static final String TITLE = "Printed drops";

    private final Raster raster;
    private final Raster.Cursor cursor;
    private final int layer;
    private volatile LayerPicture dithered;

    /** @param cursor shared by the pictures of all layers */
    PrintedPicture(Raster raster, Raster.Cursor cursor, int layer) {
        this.raster = raster;
        this.cursor = cursor;
        this.layer = layer;
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public List<BaseMaterial> legend() {
        return raster.design().materials();
    }

    @Override
    public Optional<Grid> grid() {
        return Optional.of(raster.grid());
    }

    @Override
    public void sketch(LayerWindow window, int[] pixels, Work work) {
        LayerPicture.ofDesign(TITLE, raster.design(), raster.grid().z(layer)).paint(window, pixels, work);
    }

    @Override
    public void paint(LayerWindow window, int[] pixels, Work work) {
        synchronized (cursor) {
            if (dithered == null) {
                Drops reused = cursor.layer(layer);
                Drops drops = new Drops(reused.columns(), reused.rows());
                System.arraycopy(reused.voxels(), 0, drops.voxels(), 0, drops.voxels().length);
                dithered = LayerPicture.ofDrops(TITLE, raster.grid(), drops, legend());
            }
        }
        dithered.paint(window, pixels, work);
    }

    @Override
    public String describe(double x, double y) {
        return dithered == null ? "" : dithered.describe(x, y);
    }
}
