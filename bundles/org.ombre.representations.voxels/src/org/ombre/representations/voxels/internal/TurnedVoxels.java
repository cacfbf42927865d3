package org.ombre.representations.voxels.internal;

import org.joml.Vector3d;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Turn;

/** Stored voxels, turned. A row crosses them at a slant, one voxel or one uniform brick at a time. */
record TurnedVoxels(VoxelField voxels, Grid stored, Turn turn) implements Field {
    @Override
    public int materialCount() {
        return voxels.materialCount();
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        voxels.cubeAt(turn.back(x, y, z), fractions);
    }

    @Override
    public RowSampler rows(Grid grid) {
        double[] mix = new double[materialCount()];
        Vector3d corner = new Vector3d(stored.originX(), stored.originY(), stored.originZ());
        Vector3d pitch = new Vector3d(stored.pitchX(), stored.pitchY(), stored.pitchZ());
        Vector3d step = turn.back(grid.pitchX(), 0, 0).div(pitch);
        return (row, layer, from, to, out) -> {
            for (int start = from; start < to; ) {
                Vector3d point = turn.back(grid.x(start), grid.y(row), grid.z(layer));
                int side = voxels.cubeAt(point, mix);
                int end = start
                        + (int) Math.min(
                                to - start, stepsWithin(side, point.sub(corner).div(pitch), step));
                out.addConstant(start, end, mix);
                out.joinLast(0);
                start = end;
            }
        };
    }

    /** How many steps, from a place in voxels, start in the same cube; at least 1. */
    private static double stepsWithin(int side, Vector3d place, Vector3d step) {
        double steps = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double low = side * Math.floor(place.get(axis) / side);
            if (step.get(axis) != 0) {
                steps = Math.min(steps, ((step.get(axis) > 0 ? low + side : low) - place.get(axis)) / step.get(axis));
            }
        }
        return Math.max(1, Math.ceil(steps - 1e-9));
    }
}
