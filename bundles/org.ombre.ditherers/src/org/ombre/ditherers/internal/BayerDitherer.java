package org.ombre.ditherers.internal;

import java.util.Arrays;
import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.DitherCell;
import org.ombre.core.raster.Ditherer;
import org.ombre.core.raster.LayerDitherer;

/** Bayer's matrix for square pixels, whatever the pitch, and the same in every layer. */
public final class BayerDitherer implements Ditherer {
    @Override
    public LayerDitherer prepare(Grid grid, int materialCount, Settings settings, Work work) {
        int side = settings.integer("size");
        int[] ranks = new int[side * side];
        Arrays.setAll(ranks, entry -> rank(entry % side, entry / side, side));
        return new MatrixDitherer(new MatrixSize(side, side, 1), 1, ranks);
    }

    @Override
    public Optional<DitherCell> cell(Settings settings) {
        int side = settings.integer("size");
        return Optional.of(new DitherCell(side, side, 1, side * side));
    }

    /** Each bit of the place gives a digit of the rank in base 4, the lowest bit the highest digit. */
    private static int rank(int column, int row, int side) {
        int rank = 0;
        for (int bit = 1; bit < side; bit *= 2) {
            rank = 4 * rank + (((column ^ row) & bit) == 0 ? 0 : 2) + ((row & bit) == 0 ? 0 : 1);
        }
        return rank;
    }
}
