package org.ombre.ui.gef.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Round numbers for axes, scale bars and snapping. */
public final class Ticks {
    private Ticks() {}

    /** The least of 1, 2 and 5 times a power of ten that is no less than a positive value. */
    public static double atLeast(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
    }

    /** The nearest multiple of a round step, without binary noise in its digits. */
    public static double snap(double value, double step) {
        return new BigDecimal(step, new MathContext(3))
                .multiply(BigDecimal.valueOf(Math.round(value / step)))
                .doubleValue();
    }
}
