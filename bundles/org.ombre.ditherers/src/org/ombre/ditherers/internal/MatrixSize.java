package org.ombre.ditherers.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ombre.core.InputException;

/** The size of a dither matrix. Its entries are numbered along x first, then y, then z. */
record MatrixSize(int columns, int rows, int layers) {
    /** The search takes time as the square of the entries; this many need a few seconds. */
    static final int MAX_ENTRIES = 16_384;

    private static final Pattern FORM =
            Pattern.compile("(\\d{1,5})\\s*[xX×*,]\\s*(\\d{1,5})(?:\\s*[xX×*,]\\s*(\\d{1,5}))?");

    /** Reads {@code 8x4} or {@code 4x2x2}. */
    static MatrixSize parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (!match.matches()) {
            throw new InputException("'" + text + "' is not a size such as 8x4 or 4x2x2");
        }
        MatrixSize size = new MatrixSize(
                Integer.parseInt(match.group(1)),
                Integer.parseInt(match.group(2)),
                match.group(3) == null ? 1 : Integer.parseInt(match.group(3)));
        long entries = (long) size.columns * size.rows * size.layers;
        if (entries < 1 || entries > MAX_ENTRIES) {
            throw new InputException("a matrix of " + text.strip() + " has " + entries
                    + " entries; it must have from 1 to " + MAX_ENTRIES);
        }
        return size;
    }

    int entries() {
        return columns * rows * layers;
    }

    int side(int axis) {
        return axis == 0 ? columns : axis == 1 ? rows : layers;
    }

    /** How far apart the numbers of neighbours along an axis are. */
    int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? columns : columns * rows;
    }

    int coordinate(int entry, int axis) {
        return entry / stride(axis) % side(axis);
    }

    /** One entry shifted by the place of another, wrapping around. */
    int sum(int entry, int shift) {
        int sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += (coordinate(entry, axis) + coordinate(shift, axis)) % side(axis) * stride(axis);
        }
        return sum;
    }
}
