package org.ombre.core.field;

import java.util.Locale;
import org.ombre.core.InputException;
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

    /** Over ten times the fullest tray of a large printer at its finest. */
    public static final long MAX_VOXELS = 10_000_000_000_000L;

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
        if (!isWithinLimits(columns, rows, layers)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the grid would be %.0f x %.0f x %.0f voxels, past the limit of %,d a side, %,d a layer and %,d in all;"
                            + " choose a coarser pitch, or check the part's unit",
                    columns,
                    rows,
                    layers,
                    MAX_SIDE,
                    MAX_LAYER_VOXELS,
                    MAX_VOXELS));
        }
        return new Grid(
                box.minX(), box.minY(), box.minZ(), pitchX, pitchY, pitchZ, (int) columns, (int) rows, (int) layers);
    }

    /** Whether it has voxels, of a finite size and within the limits. To be asked of a grid that a file states. */
    public boolean isSound() {
        return Math.min(layers, Math.min(columns, rows)) > 0
                && isWithinLimits(columns, rows, layers)
                && Math.min(pitchX, Math.min(pitchY, pitchZ)) > 0
                && voxelVolume() > 0
                && Double.isFinite(bounds().diagonal());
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

    private static boolean isWithinLimits(double columns, double rows, double layers) {
        return Math.max(layers, Math.max(columns, rows)) <= MAX_SIDE
                && columns * rows <= MAX_LAYER_VOXELS
                && columns * rows * layers <= MAX_VOXELS;
    }

    private static double count(double length, double pitch) {
        return Math.max(1, Math.ceil(length / pitch - NOISE));
    }
}
