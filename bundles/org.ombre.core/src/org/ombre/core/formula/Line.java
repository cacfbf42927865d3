package org.ombre.core.formula;

/**
 * What a term does along a piece of a row: it stays within {@code error} of {@code middle + rise * t}, as t goes from -1 in
 * the first column to 1 in the last. This is affine arithmetic with one symbol. Each operation overwrites its receiver,
 * which may be one of the operands.
 *
 * <p>An error of 0 means a constant, with the bits that {@link Expression#evaluate} gives. A finite error vouches that the
 * term is finite. With any other error nothing is known, unless the middle is NaN: then the term is NaN throughout.
 */
final class Line {
    /** Sums of numbers under this cannot overflow. */
    static final double LARGEST = 1e300;
    /** Covers the rounding of a result, as a share of its size. */
    static final double ROUNDING = 1e-13;

    double middle;
    double rise;
    double error;

    static Line of(double constant) {
        Line line = new Line();
        line.constant(constant);
        return line;
    }

    double radius() {
        return Math.abs(rise) + error;
    }

    double low() {
        return middle - radius();
    }

    double high() {
        return middle + radius();
    }

    boolean isExact() {
        return error == 0;
    }

    boolean isNaN() {
        return Double.isNaN(middle);
    }

    boolean isFinite() {
        return Math.abs(middle) + radius() < LARGEST;
    }

    void set(double newMiddle, double newRise, double newError) {
        middle = newMiddle;
        rise = newRise;
        error = newError;
    }

    void copy(Line other) {
        set(other.middle, other.rise, other.error);
    }

    void unknown() {
        set(0, 0, Double.POSITIVE_INFINITY);
    }

    void constant(double value) {
        if (Math.abs(value) > LARGEST) {
            unknown();
        } else {
            set(value, 0, 0);
        }
    }

    void between(double low, double high) {
        double size = Math.abs(low) + Math.abs(high);
        if (size < LARGEST) {
            set((low + high) / 2, 0, (high - low) / 2 + ROUNDING * size + Double.MIN_NORMAL);
        } else {
            unknown();
        }
    }

    /** Marks a result whose bits may differ from those of the operation that it stands for. */
    void round() {
        error += ROUNDING * Math.abs(middle) + Double.MIN_NORMAL;
    }

    void add(Line a, Line b) {
        setSum(a.middle + b.middle, a.rise + b.rise, a.error + b.error);
    }

    void subtract(Line a, Line b) {
        setSum(a.middle - b.middle, a.rise - b.rise, a.error + b.error);
    }

    /** A large constant can round away all of a small term, which a later difference would show. */
    private void setSum(double sum, double newRise, double errors) {
        set(sum, newRise, errors == 0 ? 0 : errors + ROUNDING * Math.abs(sum));
    }

    void scale(Line a, double factor) {
        if ((Math.abs(a.middle) + Math.abs(a.rise)) * Math.abs(factor) > LARGEST) {
            unknown();
        } else {
            set(a.middle * factor, a.rise * factor, a.error * Math.abs(factor));
        }
    }

    void multiply(Line a, Line b) {
        double sizeA = Math.abs(a.middle) + Math.abs(a.rise);
        double sizeB = Math.abs(b.middle) + Math.abs(b.rise);
        if (sizeA * sizeB > LARGEST) {
            unknown();
            return;
        }
        // The square of t lies within a half of a half.
        double bend = a.rise * b.rise / 2;
        set(
                a.middle * b.middle + bend,
                a.middle * b.rise + b.middle * a.rise,
                Math.abs(bend) + a.error * sizeB + b.error * (sizeA + a.error));
    }

    void abs(Line a) {
        double radius = a.radius();
        if (Math.abs(a.middle) >= radius) {
            set(Math.abs(a.middle), a.middle < 0 ? -a.rise : a.rise, a.error);
        } else if (radius < LARGEST) {
            double slope = a.middle / radius;
            double gap = (radius - slope * a.middle) / 2;
            set(slope * a.middle + gap, slope * a.rise, Math.abs(slope) * a.error + gap);
        } else {
            nothingBut(a.isNaN());
        }
    }

    /** @param sign 1 for the greater of the two, -1 for the lesser */
    void extreme(Line a, Line b, double sign) {
        double lead = sign * (a.middle - b.middle);
        double radius = Math.abs(a.rise - b.rise) + a.error + b.error;
        if (lead >= radius) {
            copy(a);
        } else if (-lead >= radius) {
            copy(b);
        } else if (radius < LARGEST) {
            double share = (1 + lead / radius) / 2;
            double gap = (radius - lead * (lead / radius)) / 4;
            set(
                    b.middle + share * (a.middle - b.middle) + sign * gap,
                    b.rise + share * (a.rise - b.rise),
                    b.error + share * (a.error - b.error) + gap);
        } else {
            nothingBut(Double.isNaN(lead));
        }
    }

    /** The truth of a comparison, from what it is where a is under b and where they are equal. Otherwise it is false. */
    void compare(Line a, Line b, double under, double equal) {
        double lead = a.middle - b.middle;
        double errors = a.error + b.error;
        double radius = Math.abs(a.rise - b.rise) + errors + ROUNDING * Math.abs(a.middle);
        boolean isDecided = errors == 0 | Math.abs(lead) > radius | Double.isNaN(lead);
        double truth = lead < 0 ? under : lead == 0 ? equal : 0;
        set(isDecided ? truth : 0.5, 0, isDecided ? 0 : 0.5);
    }

    /** As a condition: whether it may be other than 0. */
    boolean mayHold() {
        return middle != 0 || error != 0;
    }

    boolean mayFail() {
        return !(Math.abs(middle) > radius()) && !isNaN();
    }

    /** A branch that the condition rules out is not read. */
    void choose(Line condition, Line then, Line otherwise) {
        if (!condition.mayHold()) {
            copy(otherwise);
        } else if (!condition.mayFail()) {
            copy(then);
        } else if (then.isFinite() && otherwise.isFinite()) {
            double gap = Math.abs(then.middle - otherwise.middle) + Math.abs(then.rise - otherwise.rise);
            set(
                    (then.middle + otherwise.middle) / 2,
                    (then.rise + otherwise.rise) / 2,
                    gap / 2 + (then.error > otherwise.error ? then.error : otherwise.error));
        } else {
            nothingBut(then.isNaN() && otherwise.isNaN());
        }
    }

    /**
     * A smooth function of a finite line, by Taylor's theorem.
     *
     * @param value and {@code slope} are the function's at the line's middle
     * @param leastBend and {@code mostBend} bound its second derivative over the line's range
     */
    void curve(Line a, double value, double slope, double leastBend, double mostBend) {
        double radius = a.radius();
        double under = leastBend > 0 ? 0 : leastBend * radius * radius / 4;
        double over = mostBend < 0 ? 0 : mostBend * radius * radius / 4;
        set(value + over + under, slope * a.rise, Math.abs(slope) * a.error + over - under);
        round();
        if (!isFinite()) {
            unknown();
        }
    }

    /** NaN throughout, or else unknown. */
    void nothingBut(boolean isNaN) {
        set(isNaN ? Double.NaN : 0, 0, Double.POSITIVE_INFINITY);
    }
}
