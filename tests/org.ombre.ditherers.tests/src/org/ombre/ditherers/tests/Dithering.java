package org.ombre.ditherers.tests;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ombre.core.Work;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Ditherer;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.FieldLayer;
import org.ombre.core.raster.LayerDitherer;

/** A ditherer made ready for a grid, with no design around it. */
record Dithering(Grid grid, int materials, LayerDitherer ditherer) {
    /** @param choice an id, then settings as {@code KEY=VALUE}, separated by spaces */
    static Dithering of(String choice, Grid grid, int materials) {
        String[] words = choice.split(" ");
        Map<String, String> values = new HashMap<>();
        Arrays.stream(words).skip(1).map(word -> word.split("=")).forEach(pair -> values.put(pair[0], pair[1]));
        Contribution<Ditherer> found = ExtensionPoint.DITHERERS.get(words[0]);
        return new Dithering(
                grid, materials, found.instance().prepare(grid, materials, found.settings(values), Work.silent()));
    }

    static Grid cubic(int columns, int rows, int layers) {
        return new Grid(0, 0, 0, 1, 1, 1, columns, rows, layers);
    }

    Drops layer(int index, FieldLayer.Source source) {
        FieldLayer layer = new FieldLayer(grid, materials, source);
        layer.moveTo(index);
        Drops drops = new Drops(grid.columns(), grid.rows());
        ditherer.dither(layer, drops);
        return drops;
    }

    Drops uniform(int index, double... mix) {
        return layer(index, (row, layer, out) -> out.addConstant(0, grid.columns(), mix));
    }

    /** For a grid of one cell: the level at which each voxel first has the first material, from the top left, less 1. */
    int[] ranks() {
        int area = grid.columns() * grid.rows();
        int[] ranks = new int[area * grid.layers()];
        for (int level = 1; level <= ranks.length; level++) {
            double fraction = (double) level / ranks.length;
            for (int layer = 0; layer < grid.layers(); layer++) {
                Drops drops = uniform(layer, fraction, 1 - fraction);
                for (int at = 0; at < area; at++) {
                    ranks[layer * area + at] +=
                            drops.material(at % grid.columns(), grid.rows() - 1 - at / grid.columns());
                }
            }
        }
        return ranks;
    }
}
