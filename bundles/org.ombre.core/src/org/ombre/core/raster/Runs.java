package org.ombre.core.raster;

import java.util.Arrays;

/** A reusable list of runs of columns in one row, in rising order, each inside one part. */
public final class Runs {
    private int[] values = new int[3 * 16];
    private int count;

    Runs() {}

    public int count() {
        return count;
    }

    public int from(int run) {
        return values[3 * run];
    }

    /** The column after the run's last. */
    public int to(int run) {
        return values[3 * run + 1];
    }

    public int part(int run) {
        return values[3 * run + 2];
    }

    void clear() {
        count = 0;
    }

    void add(int from, int to, int part) {
        if (count > 0 && to(count - 1) == from && part(count - 1) == part) {
            values[3 * count - 2] = to;
            return;
        }
        if (3 * count == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[3 * count] = from;
        values[3 * count + 1] = to;
        values[3 * count++ + 2] = part;
    }
}
