package org.ombre.designers.internal;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** A rule of mixtures: some function of the property averages by volume. */
enum MixingRule {
    /** Voigt's upper bound. */
    LINEAR(value -> value),
    /** Reuss's lower bound. */
    INVERSE(value -> -1 / value),
    LOGARITHMIC(StrictMath::log),
    /** For a refractive index. */
    LORENTZ_LORENZ(value -> (value * value - 1) / (value * value + 2));

    private final DoubleUnaryOperator averaged;

    MixingRule(DoubleUnaryOperator averaged) {
        this.averaged = averaged;
    }

    static MixingRule named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Rises with the value. */
    double averaged(double value) {
        return averaged.applyAsDouble(value);
    }

    boolean allows(double value) {
        return this == LINEAR || value > 0;
    }
}
