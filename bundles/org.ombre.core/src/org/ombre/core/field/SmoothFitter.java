package org.ombre.core.field;

import java.util.function.ToDoubleFunction;

/** Fits any field from its values alone: a cell passes when its middle samples lie close to the lines between the others. */
abstract class SmoothFitter extends CellFitter {
    /** A crease close to a corner can be off by nearly twice what the middle sample shows. */
    private static final double SAFETY = (1 - JOIN_SLACK) / 2;

    private SmoothFitter(Grid grid, int channels) {
        super(grid, channels);
    }

    static SmoothFitter of(Field field, Grid grid) {
        return new SmoothFitter(grid, field.materialCount()) {
            @Override
            void evaluate(double x, double y, double z, double[] out) {
                field.fractionsAt(x, y, z, out);
            }

            @Override
            double tolerance(Patch patch) {
                return field.isConstant(patch.box()) ? Double.POSITIVE_INFINITY : Field.TOLERANCE;
            }

            @Override
            boolean isResolved(Patch patch, double tolerance) {
                return field.isResolved(patch, tolerance);
            }
        };
    }

    static SmoothFitter of(ScalarField field, Grid grid, ToDoubleFunction<Interval> allowed) {
        return new SmoothFitter(grid, 1) {
            @Override
            void evaluate(double x, double y, double z, double[] out) {
                out[0] = field.valueAt(x, y, z);
            }

            @Override
            double tolerance(Patch patch) {
                return allowed.applyAsDouble(field.range(patch));
            }

            @Override
            boolean isResolved(Patch patch, double tolerance) {
                return field.isResolved(patch, tolerance);
            }
        };
    }

    /** The error allowed in a patch; infinite if its samples need no check. */
    abstract double tolerance(Patch patch);

    abstract boolean isResolved(Patch patch, double tolerance);

    @Override
    final int fit(Cell cell, Patch patch) {
        double tolerance = tolerance(patch);
        int longest = longest(cell, patch.box());
        if (Double.isInfinite(tolerance) || longest < 0) {
            cell.fit(Cell.Kind.INTERPOLATED, cell.values, 0);
            return -1;
        }
        double[] errors = {error(cell, 0), error(cell, 1), error(cell, 2)};
        if (errors[0] + errors[1] + errors[2] > SAFETY * tolerance) {
            return highest(cell, errors);
        }
        if (!isResolved(patch, tolerance)) {
            return longest;
        }
        cell.fit(Cell.Kind.INTERPOLATED, cell.values, JOIN_SLACK * tolerance);
        return -1;
    }

    private double error(Cell cell, int axis) {
        double[] values = cell.values;
        int step = Cell.STRIDES[axis] * channels;
        double error = 0;
        for (int line = 0; line < 9 && cell.canSplit(axis); line++) {
            int middle = Cell.lineStart(line, axis) * channels + step;
            for (int at = middle; at < middle + channels; at++) {
                double stray = Math.abs(values[at] - (values[at - step] + values[at + step]) / 2);
                error = stray > error ? stray : error;
            }
        }
        return error;
    }
}
