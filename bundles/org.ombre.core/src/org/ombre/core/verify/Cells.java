package org.ombre.core.verify;

import org.ombre.core.design.Resolution;
import org.ombre.core.field.Grid;
import org.ombre.geometry.Box;

/** Blocks of a grid's voxels, over which design and deposit are averaged. One layer of blocks is a slab. */
record Cells(Grid grid, int columns, int rows, int layers) {
    private static final int LEAST_VOXELS = 512;
    /** Bounds the memory for a deposit of beads, which is held whole. */
    private static final double MAX_BEAD_CELLS = 8e6;

    private static final int SAMPLES_A_SIDE = 8;

    /** Whole multiples of the least block, roughly cubic, and whole words wide. */
    static Cells over(Grid grid, Resolution least) {
        double side = Math.cbrt(LEAST_VOXELS * grid.voxelVolume());
        int columns = multiple(Long.BYTES, Math.max(side, least.x()) / grid.pitchX());
        int rows = multiple(voxels(least.y(), grid.pitchY()), side / grid.pitchY());
        int step = voxels(least.z(), grid.pitchZ());
        return new Cells(grid, columns, rows, step * (int) Math.ceil(LEAST_VOXELS / ((double) columns * rows * step)));
    }

    /** Around a design with a cell to spare at the sides, sampled finely enough to weigh cells on its surface. */
    static Cells around(Box design, double layer, Resolution cell) {
        int layers = voxels(cell.z(), layer);
        double count = (design.size(0) / cell.x() + 2)
                * (design.size(1) / cell.y() + 2)
                * (design.size(2) / (layers * layer) + 1);
        double widening = Math.max(1, Math.sqrt(count / MAX_BEAD_CELLS));
        double x = widening * cell.x();
        double y = widening * cell.y();
        Box box = new Box(
                design.minX() - x,
                design.minY() - y,
                design.minZ(),
                design.maxX() + x,
                design.maxY() + y,
                design.maxZ());
        return new Cells(
                Grid.covering(box, x / SAMPLES_A_SIDE, y / SAMPLES_A_SIDE, layer),
                SAMPLES_A_SIDE,
                SAMPLES_A_SIDE,
                layers);
    }

    /** The cells as a grid of their own. */
    Grid coarse() {
        return new Grid(
                grid.originX(),
                grid.originY(),
                grid.originZ(),
                columns * grid.pitchX(),
                rows * grid.pitchY(),
                layers * grid.pitchZ(),
                (grid.columns() - 1) / columns + 1,
                (grid.rows() - 1) / rows + 1,
                (grid.layers() - 1) / layers + 1);
    }

    Box layerBox(int first, int last) {
        Box all = grid.bounds();
        return new Box(
                all.minX(),
                all.minY(),
                all.minZ() + first * grid.pitchZ(),
                all.maxX(),
                all.maxY(),
                all.minZ() + (last + 1) * grid.pitchZ());
    }

    private static int voxels(double length, double pitch) {
        return multiple(1, length / pitch);
    }

    private static int multiple(int step, double roughly) {
        return step * (int) Math.max(1, Math.round(Math.min(roughly, Grid.MAX_SIDE) / step));
    }
}
