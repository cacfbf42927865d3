package org.ombre.core.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.joml.Vector3dc;
import org.ombre.core.InputException;

/** Numbers as text, independent of the locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Numbers() {}

    /** @throws InputException unless the text is a finite decimal number */
    public static double parse(String text) {
        String number = text.strip().replace('\u2212', '-');
        if (DECIMAL.matcher(number).matches()) {
            double value = Double.parseDouble(number);
            if (Double.isFinite(value)) {
                return value;
            }
        }
        boolean comma = DECIMAL.matcher(number.replace(',', '.')).matches() && number.contains(",");
        throw new InputException(Tokens.quoted(text) + " is not a number" + (comma ? "; use a decimal point" : ""));
    }

    /** The shortest text that {@link #parse} reads back exactly, with no exponent. */
    public static String exact(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "" + value;
    }

    /** For people: rounded to so many significant digits, though never before the decimal point. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "" + value;
        }
        BigDecimal number = BigDecimal.valueOf(value);
        int whole = number.precision() - number.scale();
        return number.round(new MathContext(Math.max(digits, whole)))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** For people: rounded to so many places after the decimal point, without trailing zeros. */
    public static String decimals(double value, int places) {
        double scale = Math.pow(10, places);
        return exact(Math.rint(value * scale) / scale);
    }

    /** A position for a message, to the micrometre, such as {@code (1.5, 0, 20)}. */
    public static String point(double x, double y, double z) {
        return "(" + decimals(x, 3) + ", " + decimals(y, 3) + ", " + decimals(z, 3) + ")";
    }

    public static String point(Vector3dc point) {
        return point(point.x(), point.y(), point.z());
    }
}
