package org.ombre.core.raster;

import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;

/** A design dithered on a grid. Thread-safe; each thread takes its own {@link Cursor}. */
public record Raster(GradedDesign design, Grid grid, LayerDitherer ditherer) {
    /** Dithers with the ditherer that a machine's {@code ditherer} setting chooses. */
    public static Raster of(GradedDesign design, Grid grid, Settings machine, Work work) {
        Settings own = machine.nested(RasterMachine.DITHERER);
        return new Raster(
                design,
                grid,
                ExtensionPoint.DITHERERS
                        .get(machine.text(RasterMachine.DITHERER))
                        .apply(chosen -> chosen.prepare(grid, design.materials().size(), own, work)));
    }

    /** One thread's way through the layers. */
    public interface Cursor {
        /** The result is good until the next call. Quickest in rising order. */
        Drops layer(int index);
    }

    public Cursor cursor() {
        FieldLayer source = new FieldLayer(design, grid);
        Drops drops = new Drops(grid.columns(), grid.rows());
        return index -> {
            source.moveTo(index);
            drops.clear();
            ditherer.dither(source, drops);
            return drops;
        };
    }
}
