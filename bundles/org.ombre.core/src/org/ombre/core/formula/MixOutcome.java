package org.ombre.core.formula;

import java.util.Arrays;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;

/** The mix that a {@link MixRule} makes. Both ends of a piece are true mixes, so all that lies between them is too. */
final class MixOutcome implements Outcome {
    /** Leaves a little for what later stages round. */
    private static final double ALLOWED = 0.98 * Field.TOLERANCE;

    private final MixRule rule;
    private final int[] materials;

    MixOutcome(MixRule rule) {
        this.rule = rule;
        materials = rule.materials();
    }

    @Override
    public int channels() {
        return rule.materialCount();
    }

    @Override
    public double fit(Line[] formulas, double[] first, double[] last) {
        double error = 0;
        for (Line formula : formulas) {
            error += clampedError(formula);
        }
        if (error > ALLOWED && rule.hasRest() && formulas.length == 1) {
            return error / ALLOWED;
        }
        Arrays.fill(first, 0);
        Arrays.fill(last, 0);
        for (int formula = 0; formula < formulas.length; formula++) {
            Line line = formulas[formula];
            first[materials[formula]] = MixRule.clamp(line.middle - line.rise);
            last[materials[formula]] = MixRule.clamp(line.middle + line.rise);
        }
        double firstSum = rule.complete(first);
        double lastSum = rule.complete(last);
        double least = firstSum < lastSum ? firstSum : lastSum;
        double most = firstSum + lastSum - least;
        if (rule.hasRest() && least <= 1) {
            return (most > 1 ? error + most - 1 : error) / ALLOWED;
        }
        if (most == 0 && error == 0) {
            return 0;
        }
        // A quotient of lines strays from its chord by at most its change, times a quarter of the divisor's relative
        // change.
        double change = 0;
        for (int material : materials) {
            change = Math.max(change, Math.abs(last[material] - first[material]));
        }
        double divisor = Math.max(rule.hasRest() ? 1 : 0, least - error);
        return (error + change * (most - least) / 4) / divisor / ALLOWED;
    }

    @Override
    public double allowed(Interval range) {
        return range.low() >= 1 || range.high() <= 0 ? Double.POSITIVE_INFINITY : ALLOWED / materials.length;
    }

    /** How far a formula that is kept between 0 and 1 can be from the chord between its ends, which are kept so too. */
    private static double clampedError(Line line) {
        double beyond = Math.abs(line.middle - 0.5) - 0.5;
        double rise = Math.abs(line.rise);
        if (beyond + rise <= 0) {
            return line.error;
        }
        return line.isExact() || line.isNaN() || beyond >= rise + line.error ? 0 : line.error + beyond + rise;
    }
}
