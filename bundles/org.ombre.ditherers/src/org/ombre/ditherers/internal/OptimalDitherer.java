package org.ombre.ditherers.internal;

import java.util.Optional;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.DitherCell;
import org.ombre.core.raster.Ditherer;
import org.ombre.core.raster.LayerDitherer;

/** Ordered dithering with the matrix, 2D or 3D, that has the least low-frequency texture at the grid's pitch. */
public final class OptimalDitherer implements Ditherer {
    @Override
    public LayerDitherer prepare(Grid grid, int materialCount, Settings settings, Work work) {
        MatrixSize size = size(settings);
        int run = settings.integer("run");
        Texture texture = new Texture(size, grid.pitchX() * run, grid.pitchY(), grid.pitchZ());
        return new MatrixDitherer(size, run, MatrixSearch.ranks(texture, work));
    }

    @Override
    public Optional<DitherCell> cell(Settings settings) {
        MatrixSize size = size(settings);
        return Optional.of(
                new DitherCell(size.columns() * settings.integer("run"), size.rows(), size.layers(), size.entries()));
    }

    private static MatrixSize size(Settings settings) {
        try {
            return MatrixSize.parse(settings.text("cell"));
        } catch (InputException e) {
            throw e.in("the ditherer's setting 'cell'");
        }
    }
}
