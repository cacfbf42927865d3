package org.ombre.core.io;

/** Converts decimal numbers in bulk text, correctly rounded and nearly always without allocating. */
final class Decimals {
    private static final long LARGEST_EXACT = 1L << 53;
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    /** Takes a decimal point or comma, and an exponent after E or D. Returns NaN for anything else. */
    static double parse(char[] text, int start, int end) {
        boolean negative = start < end && (text[start] == '-' || text[start] == '\u2212');
        int first = negative || start < end && text[start] == '+' ? start + 1 : start;
        long mantissa = 0;
        int mark = -1;
        int at = first;
        for (; at < end; at++) {
            char next = text[at];
            if (next >= '0' && next <= '9') {
                mantissa = mantissa > LARGEST_EXACT ? mantissa : 10 * mantissa + next - '0';
            } else if (mark < 0 && (next == '.' || next == ',')) {
                mark = at;
            } else {
                break;
            }
        }
        if (at - first == (mark < 0 ? 0 : 1)) {
            return Double.NaN;
        }
        long exponent = at == end ? 0 : "eEdD".indexOf(text[at]) >= 0 ? whole(text, at + 1, end) : Long.MIN_VALUE;
        if (exponent == Long.MIN_VALUE) {
            return Double.NaN;
        }
        long power = exponent - (mark < 0 ? 0 : at - mark - 1);
        double value;
        if (mantissa <= LARGEST_EXACT && Math.abs(power) < POWERS.length) {
            // Both operands are exact, so the one rounding is the correct one.
            value = power < 0 ? mantissa / POWERS[(int) -power] : mantissa * POWERS[(int) power];
        } else {
            value = Double.parseDouble(new String(text, first, at - first).replace(',', '.') + "e" + exponent);
        }
        return Double.isInfinite(value) ? Double.NaN : negative ? -value : value;
    }

    /** Returns {@code Long.MIN_VALUE} for anything but a whole number of up to 18 digits. */
    static long whole(char[] text, int start, int end) {
        int first = start < end && (text[start] == '-' || text[start] == '+') ? start + 1 : start;
        if (first == end || end - first > 18) {
            return Long.MIN_VALUE;
        }
        long value = 0;
        for (int at = first; at < end; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return Long.MIN_VALUE;
            }
            value = 10 * value + text[at] - '0';
        }
        return text[start] == '-' ? -value : value;
    }
}
