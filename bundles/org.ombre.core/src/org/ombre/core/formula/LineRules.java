package org.ombre.core.formula;

import java.util.stream.IntStream;

/** Applies an operation to the {@link Line lines} of many pieces. For one thread. */
final class LineRules {
    private static final int ANGLES = 1024;
    private static final double ANGLE_STEP = 2 * Math.PI / ANGLES;
    private static final double[] SINES = IntStream.range(0, ANGLES)
            .mapToDouble(angle -> StrictMath.sin(angle * ANGLE_STEP))
            .toArray();
    /** Of a sine from the table, for each radian of the angle and one more. */
    private static final double SINE_ERROR = 1e-11;

    private static final int HIGHEST_WHOLE_POWER = 1024;

    private final Line first = new Line();
    private final Line second = new Line();
    private final Line third = new Line();
    private final Line inverse = new Line();

    /** The commonest operations have loops of their own, into which the compiler can inline them. */
    void apply(Operation operation, Line[] a, Line[] b, Line[] out, int count) {
        switch (operation) {
            case ADD -> add(a, b, out, count);
            case SUBTRACT -> subtract(a, b, out, count);
            case MULTIPLY -> multiply(a, b, out, count);
            case ABS -> abs(a, out, count);
            case MIN -> extreme(a, b, -1, out, count);
            case MAX -> extreme(a, b, 1, out, count);
            case LESS -> compare(a, b, 1, 0, out, count);
            case AT_MOST -> compare(a, b, 1, 1, out, count);
            case EQUAL -> compare(a, b, 0, 1, out, count);
            case SIN -> wave(a, 0, out, count);
            case COS -> wave(a, ANGLES / 4, out, count);
            default -> {
                for (int at = 0; at < count; at++) {
                    apply(operation, a[at], b[at], out[at]);
                }
            }
        }
    }

    static void scale(Line[] a, double factor, Line[] out, int count) {
        for (int at = 0; at < count; at++) {
            out[at].scale(a[at], factor);
        }
    }

    private static void add(Line[] a, Line[] b, Line[] out, int count) {
        for (int at = 0; at < count; at++) {
            out[at].add(a[at], b[at]);
        }
    }

    private static void subtract(Line[] a, Line[] b, Line[] out, int count) {
        for (int at = 0; at < count; at++) {
            out[at].subtract(a[at], b[at]);
        }
    }

    private static void multiply(Line[] a, Line[] b, Line[] out, int count) {
        for (int at = 0; at < count; at++) {
            out[at].multiply(a[at], b[at]);
        }
    }

    private static void abs(Line[] a, Line[] out, int count) {
        for (int at = 0; at < count; at++) {
            out[at].abs(a[at]);
        }
    }

    private static void extreme(Line[] a, Line[] b, double sign, Line[] out, int count) {
        for (int at = 0; at < count; at++) {
            out[at].extreme(a[at], b[at], sign);
        }
    }

    private static void compare(Line[] a, Line[] b, double under, double equal, Line[] out, int count) {
        for (int at = 0; at < count; at++) {
            out[at].compare(a[at], b[at], under, equal);
        }
    }

    private static void wave(Line[] a, int phase, Line[] out, int count) {
        for (int at = 0; at < count; at++) {
            wave(a[at], phase, out[at]);
        }
    }

    /** A table and three terms of a series are ten times as quick as StrictMath, and as repeatable. */
    private static void wave(Line a, int phase, Line out) {
        double radius = a.radius();
        double slack = SINE_ERROR * (1 + Math.abs(a.middle));
        if (radius + slack < 2) {
            double steps = Math.rint(a.middle * (1 / ANGLE_STEP));
            double rest = a.middle - steps * ANGLE_STEP;
            int angle = (int) (long) steps + phase;
            double sine = SINES[angle & ANGLES - 1];
            double cosine = SINES[angle + ANGLES / 4 & ANGLES - 1];
            double along = 1 - rest * rest / 2;
            double across = rest - rest * rest * rest * (1.0 / 6);
            double value = sine * along + cosine * across;
            double slope = cosine * along - sine * across;
            double bend = value * radius * radius / 4;
            double beyond = radius * radius * radius * (1.0 / 6) + slack * (1 + radius);
            out.set(value - bend, slope * a.rise, Math.abs(slope) * a.error + Math.abs(bend) + beyond);
        } else if (a.isFinite()) {
            out.set(0, 0, 1);
        } else {
            out.nothingBut(a.isNaN());
        }
    }

    private void apply(Operation operation, Line a, Line b, Line out) {
        // Products lose the sign of a zero, which only atan2 would show.
        if (a.isExact() && b.isExact() && (operation != Operation.ATAN2 || a.middle != 0)) {
            out.constant(operation.apply(a.middle, b.middle));
        } else if (!a.isFinite() || !b.isFinite()) {
            // NaN to the power of 0 is 1.
            out.nothingBut(b.isNaN() || a.isNaN() && (operation != Operation.POW || !b.mayFail()));
        } else {
            applyToFinite(operation, a, b, out);
        }
    }

    private void applyToFinite(Operation operation, Line a, Line b, Line out) {
        switch (operation) {
            case DIVIDE -> divide(a, b, out);
            case POW -> power(a, b, out);
            case MOD -> {
                divide(a, b, first);
                stairs(Operation.FLOOR, first, first);
                first.multiply(b, first);
                out.subtract(a, first);
            }
            case ATAN2 -> angle(a, b, out);
            case TAN -> {
                wave(a, 0, first);
                wave(a, ANGLES / 4, second);
                divide(first, second, out);
            }
            case ASIN, ACOS -> arcsine(operation, a, out);
            case ATAN -> arctangent(a, out);
            case TANH -> tanh(a, out);
            case SQRT -> root(a, out);
            case EXP -> exp(a, out);
            case LN -> ln(a, out);
            case LOG10 -> {
                ln(a, out);
                out.scale(out, 1 / StrictMath.log(10));
            }
            case FLOOR, CEIL, SIGN -> stairs(operation, a, out);
            default -> throw new IllegalArgumentException(operation + " has a loop of its own");
        }
    }

    private void divide(Line a, Line b, Line out) {
        double nearest = Math.abs(b.middle) - b.radius();
        if (!(nearest > 1 / Line.LARGEST)) {
            out.unknown();
        } else if (b.isExact()) {
            out.scale(a, 1 / b.middle);
            out.round();
        } else {
            // As shares of the middle, so that no cube overflows.
            double factor = 1 / b.middle;
            double least = nearest * Math.abs(factor);
            inverse.scale(b, factor);
            inverse.curve(inverse, 1, -1, 0, 2 / (least * least * least));
            if (inverse.error > 1 / least) {
                inverse.between(0, 1 / least);
            }
            inverse.scale(inverse, factor);
            out.multiply(a, inverse);
        }
    }

    private void power(Line base, Line exponent, Line out) {
        double power = exponent.middle;
        boolean isWhole = exponent.isExact() && power == Math.rint(power);
        if (isWhole && Math.abs(power) <= HIGHEST_WHOLE_POWER) {
            first.copy(base);
            second.constant(1);
            for (int bits = (int) Math.abs(power); bits != 0; bits >>= 1) {
                if ((bits & 1) != 0) {
                    second.multiply(second, first);
                }
                first.multiply(first, first);
            }
            if (power < 0) {
                first.constant(1);
                divide(first, second, out);
            } else {
                out.copy(second);
            }
        } else if (base.low() > 0) {
            ln(base, first);
            first.multiply(first, exponent);
            exp(first, out);
        } else if (!base.mayHold() && exponent.low() > 0) {
            out.constant(0);
        } else {
            out.nothingBut(base.high() < 0 && exponent.isExact() && !isWhole);
        }
    }

    /** Measured from the angle at the middle, from which the rest is a small arctangent. */
    private void angle(Line y, Line x, Line out) {
        first.scale(y, x.middle);
        third.scale(x, y.middle);
        first.subtract(first, third);
        second.scale(x, x.middle);
        third.scale(y, y.middle);
        second.add(second, third);
        divide(first, second, first);
        double most = Math.abs(first.middle) + first.radius();
        if (y.mayFail() && x.low() <= 0 || !(most < 1)) {
            out.between(-Math.PI, Math.PI);
        } else {
            double beyond = most * most * most / 3 + Line.ROUNDING;
            out.set(StrictMath.atan2(y.middle, x.middle) + first.middle, first.rise, first.error + beyond);
        }
    }

    private static void arcsine(Operation operation, Line a, Line out) {
        double most = Math.abs(a.middle) + a.radius();
        if (most >= 1) {
            out.nothingBut(Math.abs(a.middle) - a.radius() > 1);
            return;
        }
        double sign = operation == Operation.ASIN ? 1 : -1;
        double bend = most / ((1 - most * most) * Math.sqrt(1 - most * most));
        double slope = sign / Math.sqrt(1 - a.middle * a.middle);
        double side = a.mayFail() ? 0 : sign * a.middle;
        out.curve(a, operation.apply(a.middle, 0), slope, side > 0 ? 0 : -bend, side < 0 ? 0 : bend);
    }

    private static void arctangent(Line a, Line out) {
        double radius = a.radius();
        if (radius > 1 + Math.abs(a.middle) / 2) {
            out.between(StrictMath.atan(a.low()), StrictMath.atan(a.high()));
            return;
        }
        double nearest = Math.max(0, Math.abs(a.middle) - radius);
        double steepest = 1 / (1 + nearest * nearest);
        double slope = 1 / (1 + a.middle * a.middle);
        double bend = -2 * a.middle * slope * slope;
        double spread = 2 * steepest * Math.sqrt(steepest) * radius;
        out.curve(a, StrictMath.atan(a.middle), slope, bend - spread, bend + spread);
    }

    private static void tanh(Line a, Line out) {
        double radius = a.radius();
        if (radius > 0.5) {
            out.between(tanh(a.low()), tanh(a.high()));
        } else {
            double value = tanh(a.middle);
            double slope = 1 - value * value;
            // The third derivative is at most 2, and at most 4 times the first, which grows by under e within the
            // radius.
            double spread = Math.min(2, 11 * slope) * radius;
            out.curve(a, value, slope, -2 * value * slope - spread, -2 * value * slope + spread);
        }
        out.error += Line.ROUNDING;
    }

    private static double tanh(double value) {
        return 1 - 2 / (StrictMath.exp(2 * value) + 1);
    }

    private static void root(Line a, Line out) {
        double low = a.low();
        if (low > a.radius() / 8) {
            double root = Math.sqrt(a.middle);
            out.curve(a, root, 0.5 / root, -0.25 / (low * Math.sqrt(low)), 0);
        } else if (low >= 0) {
            out.between(Math.sqrt(low), Math.sqrt(a.high()));
        } else {
            out.nothingBut(a.high() < 0);
        }
    }

    private static void exp(Line a, Line out) {
        double radius = a.radius();
        if (radius <= 1) {
            double value = StrictMath.exp(a.middle);
            out.curve(a, value, value, 0, value * (1 + radius + radius * radius));
        } else {
            out.between(StrictMath.exp(a.low()), StrictMath.exp(a.high()));
        }
    }

    private static void ln(Line a, Line out) {
        double low = a.low();
        if (low > 0) {
            double least = low / a.middle;
            double value = StrictMath.log(a.middle);
            out.scale(a, Math.min(Line.LARGEST, 1 / a.middle));
            out.curve(out, value, 1, -1 / (least * least), 0);
            out.error += low > 1 / Line.LARGEST ? Line.ROUNDING : Double.POSITIVE_INFINITY;
        } else {
            out.nothingBut(a.high() < 0);
        }
    }

    /** For an operation that never falls, and is level between its jumps. */
    private static void stairs(Operation operation, Line a, Line out) {
        double radius = a.radius() + Line.ROUNDING * Math.abs(a.middle);
        double low = operation.apply(a.middle - radius, 0);
        double high = operation.apply(a.middle + radius, 0);
        if (!a.isFinite()) {
            out.unknown();
        } else if (low == high) {
            out.constant(low);
        } else {
            out.between(low, high);
        }
    }
}
