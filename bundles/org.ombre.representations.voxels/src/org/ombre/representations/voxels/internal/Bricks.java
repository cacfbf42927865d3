package org.ombre.representations.voxels.internal;

import org.ombre.core.field.Grid;
import org.ombre.geometry.Box;

/** Divides a grid into bricks of 8 × 8 × 8 voxels. Within a brick, and among bricks, x counts fastest and z slowest. */
record Bricks(Grid grid) {
    static final int SIDE = 8;
    static final int VOXELS = SIDE * SIDE * SIDE;

    int across() {
        return (grid.columns() + SIDE - 1) / SIDE;
    }

    int deep() {
        return (grid.rows() + SIDE - 1) / SIDE;
    }

    /** Layers of bricks. */
    int slabs() {
        return (grid.layers() + SIDE - 1) / SIDE;
    }

    long count() {
        return (long) across() * deep() * slabs();
    }

    int brickAt(int column, int row, int layer) {
        return column / SIDE + across() * (row / SIDE + deep() * (layer / SIDE));
    }

    static int voxelAt(int column, int row, int layer) {
        return column % SIDE + SIDE * (row % SIDE + SIDE * (layer % SIDE));
    }

    Box bounds(int brick) {
        double x = grid.originX() + brick % across() * SIDE * grid.pitchX();
        double y = grid.originY() + brick / across() % deep() * SIDE * grid.pitchY();
        double z = grid.originZ() + brick / across() / deep() * SIDE * grid.pitchZ();
        return new Box(x, y, z, x + SIDE * grid.pitchX(), y + SIDE * grid.pitchY(), z + SIDE * grid.pitchZ());
    }
}
