package org.ombre.render.dithering;

import java.util.ArrayList;
import java.util.List;
import org.ombre.core.Work;
import org.ombre.core.design.Resolution;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.FieldLayer;
import org.ombre.core.raster.LayerDitherer;

/** A block of one mix as a ditherer fills it. Its sides are powers of two, and about equal in millimetres. */
record Block(Grid grid, List<Drops> layers) {
    static Block of(Candidate candidate, Resolution pitch, double[] mix, Work work) {
        double side = 32 * coarsest(pitch);
        Grid grid = new Grid(
                0,
                0,
                0,
                pitch.x(),
                pitch.y(),
                pitch.z(),
                count(side / pitch.x(), 64, 256),
                count(side / pitch.y(), 64, 128),
                count(side / pitch.z(), 32, 64));
        FieldLayer source =
                new FieldLayer(grid, mix.length, (row, layer, out) -> out.addConstant(0, grid.columns(), mix));
        return candidate.ditherer().apply(instance -> {
            LayerDitherer ditherer = instance.prepare(grid, mix.length, candidate.settings(), work);
            List<Drops> layers = new ArrayList<>();
            for (int layer = 0; layer < grid.layers(); layer++) {
                work.checkCancelled();
                source.moveTo(layer);
                layers.add(new Drops(grid.columns(), grid.rows()));
                ditherer.dither(source, layers.get(layer));
            }
            return new Block(grid, layers);
        });
    }

    static double coarsest(Resolution pitch) {
        return Math.max(pitch.x(), Math.max(pitch.y(), pitch.z()));
    }

    int size(int axis) {
        return axis == 0 ? grid.columns() : axis == 1 ? grid.rows() : grid.layers();
    }

    int material(int column, int row, int layer) {
        return layers.get(layer).material(column, row);
    }

    private static int count(double wanted, int least, int most) {
        return Integer.highestOneBit((int) Math.max(least, Math.min(most, wanted * Math.sqrt(2))));
    }
}
