package org.ombre.core.formula;

import java.util.Arrays;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Spans;

/** Gives a kernel the depth or a named scalar, from that scalar's own rows. For one thread. */
final class ScalarSource implements Kernel.Source {
    private static final Line ZERO = Line.of(0);

    private final ScalarBudget budget;
    private final RowSampler rows;
    private final boolean isDepth;
    private final Line block = new Line();
    private final Spans spans = new Spans(1);
    /** The span of each column, from the first that is asked for. */
    private int[] spanAt = {};
    /** For each block from the first: a value that serves for all of it, if the scalar makes no difference there, or NaN. */
    private double[] standIns = {};

    private int row;
    private int layer;
    private int from;
    private int to;

    ScalarSource(ScalarField scalar, boolean isDepth, Grid grid, ScalarBudget budget) {
        this.budget = budget;
        this.isDepth = isDepth;
        rows = scalar.rows(grid, budget::tolerance);
    }

    /** The row is sampled only if a branch that is taken reads it. */
    void moveTo(int newRow, int newLayer, int newFrom, int newTo) {
        row = newRow;
        layer = newLayer;
        from = newFrom;
        to = newTo;
        spans.clear();
    }

    @Override
    public void load(Pieces pieces, Line[] out, int count) {
        if (spans.count() == 0) {
            sample();
        }
        for (int piece = 0; piece < count; piece++) {
            Line line = out[piece];
            double standIn = standIns[(pieces.first(piece) >> Pieces.TOP) - (from >> Pieces.TOP)];
            if (!Double.isNaN(standIn)) {
                line.set(standIn, 0, 0);
                continue;
            }
            fit(pieces.from(piece), pieces.to(piece) - 1, pieces.first(piece), pieces.half(piece), line);
            if (!line.isFinite()) {
                line.unknown();
            } else if (isDepth && line.low() < 0) {
                line.extreme(line, ZERO, 1);
            }
        }
    }

    private void sample() {
        rows.sample(row, layer, from, to, spans);
        if (spanAt.length < to - from) {
            spanAt = new int[2 * (to - from)];
            standIns = new double[spanAt.length / Pieces.BLOCK + 2];
        }
        for (int span = 0; span < spans.count(); span++) {
            Arrays.fill(spanAt, spans.from(span) - from, spans.to(span) - from, span);
        }
        for (int start = from & -Pieces.BLOCK, index = 0; start < to; start += Pieces.BLOCK, index++) {
            int first = Math.max(from, start);
            int last = Math.min(to, start + Pieces.BLOCK) - 1;
            fit(first, last, first, (last - first) / 2.0, block);
            boolean isIdle =
                    block.isFinite() && Double.isInfinite(budget.tolerance(new Interval(block.low(), block.high())));
            standIns[index] = !isIdle ? Double.NaN : isDepth ? Math.max(0, block.middle) : block.middle;
        }
    }

    /** The chord between two columns of a piece, moved to the middle of what strays from it. */
    private void fit(int first, int last, int pieceStart, double half, Line out) {
        int firstSpan = spanAt[first - from];
        int lastSpan = spanAt[last - from];
        double start = spans.valueAt(firstSpan, 0, first);
        double end = spans.valueAt(lastSpan, 0, last);
        double slope = firstSpan == lastSpan ? spans.slope(firstSpan, 0) : (end - start) / (last - first);
        double under = 0;
        double over = 0;
        for (int span = firstSpan; span < lastSpan; span++) {
            int next = spans.to(span);
            double before = spans.valueAt(span, 0, next - 1) - start - slope * (next - 1 - first);
            double after = spans.value(span + 1, 0) - start - slope * (next - first);
            under = Math.min(under, Math.min(before, after));
            over = Math.max(over, Math.max(before, after));
        }
        double error = budget.error((slope < 0 ? end : start) + under, (slope < 0 ? start : end) + over);
        out.set(
                start + slope * (pieceStart + half - first) + (under + over) / 2,
                slope * half,
                (over - under) / 2 + error);
    }
}
