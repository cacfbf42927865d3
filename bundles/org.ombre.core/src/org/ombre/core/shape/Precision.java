package org.ombre.core.shape;

import java.util.function.DoubleUnaryOperator;
import org.ombre.geometry.Box;

/** How closely a geometry without triangles is followed. */
final class Precision {
    /** In mm. */
    private static final double CHORD = 0.005;

    /** A few rounding steps of single precision, as for triangles, so that the two kinds of part agree where they touch. */
    private static final double ROUNDING = 3e-7;

    private Precision() {}

    /** How far straight edges may stray from the surface of a part: less for one under 10 mm across, more above 5 m. */
    static double chord(double size) {
        return Math.max(Math.min(CHORD, size / 2000), size / 1e6);
    }

    /** How far a sample point is moved along an axis, so that it does not lie on a face. */
    static double nudge(Box bounds, int axis) {
        return ROUNDING * Math.max(Math.abs(bounds.min(axis)), Math.abs(bounds.max(axis)));
    }

    /** Between 0 and 1, where a function changes from positive to not, or back; it must do so between those ends. */
    static double crossing(DoubleUnaryOperator function, double atStart, double atEnd) {
        double low = 0;
        double high = 1;
        double atLow = atStart;
        double atHigh = atEnd;
        double close = 1e-9 * Math.abs(atStart - atEnd);
        for (int step = 0; step < 60 && high - low > 1e-8; step++) {
            // The secant is quick on a smooth surface, and halving makes progress on any.
            double secant = low + (high - low) * atLow / (atLow - atHigh);
            double middle = step % 3 < 2 && secant > low && secant < high ? secant : (low + high) / 2;
            double value = function.applyAsDouble(middle);
            if (value != 0 && Math.abs(value) <= close) {
                return middle;
            }
            if (value > 0 == atStart > 0) {
                low = middle;
                atLow = value;
            } else {
                high = middle;
                atHigh = value;
            }
        }
        return (low + high) / 2;
    }
}
