package org.ombre.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.field.Grid;

/**
 * A formula in x, y and z as a list of steps, each of which fills an array along a row. A term that occurs twice is one
 * step. One in x alone is computed once for the grid, and one without x once for each row, so that only the arithmetic
 * which joins them is left for each voxel. The values are those of {@link Expression#evaluate}, to the bit. For one thread.
 */
final class RowProgram {
    /** Numbers in all arrays together. */
    private static final long MAX_NUMBERS = 2_000_000;

    private final List<Step> steps = new ArrayList<>();
    private final Map<List<Object>, Step> known = new HashMap<>();
    private final Step result;

    private static final class Step {
        final Node node;
        final Step[] operands;
        final boolean usesX;
        final boolean usesRow;
        /** Whether a step that changes along the row reads it, so that it needs a value in every column. */
        boolean isSpread;

        double[] values = {};

        Step(Node node, Step... operands) {
            this.node = node;
            this.operands = operands;
            int variable = node instanceof Node.Variable named ? named.index() : -1;
            usesX = variable == 0 || Arrays.stream(operands).anyMatch(operand -> operand.usesX);
            usesRow = variable > 0 || Arrays.stream(operands).anyMatch(operand -> operand.usesRow);
            for (Step operand : operands) {
                operand.isSpread |= usesX;
            }
        }
    }

    RowProgram(Node root) {
        result = stepOf(root);
        result.isSpread = true;
    }

    boolean fits(Grid grid) {
        return (long) steps.size() * grid.columns() <= MAX_NUMBERS;
    }

    /** The values in a row, by column. Good from {@code from} to {@code to}, and until the next call. */
    double[] row(Grid grid, int row, int layer, int from, int to) {
        if (result.values.length < to) {
            prepare(grid, Math.max(to, grid.columns()));
        }
        for (Step step : steps) {
            if (step.usesRow) {
                run(step, grid, row, layer, from, to);
            }
        }
        return result.values;
    }

    private void prepare(Grid grid, int columns) {
        for (Step step : steps) {
            step.values = new double[columns];
            if (!step.usesRow) {
                run(step, grid, 0, 0, 0, columns);
            }
        }
    }

    private Step stepOf(Node node) {
        Step[] operands = {};
        Object kind = node;
        if (node instanceof Node.Applied applied) {
            operands = new Step[] {stepOf(applied.first()), stepOf(applied.second())};
            kind = applied.operation();
        } else if (node instanceof Node.Choice choice) {
            operands = new Step[] {stepOf(choice.condition()), stepOf(choice.then()), stepOf(choice.otherwise())};
            kind = Node.Choice.class;
        }
        List<Object> key = List.of(kind, List.of(operands));
        if (!known.containsKey(key)) {
            Step step = new Step(node, operands);
            known.put(key, step);
            steps.add(step);
        }
        return known.get(key);
    }

    private static void run(Step step, Grid grid, int row, int layer, int from, int to) {
        double[] out = step.values;
        int end = step.usesX ? to : from + 1;
        if (step.node instanceof Node.Applied applied) {
            apply(applied.operation(), step.operands[0].values, step.operands[1].values, out, from, end);
        } else if (step.node instanceof Node.Constant constant) {
            Arrays.fill(out, constant.value());
            return;
        } else if (step.node instanceof Node.Variable variable) {
            for (int at = from; at < end; at++) {
                out[at] = variable.index() == 0 ? grid.x(at) : variable.index() == 1 ? grid.y(row) : grid.z(layer);
            }
        } else {
            for (int at = from; at < end; at++) {
                out[at] = step.operands[step.operands[0].values[at] != 0 ? 1 : 2].values[at];
            }
        }
        if (!step.usesX && (step.isSpread || !step.usesRow)) {
            Arrays.fill(out, from, to, out[from]);
        }
    }

    /** The commonest operations have loops of their own, which the compiler can vectorise. */
    private static void apply(Operation operation, double[] a, double[] b, double[] out, int from, int to) {
        switch (operation) {
            case ADD -> {
                for (int at = from; at < to; at++) {
                    out[at] = a[at] + b[at];
                }
            }
            case SUBTRACT -> {
                for (int at = from; at < to; at++) {
                    out[at] = a[at] - b[at];
                }
            }
            case MULTIPLY -> {
                for (int at = from; at < to; at++) {
                    out[at] = a[at] * b[at];
                }
            }
            case ABS -> {
                for (int at = from; at < to; at++) {
                    out[at] = Math.abs(a[at]);
                }
            }
            default -> {
                for (int at = from; at < to; at++) {
                    out[at] = operation.apply(a[at], b[at]);
                }
            }
        }
    }
}
