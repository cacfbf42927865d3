package org.ombre.toolpaths.internal;

import org.ombre.core.InputException;

/** Writes numbers for machines: plain decimals, never an exponent or a negative zero, and quickly. */
public final class Decimals {
    private static final double LARGEST_COUNT = 1e18;

    private Decimals() {}

    /** Rounds to so many places and drops trailing zeros, but keeps the point unless there are no places. */
    public static StringBuilder append(StringBuilder text, double value, int places) {
        long scale = 1;
        for (int place = 0; place < places; place++) {
            scale *= 10;
        }
        if (!(Math.abs(value) * scale < LARGEST_COUNT)) {
            throw new InputException("the number " + value + " is too large for a machine file");
        }
        long count = Math.round(Math.abs(value) * scale);
        if (value < 0 && count != 0) {
            text.append('-');
        }
        long whole = count / scale;
        text.append(whole);
        if (places > 0) {
            // The leading 1 keeps the zeros after the point, and then becomes the point.
            int point = text.length();
            text.append(count - whole * scale + scale).setCharAt(point, '.');
            int end = text.length();
            while (end > point + 2 && text.charAt(end - 1) == '0') {
                end--;
            }
            text.setLength(end);
        }
        return text;
    }

    /** The number that {@link #append} writes. */
    public static double rounded(double value, int places) {
        double scale = 1;
        for (int place = 0; place < places; place++) {
            scale *= 10;
        }
        return Math.copySign(Math.round(Math.abs(value) * scale) / scale, value);
    }

    /** As a number with a point only if it has a fraction. */
    public static String shortest(double value, int places) {
        String text = append(new StringBuilder(), value, places).toString();
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
