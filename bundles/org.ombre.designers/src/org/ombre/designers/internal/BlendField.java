package org.ombre.designers.internal;

import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Turn;
import org.ombre.geometry.Box;

/**
 * One field over another, by a weight.
 *
 * @param ramp turns the scalar into two shares: the lower field's and the upper's
 */
record BlendField(Field lower, Field upper, ScalarField scalar, Profile ramp) implements Field {
    static final double[] LOWER = {1, 0};
    static final double[] UPPER = {0, 1};

    /** From one field to the other in a straight line, as the scalar rises. */
    static Profile ramp(double from, double[] first, double to, double[] second) {
        return new Profile(new double[] {from, to}, new double[][] {first, second});
    }

    @Override
    public int materialCount() {
        return lower.materialCount();
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        double weight = weight(scalar.valueAt(x, y, z));
        (weight == 1 ? upper : lower).fractionsAt(x, y, z, fractions);
        if (weight > 0 && weight < 1) {
            double[] above = new double[materialCount()];
            upper.fractionsAt(x, y, z, above);
            for (int material = 0; material < above.length; material++) {
                fractions[material] += weight * (above[material] - fractions[material]);
            }
        }
    }

    @Override
    public boolean isConstant(Box box) {
        Interval range = scalar.range(box);
        if (ramp.steepest(range) != 0) {
            return false;
        }
        double weight = weight(range.low());
        return (weight == 1 || lower.isConstant(box)) && (weight == 0 || upper.isConstant(box));
    }

    @Override
    public RowSampler rows(Grid grid) {
        return new BlendRows(this, grid, TOLERANCE);
    }

    @Override
    public Field turned(Turn turn) {
        return new BlendField(turn.of(lower), turn.of(upper), turn.of(scalar), ramp);
    }

    /** The upper field's share at a value of the scalar. */
    double weight(double value) {
        double[] shares = new double[2];
        ramp.mixAt(value, shares);
        return shares[1];
    }
}
