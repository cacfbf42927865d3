package org.ombre.core.formula;

import org.ombre.core.field.Grid;

/** The lines of a term in x alone, for every piece. A block is evaluated in each of its columns, when first needed. */
final class ColumnTable {
    private final Node term;
    private final Grid grid;
    /** For each block, a binary heap of its pieces, with a line's three numbers for each. */
    private final double[][] blocks;

    ColumnTable(Node term, Grid grid) {
        this.term = term;
        this.grid = grid;
        blocks = new double[grid.columns() / Pieces.BLOCK + 1][0];
    }

    void load(Pieces pieces, Line[] out, int count) {
        for (int piece = 0; piece < count; piece++) {
            int first = pieces.first(piece);
            double[] block = block(first >> Pieces.TOP);
            int at = 3 * ((Pieces.BLOCK + (first & Pieces.BLOCK - 1)) >> pieces.level(piece));
            out[piece].set(block[at], block[at + 1], block[at + 2]);
        }
    }

    private double[] block(int index) {
        if (index < 0 || index >= blocks.length) {
            return evaluate(index);
        }
        if (blocks[index].length == 0) {
            blocks[index] = evaluate(index);
        }
        return blocks[index];
    }

    private double[] evaluate(int index) {
        double[] values = new double[Pieces.BLOCK];
        double[] x = new double[1];
        for (int column = 0; column < values.length; column++) {
            x[0] = grid.x(index * Pieces.BLOCK + column);
            values[column] = term.evaluate(x);
        }
        double[] block = new double[3 * 2 * Pieces.BLOCK];
        Line line = new Line();
        for (int piece = 1; piece < 2 * Pieces.BLOCK; piece++) {
            int length = Pieces.BLOCK / Integer.highestOneBit(piece);
            fit(values, piece * length - Pieces.BLOCK, length, line);
            block[3 * piece] = line.middle;
            block[3 * piece + 1] = line.rise;
            block[3 * piece + 2] = line.error;
        }
        return block;
    }

    /** The chord, moved to the middle of what strays from it. */
    private static void fit(double[] values, int from, int length, Line out) {
        double first = values[from];
        double rise = (values[from + length - 1] - first) / 2;
        boolean isConstant = true;
        double under = 0;
        double over = 0;
        for (int at = 1; at < length; at++) {
            double stray = values[from + at] - first - 2 * rise * at / (length - 1);
            isConstant &= Double.compare(values[from + at], first) == 0;
            under = Math.min(under, stray);
            over = Math.max(over, stray);
        }
        out.set(first + rise + (under + over) / 2, rise, (over - under) / 2 + Line.ROUNDING * Math.abs(rise));
        out.round();
        if (isConstant) {
            out.constant(first);
        } else if (!out.isFinite()) {
            out.unknown();
        }
    }
}
