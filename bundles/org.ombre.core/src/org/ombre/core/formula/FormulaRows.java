package org.ombre.core.formula;

import java.util.function.ToDoubleFunction;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;

/**
 * The rows of a formula that is evaluated at every voxel. A run of values is halved until it lies within the tolerance of
 * its chord. Every voxel is compared, so nothing can hide between samples.
 */
record FormulaRows(RowProgram program, Grid grid, ToDoubleFunction<Interval> tolerance) implements RowSampler {
    /** Longer runs are seldom straight, and trying them costs a pass over the row. */
    private static final int LONGEST = 32;

    @Override
    public void sample(int row, int layer, int from, int to, Spans out) {
        if (from >= to) {
            return;
        }
        double[] values = program.row(grid, row, layer, from, to);
        for (int first = from; first < to; first += LONGEST) {
            fit(values, first, Math.min(to, first + LONGEST), out);
        }
    }

    private void fit(double[] values, int from, int to, Spans out) {
        double first = values[from];
        double slope = to - from == 1 ? 0 : (values[to - 1] - first) / (to - 1 - from);
        if (to - from == 1 || Double.isFinite(slope) && (to - from == 2 || isStraight(values, from, to, slope))) {
            out.set(out.add(from, to), 0, first, slope);
        } else {
            fit(values, from, (from + to) >>> 1, out);
            fit(values, (from + to) >>> 1, to, out);
        }
    }

    private boolean isStraight(double[] values, int from, int to, double slope) {
        double first = values[from];
        double low = first;
        double high = first;
        double error = 0;
        double sum = 0;
        for (int at = from; at < to; at++) {
            double value = values[at];
            double stray = Math.abs(value - first - slope * (at - from));
            low = value < low ? value : low;
            high = value > high ? value : high;
            error = stray > error ? stray : error;
            sum += value;
        }
        return Double.isFinite(sum) && (error == 0 || error <= tolerance.applyAsDouble(new Interval(low, high)));
    }
}
