package org.ombre.core.formula;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A queue of pieces of one row. A piece has a power of two of columns, and starts at a multiple of that. So the pieces are
 * the same in every row, and what depends on x alone can be kept for each.
 */
final class Pieces {
    /** The longest piece, a block, has 2 to this power of columns. */
    static final int TOP = 7;

    static final int BLOCK = 1 << TOP;

    private static final double[] PER_COLUMN = IntStream.rangeClosed(0, TOP)
            .mapToDouble(level -> level == 0 ? 0 : 1.0 / ((1 << level) - 1))
            .toArray();

    private int[] firsts = new int[BLOCK];
    private int[] levels = new int[BLOCK];
    private int head;
    private int tail;
    private int from;
    private int to;

    /** Starts again with the blocks that meet these columns. */
    void cover(int newFrom, int newTo) {
        from = newFrom;
        to = newTo;
        head = 0;
        tail = 0;
        for (int first = from & -BLOCK; first < to; first += BLOCK) {
            add(first, TOP);
        }
    }

    int waiting() {
        return tail - head;
    }

    /** Takes pieces from the front. The others are numbered from 0 again. */
    void drop(int count) {
        head += count;
    }

    int first(int piece) {
        return firsts[head + piece];
    }

    int level(int piece) {
        return levels[head + piece];
    }

    /** The first of its columns that are asked for. */
    int from(int piece) {
        return Math.max(from, first(piece));
    }

    int to(int piece) {
        return Math.min(to, first(piece) + (1 << level(piece)));
    }

    /** The columns from its middle to either end. */
    double half(int piece) {
        return ((1 << level(piece)) - 1) / 2.0;
    }

    /** The share of the way from its first column to its last that each column makes. */
    double perColumn(int piece) {
        return PER_COLUMN[level(piece)];
    }

    /** Queues the parts of a piece, after halving it so many times. */
    void split(int piece, int halvings) {
        int level = Math.max(0, level(piece) - halvings);
        int end = to(piece);
        for (int first = from(piece) & -(1 << level); first < end; first += 1 << level) {
            add(first, level);
        }
    }

    private void add(int first, int level) {
        if (tail == firsts.length) {
            firsts = Arrays.copyOf(firsts, 2 * tail);
            levels = Arrays.copyOf(levels, 2 * tail);
        }
        firsts[tail] = first;
        levels[tail++] = level;
    }
}
