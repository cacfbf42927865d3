package org.ombre.core.field;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.geometry.Box;

/**
 * Samples a field exactly on an adaptive lattice and interpolates between the samples.
 *
 * <p>Method: the grid is tiled with cells of 128 × 64 × 32 voxels. A cell is sampled at 27 points; while the middle
 * samples stray too far from the lines between their neighbours, it is halved along the axis that strays most. Halving
 * one axis at a time keeps cells long where a crease runs straight, as along most edges of a CAD part. Cells are refined
 * only when a row crosses them and are dropped once the layers have passed, so memory follows the layer. A cell depends
 * on nothing but its place in the grid, so every thread gets the same values.
 */
final class Lattice implements RowSampler {
    private static final int ROOT_COLUMNS = 128;
    private static final int ROOT_ROWS = 64;
    private static final int ROOT_LAYERS = 32;

    /** A crease close to a corner can be off by nearly twice what the middle sample shows. */
    private static final double SAFETY = 0.5;
    /** Below this size, evaluating every voxel costs less than refining. */
    private static final int DIRECT_VOXELS = 64;
    /** The share of the tolerance spent on joining spans, which saves time in every later stage. */
    private static final double JOIN_SLACK = 0.1;

    private static final int[] STRIDES = {1, 3, 9};

    /** What is sampled. */
    interface Source {
        void evaluate(double x, double y, double z, double[] out);

        /** The error allowed in a patch; infinite if its samples need no check. */
        double tolerance(Patch patch);

        boolean isResolved(Patch patch, double tolerance);
    }

    private enum State {
        UNSAMPLED,
        INTERPOLATED,
        DIRECT,
        SPLIT
    }

    /** Samples lie on the voxel centres {@code low}, {@code low + size / 2} and {@code low + size}. */
    private static final class Cell {
        final int column;
        final int row;
        final int layer;
        final int columns;
        final int rows;
        final int layers;
        State state = State.UNSAMPLED;
        double[] values;
        /** While unsampled, the axis across which only the middle samples are missing, or -1; once split, that axis. */
        int axis;

        double slack;

        @Nullable
        Cell low;

        @Nullable
        Cell high;

        Cell(int[] corner, int[] size, double[] values, int axis) {
            column = corner[0];
            row = corner[1];
            layer = corner[2];
            columns = size[0];
            rows = size[1];
            layers = size[2];
            this.values = values;
            this.axis = axis;
        }

        int size(int along) {
            return along == 0 ? columns : along == 1 ? rows : layers;
        }
    }

    private static final double[] NO_VALUES = {};

    private final Source source;
    private final int channels;
    private final Grid grid;
    private final int rootsPerRow;
    private final @Nullable Cell[] roots;
    private final double[] point;
    private int currentLayer = -1;

    private Lattice(Source source, int channels, Grid grid) {
        this.source = source;
        this.channels = channels;
        this.grid = grid;
        rootsPerRow = grid.columns() / ROOT_COLUMNS + 1;
        roots = new @Nullable Cell[rootsPerRow * (grid.rows() / ROOT_ROWS + 1)];
        point = new double[channels];
    }

    static Lattice over(Field field, Grid grid) {
        return new Lattice(new LatticeSources.Fractions(field), field.materialCount(), grid);
    }

    static Lattice over(ScalarField field, Grid grid, ToDoubleFunction<Interval> tolerance) {
        return new Lattice(new LatticeSources.Scalar(field, tolerance), 1, grid);
    }

    @Override
    public void sample(int row, int layer, int from, int to, Spans out) {
        if (layer < currentLayer || layer / ROOT_LAYERS != currentLayer / ROOT_LAYERS) {
            Arrays.fill(roots, null);
        }
        currentLayer = layer;
        for (int across = from / ROOT_COLUMNS; across * ROOT_COLUMNS < to; across++) {
            descend(root(across, row / ROOT_ROWS), row, from, to, out);
        }
    }

    private Cell root(int across, int up) {
        Cell root = roots[up * rootsPerRow + across];
        if (root == null) {
            int[] corner = {across * ROOT_COLUMNS, up * ROOT_ROWS, currentLayer / ROOT_LAYERS * ROOT_LAYERS};
            int[] size = {ROOT_COLUMNS, ROOT_ROWS, ROOT_LAYERS};
            root = new Cell(corner, size, new double[Patch.SAMPLES * channels], -1);
            roots[up * rootsPerRow + across] = root;
        }
        return root;
    }

    private void descend(Cell start, int row, int from, int to, Spans out) {
        Cell cell = start;
        while (true) {
            if (cell.state == State.UNSAMPLED) {
                refine(cell);
            }
            if (cell.state != State.SPLIT) {
                break;
            }
            Cell high = Objects.requireNonNull(cell.high);
            if (cell.axis == 0 && from < high.column && to > high.column) {
                descend(Objects.requireNonNull(cell.low), row, from, to, out);
                cell = high;
            } else if (cell.axis == 2 && currentLayer >= high.layer) {
                cell.low = null;
                cell = high;
            } else {
                boolean isHigh = cell.axis == 0 ? from >= high.column : cell.axis == 1 && row >= high.row;
                cell = isHigh ? high : Objects.requireNonNull(cell.low);
            }
        }
        int first = Math.max(from, cell.column);
        int end = Math.min(to, cell.column + cell.columns);
        if (cell.state == State.INTERPOLATED) {
            interpolate(cell, row, first, end, out);
            return;
        }
        for (int column = first; column < end; column++) {
            source.evaluate(grid.x(column), grid.y(row), grid.z(currentLayer), point);
            out.addConstant(column, column + 1, point);
            out.joinLast(0);
        }
    }

    private void interpolate(Cell cell, int row, int from, int to, Spans out) {
        double v = 2.0 * (row - cell.row) / cell.rows;
        double w = 2.0 * (currentLayer - cell.layer) / cell.layers;
        int base = (3 * (int) v + 9 * (int) w) * channels;
        v -= (int) v;
        w -= (int) w;
        int half = cell.columns / 2;
        double perColumn = 1.0 / half;
        for (int side = 0, start = cell.column; side < 2; side++, start += half) {
            int first = Math.max(from, start);
            int end = Math.min(to, start + half);
            if (first < end) {
                int span = out.add(first, end);
                for (int channel = 0, at = base + side * channels; channel < channels; channel++, at++) {
                    double left = bilinear(cell.values, at, v, w);
                    double slope = (bilinear(cell.values, at + channels, v, w) - left) * perColumn;
                    out.set(span, channel, left + slope * (first - start), slope);
                }
                out.joinLast(cell.slack);
            }
        }
    }

    private double bilinear(double[] values, int at, double v, double w) {
        double below = values[at] + v * (values[at + 3 * channels] - values[at]);
        double above = values[at + 9 * channels] + v * (values[at + 12 * channels] - values[at + 9 * channels]);
        return below + w * (above - below);
    }

    private void refine(Cell cell) {
        fill(cell);
        Box box = new Box(
                grid.x(cell.column),
                grid.y(cell.row),
                grid.z(cell.layer),
                grid.x(cell.column + cell.columns),
                grid.y(cell.row + cell.rows),
                grid.z(cell.layer + cell.layers));
        Patch patch = new Patch(box, channels, cell.values);
        double tolerance = source.tolerance(patch);
        int axis = Double.isInfinite(tolerance) ? -1 : axisToSplit(cell, patch, tolerance);
        if (axis < 0) {
            cell.state = State.INTERPOLATED;
            cell.slack = Double.isInfinite(tolerance) ? 0 : JOIN_SLACK * tolerance;
            return;
        }
        if (cell.columns * cell.rows * cell.layers <= DIRECT_VOXELS) {
            cell.state = State.DIRECT;
        } else {
            cell.state = State.SPLIT;
            cell.axis = axis;
            cell.low = half(cell, 0);
            cell.high = half(cell, 1);
        }
        cell.values = NO_VALUES;
    }

    private void fill(Cell cell) {
        for (int sample = 0; sample < Patch.SAMPLES; sample++) {
            if (cell.axis < 0 || sample / STRIDES[cell.axis] % 3 == 1) {
                double x = grid.x(cell.column + sample % 3 * cell.columns / 2);
                double y = grid.y(cell.row + sample / 3 % 3 * cell.rows / 2);
                source.evaluate(x, y, grid.z(cell.layer + sample / 9 * cell.layers / 2), point);
                System.arraycopy(point, 0, cell.values, sample * channels, channels);
            }
        }
    }

    /** Returns -1 if the cell is good as it is. Along a side of two voxels, every voxel is a sample already. */
    private int axisToSplit(Cell cell, Patch patch, double tolerance) {
        int worst = -1;
        int longest = -1;
        double worstError = -1;
        double total = 0;
        for (int axis = 0; axis < 3; axis++) {
            if (cell.size(axis) > 2) {
                double error = error(cell.values, axis);
                total += error;
                if (error > worstError) {
                    worst = axis;
                    worstError = error;
                }
                longest = longest < 0 || patch.box().size(axis) > patch.box().size(longest) ? axis : longest;
            }
        }
        if (total > SAFETY * tolerance) {
            return worst;
        }
        return longest < 0 || source.isResolved(patch, tolerance) ? -1 : longest;
    }

    private double error(double[] values, int axis) {
        int step = STRIDES[axis] * channels;
        double error = 0;
        for (int line = 0; line < 9; line++) {
            int middle = lineStart(line, axis) * channels + step;
            for (int at = middle; at < middle + channels; at++) {
                double stray = Math.abs(values[at] - (values[at - step] + values[at + step]) / 2);
                error = stray > error ? stray : error;
            }
        }
        return error;
    }

    /** The half takes over 18 of its parent's samples. */
    private Cell half(Cell parent, int side) {
        int axis = parent.axis;
        int[] corner = {parent.column, parent.row, parent.layer};
        int[] size = {parent.columns, parent.rows, parent.layers};
        size[axis] /= 2;
        corner[axis] += side * size[axis];
        double[] values = new double[parent.values.length];
        int step = STRIDES[axis] * channels;
        for (int line = 0; line < 9; line++) {
            int start = lineStart(line, axis) * channels;
            for (int at = start; at < start + channels; at++) {
                values[at] = parent.values[at + side * step];
                values[at + 2 * step] = parent.values[at + (side + 1) * step];
            }
        }
        return new Cell(corner, size, values, axis);
    }

    /** The first sample of one of the nine lines along an axis. */
    private static int lineStart(int line, int axis) {
        return line % 3 * STRIDES[(axis + 1) % 3] + line / 3 * STRIDES[(axis + 2) % 3];
    }
}
