package org.ombre.machines.laser.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.toolpaths.AllowedMixes;

/**
 * Numbers bands of mixes, the same in every layer and job. The running sums of the fractions are rounded to whole steps and
 * taken as digits, so with two materials the number is the first one's count of steps. Thread-safe.
 */
final class Bands {
    /** Keeps round fractions, which designs are full of, off the borders between bands. */
    private static final double OFF_BORDER = 1e-4;

    /** Just over what a label rounds off a fraction. */
    private static final double LABEL_ROUNDING = 6e-4;

    private final int materials;
    private final int steps;
    private final Map<Long, double[]> mixes = new ConcurrentHashMap<>();

    Bands(int materials, double mixStep) {
        this.materials = materials;
        steps = steps(mixStep);
        if (materials > mostMaterials(mixStep, Long.MAX_VALUE)) {
            throw new InputException("setting 'mix-step': " + materials + " materials make too many bands; raise it");
        }
    }

    /** With so many, every band's number stays under a limit. */
    static int mostMaterials(double mixStep, double limit) {
        return 1 + (int) (Math.log(limit) / Math.log(steps(mixStep) + 1));
    }

    private static int steps(double mixStep) {
        return (int) Math.round(1 / mixStep);
    }

    double step() {
        return 1.0 / steps;
    }

    /** A mix on the border between two bands goes to the one with more of the first materials. */
    long of(double[] mix) {
        return rounded(mix, OFF_BORDER);
    }

    /** What is laid for the other band, if a mix lies on the border between two and does not stand for its own. */
    Optional<double[]> acrossBorder(double[] mix) {
        long other = rounded(mix, -OFF_BORDER);
        return other == of(mix) || !differ(mix, mix(of(mix))) ? Optional.empty() : Optional.of(mix(other));
    }

    private long rounded(double[] mix, double lean) {
        long band = 0;
        double sum = 0;
        for (int material = 0; material < materials - 1; material++) {
            sum += Math.max(0, mix[material]);
            band = band * (steps + 1) + Math.min(steps, (int) (sum * steps + 0.5 + lean));
        }
        return band;
    }

    /** Where the design keeps out of a range but its band's middle would not, the band next to that. */
    long of(double[] mix, ForbiddenMixes forbidden) {
        long band = of(mix);
        if (forbidden.isEmpty() || forbidden.rangeOf(mix, ForbiddenMixes.MARGIN).isPresent()) {
            return band;
        }
        return AllowedMixes.isAllowed(forbidden, mix(band))
                ? band
                : of(AllowedMixes.near(forbidden, middle(band), mix, step(), 1));
    }

    /** Lets a mix stand for its band, if a label can tell it from the middle. Call it before the bands are used. */
    void standFor(double[] mix) {
        if (differ(mix, middle(of(mix)))) {
            mixes.put(of(mix), mix);
        }
    }

    private boolean differ(double[] mix, double[] other) {
        return IntStream.range(0, materials).anyMatch(at -> Math.abs(mix[at] - other[at]) > LABEL_ROUNDING);
    }

    /** What is laid for a band: its middle, unless another mix stands for it. Shared, and not to be changed. */
    double[] mix(long band) {
        return mixes.computeIfAbsent(band, this::middle);
    }

    private double[] middle(long band) {
        double[] mix = new double[materials];
        long digits = band;
        long above = steps;
        for (int material = materials - 1; material >= 0; material--, digits /= steps + 1) {
            long below = digits % (steps + 1);
            mix[material] = (above - below) / (double) steps;
            above = below;
        }
        return mix;
    }
}
