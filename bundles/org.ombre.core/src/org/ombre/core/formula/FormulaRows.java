package org.ombre.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;
import org.ombre.core.internal.CurrentWork;
import org.ombre.geometry.Box;

/**
 * The rows of formulas, as straight spans with a proved bound on their error.
 *
 * <p>Method: a row is cut into {@link Pieces}. For each, a {@link Kernel} carries a line and a bound on its error through the
 * formulas. A piece whose bound is within the tolerance becomes a span, and any other is split. A single voxel that is still
 * in doubt, as one that lies on a step may be, is evaluated as a point. So steps are exact, and nothing hides between samples.
 *
 * <p>Cost: it follows the number of spans and steps, not of voxels. At worst there are two pieces and a point for each voxel.
 * Nothing is kept from one row to the next that could change a result.
 */
final class FormulaRows implements RowSampler {
    /** Halving a smooth piece quarters its error, so one that is further off than this is halved twice at once. */
    private static final double FAR_OFF = 4.5;
    /** Shorter pieces are not worth interval arithmetic. */
    private static final int RESCUED_LEVEL = 5;

    private final List<Expression> formulas;
    private final Variables variables;
    private final Grid grid;
    private final Outcome outcome;
    private final Pieces pieces = new Pieces();
    private final List<ScalarSource> sources = new ArrayList<>();
    private final Kernel kernel;
    private final Line[] lines;
    private final Line[] spare;
    private final double[] point;
    private final double[] first;
    private final double[] last;
    /** Pieces are settled out of order. Each leaves its end under its first column, counted from the first asked for. */
    private int[] ends = {};
    /** Likewise, whether its formulas are constant. */
    private boolean[] areConstant = {};
    /** Likewise, the formulas' values if so, and otherwise each channel's value and slope. */
    private double[] settled = {};

    private final int stride;

    FormulaRows(List<Expression> formulas, Variables variables, Grid grid, Outcome outcome) {
        this.formulas = formulas;
        this.variables = variables;
        this.grid = grid;
        this.outcome = outcome;
        kernel = new Kernel(formulas, grid, pieces, variable -> {
            ScalarBudget budget = new ScalarBudget(formulas, variables, variable, grid, outcome);
            sources.add(new ScalarSource(variables.field(variable), variable == FormulaScope.DEPTH, grid, budget));
            return sources.get(sources.size() - 1);
        });
        spare = new Line[formulas.size()];
        Arrays.setAll(spare, formula -> new Line());
        lines = spare.clone();
        point = new double[variables.count()];
        first = new double[outcome.channels()];
        last = new double[outcome.channels()];
        stride = 2 * outcome.channels();
    }

    @Override
    public void sample(int row, int layer, int from, int to, Spans out) {
        if (from >= to) {
            return;
        }
        CurrentWork.checkCancelled();
        if (ends.length < to - from) {
            ends = new int[Math.max(to - from, Math.min(grid.columns(), 2 * ends.length))];
            areConstant = new boolean[ends.length];
            settled = new double[stride * ends.length];
        }
        kernel.moveTo(row, layer);
        for (ScalarSource source : sources) {
            source.moveTo(row, layer, from, to);
        }
        pieces.cover(from, to);
        while (pieces.waiting() > 0) {
            int count = kernel.run();
            for (int piece = 0; piece < count; piece++) {
                judge(piece, row, layer, from);
            }
            pieces.drop(count);
        }
        emit(from, to, out);
    }

    private void judge(int piece, int row, int layer, int from) {
        boolean isConstant = true;
        for (int formula = 0; formula < lines.length; formula++) {
            isConstant &= kernel.result(formula, piece).isExact();
        }
        if (isConstant) {
            int at = open(piece, from, true);
            for (int formula = 0; formula < lines.length; formula++) {
                settled[at + formula] = kernel.result(formula, piece).middle;
            }
        } else {
            fit(piece, row, layer, from);
        }
    }

    private void fit(int piece, int row, int layer, int from) {
        for (int formula = 0; formula < lines.length; formula++) {
            lines[formula] = kernel.result(formula, piece);
        }
        double excess = outcome.fit(lines, first, last);
        int level = pieces.level(piece);
        if (!(excess < Line.LARGEST) && level >= RESCUED_LEVEL) {
            excess = rescue(piece, row, layer);
        }
        if (excess <= 1) {
            settle(piece, from);
        } else if (level > 0) {
            pieces.split(piece, excess <= FAR_OFF ? 1 : 2);
        } else {
            variables.fill(grid.x(pieces.first(piece)), grid.y(row), grid.z(layer), point);
            int at = open(piece, from, true);
            for (int formula = 0; formula < lines.length; formula++) {
                settled[at + formula] = formulas.get(formula).evaluate(point);
            }
        }
    }

    /** Lines cannot pass through an overflow, such as that in the tail of 1 / (1 + exp(…)), but intervals can. */
    private double rescue(int piece, int row, int layer) {
        double y = grid.y(row);
        double z = grid.z(layer);
        Interval[] ranges =
                variables.over(new Box(grid.x(pieces.from(piece)), y, z, grid.x(pieces.to(piece) - 1), y, z));
        for (int formula = 0; formula < lines.length; formula++) {
            if (!lines[formula].isFinite() && !lines[formula].isNaN()) {
                Interval range =
                        Reach.of(formulas.get(formula).root(), ranges, 0).range();
                lines[formula] = spare[formula];
                lines[formula].between(range.low(), range.high());
            }
        }
        return outcome.fit(lines, first, last);
    }

    /** Returns where the piece's numbers go. */
    private int open(int piece, int from, boolean isConstant) {
        int place = pieces.from(piece) - from;
        ends[place] = pieces.to(piece);
        areConstant[place] = isConstant;
        return stride * place;
    }

    private void settle(int piece, int from) {
        int skipped = pieces.from(piece) - pieces.first(piece);
        double perColumn = pieces.perColumn(piece);
        for (int channel = 0, at = open(piece, from, false); channel < first.length; channel++, at += 2) {
            double slope = Double.isFinite(first[channel]) ? (last[channel] - first[channel]) * perColumn : 0;
            settled[at] = first[channel] + skipped * slope;
            settled[at + 1] = slope;
        }
    }

    /** Neighbours with the same constants become one span. */
    private void emit(int from, int to, Spans out) {
        for (int start = from, end; start < to; start = end) {
            int at = stride * (start - from);
            end = ends[start - from];
            if (areConstant[start - from]) {
                while (end < to && areConstant[end - from] && areSame(at, stride * (end - from))) {
                    end = ends[end - from];
                }
                for (int formula = 0; formula < spare.length; formula++) {
                    spare[formula].set(settled[at + formula], 0, 0);
                }
                outcome.fit(spare, first, last);
                out.addConstant(start, end, first);
            } else {
                int span = out.add(start, end);
                for (int channel = 0; channel < first.length; channel++) {
                    out.set(span, channel, settled[at + 2 * channel], settled[at + 2 * channel + 1]);
                }
                // Mixes are level where their formulas are out of range. A scalar may be NaN, which would join
                // anything.
                if (first.length > 1 && settled[at + 1] == 0) {
                    out.joinLast(0);
                }
            }
        }
    }

    private boolean areSame(int one, int other) {
        for (int formula = 0; formula < spare.length; formula++) {
            if (settled[one + formula] != settled[other + formula]) {
                return false;
            }
        }
        return true;
    }
}
