package org.ombre.core.formula;

import java.util.function.ToDoubleFunction;
import org.ombre.core.field.Interval;

/** One formula's value as it is. */
record ScalarOutcome(ToDoubleFunction<Interval> tolerance) implements Outcome {
    @Override
    public int channels() {
        return 1;
    }

    @Override
    public double fit(Line[] formulas, double[] first, double[] last) {
        Line line = formulas[0];
        if (line.isExact() || line.isNaN()) {
            first[0] = line.middle;
            last[0] = line.middle;
            return 0;
        }
        first[0] = line.middle - line.rise;
        last[0] = line.middle + line.rise;
        return line.isFinite() ? line.error / allowed(new Interval(line.low(), line.high())) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double allowed(Interval range) {
        return tolerance.applyAsDouble(range);
    }
}
