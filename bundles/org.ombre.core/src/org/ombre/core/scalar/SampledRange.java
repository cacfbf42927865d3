package org.ombre.core.scalar;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Random;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.core.field.Interval;
import org.ombre.core.field.ScalarField;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.Surface;

/**
 * Finds the values that a scalar takes in a part, for choosing stops and levels. A field's own bounds can be far wider.
 *
 * @since 1.2
 */
public final class SampledRange {
    private static final int LINES = 2000;
    private static final int STEPS = 8;

    private SampledRange() {}

    /**
     * From points on lines through the part, which start all over its surface, so thin walls count too. A narrow peak can
     * be missed. Empty if no value is finite.
     */
    public static Optional<Interval> of(ScalarField scalar, Shape shape, Work work) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        Random random = new Random(1);
        for (Surface.Entry line : shape.surface().entries(LINES)) {
            work.checkCancelled();
            for (int step = 0; step <= STEPS; step++) {
                // Even steps could fall in time with a periodic formula.
                double share = step == 0 || step == STEPS ? step / STEPS : random.nextDouble();
                Vector3d at = line.start().fma(line.length() * share, line.heading(), new Vector3d());
                double value = at.isFinite() ? scalar.valueAt(at.x, at.y, at.z) : Double.NaN;
                if (Double.isFinite(value)) {
                    values.accept(value);
                }
            }
        }
        return values.getCount() == 0 ? Optional.empty() : Optional.of(rounded(values.getMin(), values.getMax()));
    }

    /** Such as {@code 0 to 4.5 mm}; a constant is one number. */
    public static String describe(Interval range, String unit) {
        String text = range.width() == 0
                ? Numbers.rounded(range.low(), 6)
                : Numbers.exact(range.low()) + " to " + Numbers.exact(range.high());
        return (text + " " + unit).strip();
    }

    /** To three digits of its width, since no more are known. */
    private static Interval rounded(double low, double high) {
        if (low == high) {
            return new Interval(low, high);
        }
        int decimals = 2 - (int) Math.floor(Math.log10(high / 2 - low / 2) + Math.log10(2));
        return new Interval(round(low, decimals), round(high, decimals));
    }

    private static double round(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
