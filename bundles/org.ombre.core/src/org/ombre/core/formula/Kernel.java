package org.ombre.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ombre.core.field.Grid;

/**
 * Formulas compiled to steps, each of which finds a term's {@link Line} for a batch of pieces. A term that occurs twice is one
 * step. One in x alone is looked up in a table, and one in y and z alone is evaluated once for each row. A branch of an
 * {@code if} is skipped when no piece of the batch can take it. For one thread.
 */
final class Kernel {
    /** These bound the memory of a huge formula. */
    private static final int MAX_LINES = 200_000;

    private static final int MAX_TABLES = 64;
    /** A batch of this size stays in the processor's nearest caches. */
    private static final int LARGEST_BATCH = 96;

    /** Bits for what a term varies with. */
    private static final int COLUMN = 1;

    private static final int ROW = 2;
    private static final int SCALAR = 4;

    private final Grid grid;
    private final Pieces pieces;
    private final IntFunction<Source> scalars;
    private final Map<List<Object>, Step> known = new HashMap<>();
    private final List<Step> rowTerms = new ArrayList<>();
    private final LineRules rules = new LineRules();
    private final Step[] results;
    private final int batchSize;
    private final double[] place = {Double.NaN, Double.NaN, Double.NaN};
    private int tables;
    private long batch;
    private int count;

    /** Fills in the lines of the first pieces. */
    interface Source {
        void load(Pieces pieces, Line[] out, int count);
    }

    private static final class Step {
        final Node node;
        /** An {@link Operation}, if it applies one. */
        final Object kind;

        final Step[] operands;
        final int varies;
        /** Whether it can only be 0 or 1. */
        final boolean isTruth;

        Line[] lines = {};
        Runnable work = () -> {};
        /** The batch that the lines are of. */
        long batch;

        Step(Node node, Object kind, Step... operands) {
            this.kind = kind;
            this.node = node;
            this.operands = operands;
            int bits = 0;
            if (node instanceof Node.Variable variable) {
                bits = variable.index() == 0 ? COLUMN : variable.index() < FormulaScope.DEPTH ? ROW : SCALAR;
            }
            for (Step operand : operands) {
                bits |= operand.varies;
            }
            varies = bits;
            isTruth = kind == Operation.LESS
                    || kind == Operation.AT_MOST
                    || kind == Operation.EQUAL
                    || (kind == Operation.MIN || kind == Operation.MAX) && operands[0].isTruth && operands[1].isTruth;
        }

        boolean is(double constant) {
            return node.equals(new Node.Constant(constant));
        }

        boolean negatesTruth() {
            return kind == Operation.EQUAL && operands[0].isTruth && operands[1].is(0);
        }

        boolean isLevel() {
            return (varies & ~ROW) == 0;
        }
    }

    /** @param scalars gives the source of the depth or of a named scalar, by variable */
    Kernel(List<Expression> formulas, Grid grid, Pieces pieces, IntFunction<Source> scalars) {
        this.grid = grid;
        this.pieces = pieces;
        this.scalars = scalars;
        results = formulas.stream().map(formula -> stepOf(formula.root())).toArray(Step[]::new);
        batchSize = Math.max(1, Math.min(LARGEST_BATCH, MAX_LINES / Math.max(1, known.size())));
        for (Step result : results) {
            prepare(result);
        }
    }

    void moveTo(int row, int layer) {
        if (place[1] != grid.y(row) || place[2] != grid.z(layer)) {
            place[1] = grid.y(row);
            place[2] = grid.z(layer);
            for (Step term : rowTerms) {
                term.lines[0].constant(term.node.evaluate(place));
            }
        }
    }

    /** Evaluates the first waiting pieces, and returns how many. */
    int run() {
        batch++;
        count = Math.min(batchSize, pieces.waiting());
        for (Step result : results) {
            linesOf(result);
        }
        return count;
    }

    /** Only to be read. */
    Line result(int formula, int piece) {
        return results[formula].lines[piece];
    }

    private Line[] linesOf(Step step) {
        if (step.batch != batch) {
            step.batch = batch;
            step.work.run();
        }
        return step.lines;
    }

    private Step stepOf(Node node) {
        Step[] operands = {};
        Object kind = node;
        if (node instanceof Node.Applied applied) {
            Step first = stepOf(applied.first());
            boolean isSquare = applied.operation() == Operation.POW
                    && applied.second() instanceof Node.Constant power
                    && power.value() == 2;
            operands = new Step[] {first, isSquare ? first : stepOf(applied.second())};
            kind = isSquare ? Operation.MULTIPLY : applied.operation();
        } else if (node instanceof Node.Choice choice) {
            operands = new Step[] {stepOf(choice.condition()), stepOf(choice.then()), stepOf(choice.otherwise())};
            kind = Node.Choice.class;
        }
        return shortened(new Step(node, kind, operands));
    }

    /** The parser spells out {@code and} and {@code or} with negations, which truths do not need. */
    private Step shortened(Step step) {
        Step[] operands = step.operands;
        if (step.kind == Node.Choice.class && operands[0].isTruth && operands[1].is(1) && operands[2].is(0)) {
            return operands[0];
        }
        if (step.negatesTruth() && (operands[0].kind == Operation.MIN || operands[0].kind == Operation.MAX)) {
            Step a = operands[0].operands[0];
            Step b = operands[0].operands[1];
            if (a.negatesTruth() && b.negatesTruth()) {
                Operation opposite = operands[0].kind == Operation.MIN ? Operation.MAX : Operation.MIN;
                return shortened(new Step(step.node, opposite, a.operands[0], b.operands[0]));
            }
        }
        return known.computeIfAbsent(List.of(step.kind, List.of(operands)), key -> step);
    }

    private void prepare(Step step) {
        if (step.lines.length > 0) {
            return;
        }
        Line[] out = new Line[batchSize];
        step.lines = out;
        if (step.isLevel()) {
            Arrays.fill(out, Line.of(step.varies == 0 ? step.node.evaluate(place) : 0));
            if (step.varies != 0) {
                rowTerms.add(step);
            }
            return;
        }
        Arrays.setAll(out, piece -> new Line());
        if (step.varies == COLUMN && (tables++ < MAX_TABLES || step.operands.length == 0)) {
            ColumnTable table = new ColumnTable(step.node, grid);
            step.work = () -> table.load(pieces, out, count);
        } else if (step.node instanceof Node.Variable variable) {
            Source source = scalars.apply(variable.index());
            step.work = () -> source.load(pieces, out, count);
        } else {
            for (Step operand : step.operands) {
                prepare(operand);
            }
            step.work = step.kind instanceof Operation operation
                    ? work(operation, step.operands[0], step.operands[1], out)
                    : () -> choose(step.operands[0], step.operands[1], step.operands[2], out);
        }
    }

    private Runnable work(Operation operation, Step a, Step b, Line[] out) {
        if (operation == Operation.MULTIPLY && a.isLevel() && !b.isLevel()) {
            return work(operation, b, a, out);
        }
        return () -> {
            if (operation == Operation.MULTIPLY && b.isLevel() && b.lines[0].isExact()) {
                LineRules.scale(linesOf(a), b.lines[0].middle, out, count);
            } else {
                rules.apply(operation, linesOf(a), linesOf(b), out, count);
            }
        };
    }

    private void choose(Step condition, Step then, Step otherwise, Line[] out) {
        Line[] truths = linesOf(condition);
        boolean mayHold = false;
        boolean mayFail = false;
        for (int piece = 0; piece < count && !(mayHold && mayFail); piece++) {
            mayHold |= truths[piece].mayHold();
            mayFail |= truths[piece].mayFail();
        }
        Line[] first = mayHold ? linesOf(then) : then.lines;
        Line[] second = mayFail ? linesOf(otherwise) : otherwise.lines;
        for (int piece = 0; piece < count; piece++) {
            out[piece].choose(truths[piece], first[piece], second[piece]);
        }
    }
}
