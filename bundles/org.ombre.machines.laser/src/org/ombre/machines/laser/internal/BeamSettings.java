package org.ombre.machines.laser.internal;

import org.ombre.core.InputException;
import org.ombre.core.extension.Settings;

/**
 * The settings of laser-hatch's beam. Each is one number, one for each material, or a curve from the first to the last.
 *
 * @param powers in W
 * @param speeds in mm/s
 */
record BeamSettings(double[] powers, double[] speeds) {
    static BeamSettings of(Settings settings) {
        return new BeamSettings(numbers(settings, "power"), numbers(settings, "speed"));
    }

    double power(double[] shares) {
        return forMix(powers, shares);
    }

    double speed(double[] shares) {
        return forMix(speeds, shares);
    }

    private static double[] numbers(Settings settings, String key) {
        if (!settings.has(key)) {
            throw new InputException("setting '" + key + "': give at least one number");
        }
        return settings.numbers(key);
    }

    /** The mean of one value for each material, or else read off the curve. */
    private static double forMix(double[] values, double[] shares) {
        double sum = 0;
        double mean = 0;
        for (int material = 0; material < shares.length; material++) {
            sum += shares[material];
            mean += shares[material] * (values.length == shares.length ? values[material] : material);
        }
        if (values.length == shares.length) {
            return mean / sum;
        }
        double place = mean / sum / Math.max(1, shares.length - 1) * (values.length - 1);
        int below = (int) place;
        return values[below] + (place - below) * (values[Math.min(values.length - 1, below + 1)] - values[below]);
    }
}
