package org.ombre.core.field;

import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;

/**
 * A block of voxels, each judged at its centre. Columns count along x, rows along y and layers along z, all upward from
 * the low corner; a picture seen from above therefore shows the last row first.
 */
public record Grid(
        double originX,
        double originY,
        double originZ,
        double pitchX,
        double pitchY,
        double pitchZ,
        int columns,
        int rows,
        int layers) {
    /** A layer must fit one array. */
    public static final long MAX_LAYER_VOXELS = 1_000_000_000L;

    public static final int MAX_SIDE = 1_000_000;

    /** An overhang under this share of a voxel is rounding noise in the file, and gets no voxel of its own. */
    private static final double NOISE = 1e-3;

    /**
     * The smallest grid from the box's low corner that covers it.
     *
     * @throws InputException if that is beyond the limits
     */
    public static Grid covering(Box box, double pitchX, double pitchY, double pitchZ) {
        double columns = count(box.size(0), pitchX);
        double rows = count(box.size(1), pitchY);
        double layers = count(box.size(2), pitchZ);
        if (columns * rows > MAX_LAYER_VOXELS || Math.max(layers, Math.max(columns, rows)) > MAX_SIDE) {
            throw new InputException("the grid would be " + Numbers.exact(columns) + " x " + Numbers.exact(rows) + " x "
                    + Numbers.exact(layers) + " voxels, past the limit of " + MAX_LAYER_VOXELS + " a layer and "
                    + MAX_SIDE
                    + " a side; choose a coarser pitch, or check the part's unit");
        }
        return new Grid(
                box.minX(), box.minY(), box.minZ(), pitchX, pitchY, pitchZ, (int) columns, (int) rows, (int) layers);
    }

    public double x(int column) {
        return originX + (column + 0.5) * pitchX;
    }

    public double y(int row) {
        return originY + (row + 0.5) * pitchY;
    }

    public double z(int layer) {
        return originZ + (layer + 0.5) * pitchZ;
    }

    public double pitch(int axis) {
        return axis == 0 ? pitchX : axis == 1 ? pitchY : pitchZ;
    }

    public double voxelVolume() {
        return pitchX * pitchY * pitchZ;
    }

    public Box bounds() {
        return new Box(
                originX,
                originY,
                originZ,
                originX + columns * pitchX,
                originY + rows * pitchY,
                originZ + layers * pitchZ);
    }

    public Grid withLayers(int count) {
        return new Grid(originX, originY, originZ, pitchX, pitchY, pitchZ, columns, rows, count);
    }

    private static double count(double length, double pitch) {
        return Math.max(1, Math.ceil(length / pitch - NOISE));
    }
}
