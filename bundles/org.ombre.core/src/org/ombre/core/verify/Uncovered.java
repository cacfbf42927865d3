package org.ombre.core.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.FieldLayer;
import org.ombre.geometry.Box;

/** Counts as missing what a design has beyond a raster's grid, as when the job came from another design. */
final class Uncovered {
    private static final int SIDE = 96;

    private Uncovered() {}

    static void add(GradedDesign design, Grid raster, Comparison comparison) {
        Box covered = raster.bounds();
        Box bounds = design.bounds();
        if (IntStream.range(0, 3)
                .allMatch(axis -> bounds.min(axis) > covered.min(axis) - raster.pitch(axis) / 2
                        && bounds.max(axis) < covered.max(axis) + raster.pitch(axis) / 2)) {
            return;
        }
        // Each axis in turn peels off what lies below and above the grid, which leaves boxes that do not overlap.
        double[] rest = {bounds.minX(), bounds.minY(), bounds.minZ(), bounds.maxX(), bounds.maxY(), bounds.maxZ()};
        double[] amounts = new double[design.materials().size()];
        for (int face = 0; face < 6; face++) {
            int axis = face % 3;
            double cut =
                    Math.max(rest[axis], Math.min(rest[axis + 3], face < 3 ? covered.min(axis) : covered.max(axis)));
            double[] piece = rest.clone();
            piece[(face + 3) % 6] = cut;
            rest[face] = cut;
            Box box = new Box(piece[0], piece[1], piece[2], piece[3], piece[4], piece[5]);
            if (box.size(0) * box.size(1) * box.size(2) > 0) {
                double[] within = amountsIn(design, box, raster.voxelVolume());
                Arrays.setAll(amounts, material -> amounts[material] + within[material]);
                comparison.differences.missing.add(
                        Arrays.stream(comparison.pairs.fromDesign(within)).sum(), box);
            }
        }
        double[] none = new double[comparison.pairs.count()];
        comparison.layers.put(
                -1,
                new Comparison.LayerAmounts(
                        comparison.pairs.fromDesign(amounts),
                        none,
                        Arrays.stream(amounts).sum()));
    }

    private static double[] amountsIn(GradedDesign design, Box box, double unit) {
        Grid grid = Grid.covering(box, box.size(0) / SIDE, box.size(1) / SIDE, box.size(2) / SIDE);
        FieldLayer field = new FieldLayer(design, grid);
        Spans spans = new Spans(field.materialCount());
        Tally tally = new Tally(new Cells(grid, SIDE, SIDE, SIDE), field.materialCount());
        for (int line = 0; line < grid.rows() * grid.layers(); line++) {
            field.moveTo(line / grid.rows());
            field.row(line % grid.rows(), spans);
            tally.add(line % grid.rows(), spans);
        }
        return Arrays.stream(tally.endLayer())
                .map(amount -> amount * grid.voxelVolume() / unit)
                .toArray();
    }
}
