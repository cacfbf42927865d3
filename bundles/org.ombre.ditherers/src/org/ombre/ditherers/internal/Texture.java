package org.ombre.ditherers.internal;

import java.util.Arrays;

/**
 * Bayer's measure of a repeating pattern of dots, for PELs of any shape: the power of its Fourier components, each
 * weighted by the fourth power of its wavelength in millimetres, so that the longest waves decide.
 *
 * <p>The measure is a sum over pairs of dots of a kernel of their offset. Adding a dot therefore costs the potential
 * that the dots before it leave at its place, and no transform is needed during a search.
 */
final class Texture {
    /** The kernel is held in whole numbers, so that equally good choices tie exactly, on every computer. */
    private static final double SCALE = 1L << 40;

    private final MatrixSize size;
    private final double[] kernel;

    /** @param pitch of an entry along x, y and z */
    Texture(MatrixSize size, double... pitch) {
        this.size = size;
        double[] values = new double[size.entries()];
        for (int wave = 1; wave < values.length; wave++) {
            double squared = 0;
            for (int axis = 0; axis < 3; axis++) {
                int cycles = size.coordinate(wave, axis);
                double frequency = Math.min(cycles, size.side(axis) - cycles) / (size.side(axis) * pitch[axis]);
                squared += frequency * frequency;
            }
            values[wave] = 1 / (squared * squared);
        }
        for (int axis = 0; axis < 3; axis++) {
            values = cosineTransform(values, axis);
        }
        double peak = Math.max(values[0], Double.MIN_NORMAL);
        kernel = Arrays.stream(values)
                .map(value -> Math.rint(value / peak * SCALE))
                .toArray();
    }

    MatrixSize size() {
        return size;
    }

    int entries() {
        return kernel.length;
    }

    /** Adds what a dot at {@code entry} costs every later dot. */
    void addDot(int entry, double[] potential) {
        int columns = size.columns();
        int column = size.coordinate(entry, 0);
        int row = size.coordinate(entry, 1);
        int layer = size.coordinate(entry, 2);
        for (int start = 0; start < potential.length; start += columns) {
            int across = Math.floorMod(size.coordinate(start, 1) - row, size.rows());
            int up = Math.floorMod(size.coordinate(start, 2) - layer, size.layers());
            int line = (up * size.rows() + across) * columns;
            for (int at = 0; at < columns; at++) {
                potential[start + at] += kernel[line + Math.abs(at - column)];
            }
        }
    }

    /** The weights are even along every axis, so their transform has no sines. */
    private double[] cosineTransform(double[] values, int axis) {
        int side = size.side(axis);
        int stride = size.stride(axis);
        double[] cosines = new double[side];
        Arrays.setAll(cosines, step -> StrictMath.cos(2 * Math.PI * Math.min(step, side - step) / side));
        double[] result = new double[values.length];
        for (int entry = 0; entry < values.length; entry++) {
            int offset = size.coordinate(entry, axis);
            for (int cycles = 0; cycles < side; cycles++) {
                result[entry] += values[entry + (cycles - offset) * stride] * cosines[cycles * offset % side];
            }
        }
        return result;
    }
}
