package org.ombre.machines.alpha.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What one nozzle prints in one pass: raster segments, each of one pattern and one deflection, in rising order. Bit i of a
 * pattern stands for the dither PELs whose column leaves i when divided by the pattern's length.
 */
final class MaterialisedRow {
    static final MaterialisedRow EMPTY = new MaterialisedRow();

    private static final int FIELDS = 4;

    private final List<Long> patterns = new ArrayList<>();
    private int[] values = new int[FIELDS * 8];
    private int count;

    /** Those that its segments use. */
    List<Long> patterns() {
        return patterns;
    }

    int count() {
        return count;
    }

    /** In PELs. */
    int from(int segment) {
        return values[FIELDS * segment];
    }

    int to(int segment) {
        return values[FIELDS * segment + 1];
    }

    /** An index into {@link #patterns}. */
    int pattern(int segment) {
        return values[FIELDS * segment + 2];
    }

    int deflection(int segment) {
        return values[FIELDS * segment + 3];
    }

    void add(int from, int to, long pattern, int deflection) {
        int index = 0;
        while (index < patterns.size() && patterns.get(index) != pattern) {
            index++;
        }
        if (index == patterns.size()) {
            patterns.add(pattern);
        }
        if (FIELDS * count == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        int at = FIELDS * count++;
        values[at] = from;
        values[at + 1] = to;
        values[at + 2] = index;
        values[at + 3] = deflection;
    }
}
