package org.ombre.designers.internal;

import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Spans;
import org.ombre.geometry.Box;

/**
 * One field over another, by a weight.
 *
 * <p>Rows ask each field only where it shows, and multiply lines only where both do.
 *
 * @param ramp turns the scalar into two shares: the lower field's and the upper's
 */
record BlendField(Field lower, Field upper, ScalarField scalar, Profile ramp) implements Field {
    static final double[] LOWER = {1, 0};
    static final double[] UPPER = {0, 1};

    /** The fields' own errors average, and these two add to them. */
    private static final double WEIGHT_ERROR = 0.4 * TOLERANCE;

    private static final double PRODUCT_ERROR = 0.1 * TOLERANCE;
    /** As in {@link ProfiledField}, a sharp edge is placed to this share of the finest pitch. */
    private static final double STEP_ACCURACY = 0.1;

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
        return new Rows(grid);
    }

    private double weight(double value) {
        double[] shares = new double[2];
        ramp.mixAt(value, shares);
        return shares[1];
    }

    private final class Rows implements RowSampler {
        private final RowSampler scalars;
        private final RowSampler lowerRows;
        private final RowSampler upperRows;
        private final Spans values = new Spans(1);
        private final Spans weights = new Spans(2);
        private final Spans below = new Spans(materialCount());
        private final Spans above = new Spans(materialCount());

        Rows(Grid grid) {
            double finest = STEP_ACCURACY * Math.min(grid.pitchX(), Math.min(grid.pitchY(), grid.pitchZ()));
            scalars = scalar.rows(grid, range -> {
                double steepest = ramp.steepest(range);
                return Double.isInfinite(steepest) ? finest : WEIGHT_ERROR / steepest;
            });
            lowerRows = lower.rows(grid);
            upperRows = upper.rows(grid);
        }

        @Override
        public void sample(int row, int layer, int from, int to, Spans out) {
            values.clear();
            weights.clear();
            scalars.sample(row, layer, from, to, values);
            ramp.map(values, weights);
            for (int first = 0, end = 1; first < weights.count(); end++) {
                int side = side(first);
                if (end < weights.count() && side(end) == side) {
                    continue;
                }
                int start = weights.from(first);
                int stop = weights.to(end - 1);
                if (side == 0) {
                    below.clear();
                    above.clear();
                    lowerRows.sample(row, layer, start, stop, below);
                    upperRows.sample(row, layer, start, stop, above);
                    merge(first, stop, out);
                } else {
                    (side < 0 ? lowerRows : upperRows).sample(row, layer, start, stop, out);
                }
                first = end;
            }
        }

        /** -1 where only the lower field shows, 1 where only the upper does, and otherwise 0. */
        private int side(int span) {
            double weight = weights.value(span, 1);
            return weights.slope(span, 1) != 0 ? 0 : weight == 0 ? -1 : weight == 1 ? 1 : 0;
        }

        private void merge(int firstWeight, int stop, Spans out) {
            int w = firstWeight;
            int b = 0;
            int a = 0;
            for (int from = weights.from(w); from < stop; ) {
                int to = Math.min(weights.to(w), Math.min(below.to(b), above.to(a)));
                // A product of lines is a parabola, which strays from its chord by a quarter of bend × length².
                double bend = 0;
                for (int material = 0; material < below.channels(); material++) {
                    bend = Math.max(
                            bend,
                            Math.abs(weights.slope(w, 1) * (above.slope(a, material) - below.slope(b, material))));
                }
                if (bend * (to - 1 - from) * (to - 1 - from) > 4 * PRODUCT_ERROR) {
                    to = from + 1 + (int) Math.sqrt(4 * PRODUCT_ERROR / bend);
                }
                int span = out.add(from, to);
                int steps = to - 1 - from;
                double weight = weights.valueAt(w, 1, from);
                double weightSlope = weights.slope(w, 1);
                for (int material = 0; material < below.channels(); material++) {
                    double base = below.valueAt(b, material, from);
                    double gap = above.valueAt(a, material, from) - base;
                    double gapSlope = above.slope(a, material) - below.slope(b, material);
                    out.set(
                            span,
                            material,
                            base + weight * gap,
                            below.slope(b, material) + weight * gapSlope + weightSlope * (gap + gapSlope * steps));
                }
                from = to;
                w += from == weights.to(w) ? 1 : 0;
                b += from == below.to(b) ? 1 : 0;
                a += from == above.to(a) ? 1 : 0;
            }
        }
    }
}
