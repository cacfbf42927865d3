package org.ombre.designers.internal;

import java.util.function.Supplier;
import org.ombre.core.Lazy;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Spans;
import org.ombre.core.field.UniformField;

/**
 * The rows of a {@link BlendField}. Each field is asked only where it shows, and lines are multiplied only where both do.
 * There the errors of the weight, the product and the fields add up, so each gets a share of the tolerance.
 */
final class BlendRows implements RowSampler {
    private static final double PRODUCT_SHARE = 0.1;
    /** A closed form is cheap to follow closely; a distance from a mesh is not. */
    private static final double CHEAP_WEIGHT_SHARE = 0.1;

    private static final double DEAR_WEIGHT_SHARE = 0.4;
    /** As in {@link ProfiledField}, a step is placed to this share of the finest pitch. */
    private static final double STEP_ACCURACY = 0.1;

    private final Profile ramp;
    private final double productError;
    private final RowSampler scalars;
    private final RowSampler lowerAlone;
    private final RowSampler upperAlone;
    private final RowSampler lowerMixed;
    private final RowSampler upperMixed;
    private final Spans values = new Spans(1);
    private final Spans weights = new Spans(2);
    private final Spans below;
    private final Spans above;

    BlendRows(BlendField field, Grid grid, double tolerance) {
        ramp = field.ramp();
        below = new Spans(field.materialCount());
        above = new Spans(field.materialCount());
        productError = PRODUCT_SHARE * tolerance;
        double weightError =
                (field.scalar() instanceof RowFittedScalar ? CHEAP_WEIGHT_SHARE : DEAR_WEIGHT_SHARE) * tolerance;
        double fieldError = tolerance - weightError - productError;
        double step = stepError(field.scalar(), grid);
        lowerAlone = rows(field.lower(), grid, tolerance);
        lowerMixed = rows(field.lower(), grid, fieldError);
        if (field.upper() instanceof ProfiledField own
                && own.scalar() == field.scalar()
                && fadesBeyondItsStops(field, own)) {
            // A source that fades out beyond its last stop: one sampling serves for its mix and its weight. Its mix is
            // exact there, so the more of it shows, the more error is left for the weight.
            double[] last = new double[field.materialCount()];
            own.profile().mixAt(own.profile().extent().high(), last);
            double contrast = contrast(field.lower(), new UniformField(last));
            scalars = field.scalar()
                    .rows(
                            grid,
                            range -> Math.min(
                                    allowed(own.profile(), range, step, tolerance),
                                    allowed(
                                            ramp,
                                            range,
                                            step,
                                            (weightError + field.weight(range.high()) * fieldError) / contrast)));
            upperAlone = fromValues(own.profile());
            upperMixed = upperAlone;
        } else {
            double error = weightError / contrast(field.lower(), field.upper());
            scalars = field.scalar().rows(grid, range -> allowed(ramp, range, step, error));
            upperAlone = rows(field.upper(), grid, tolerance);
            upperMixed = rows(field.upper(), grid, fieldError);
        }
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
                lowerMixed.sample(row, layer, start, stop, below);
                upperMixed.sample(row, layer, start, stop, above);
                merge(first, stop, out);
            } else {
                (side < 0 ? lowerAlone : upperAlone).sample(row, layer, start, stop, out);
            }
            first = end;
        }
    }

    /** Not so for a mask whose edge lies among the stops, although the two may share a named scalar. */
    private static boolean fadesBeyondItsStops(BlendField field, ProfiledField upper) {
        Interval ramp = field.ramp().extent();
        return ramp.low() >= upper.profile().extent().high() && field.weight(ramp.high()) == 0;
    }

    /** Fields of other kinds cannot be asked for less than the usual tolerance. */
    private static RowSampler rows(Field field, Grid grid, double tolerance) {
        if (field instanceof BlendField blend) {
            return new Deferred(() -> new BlendRows(blend, grid, tolerance));
        }
        if (field instanceof ProfiledField profiled && tolerance < Field.TOLERANCE) {
            return new Deferred(() -> {
                double step = stepError(profiled.scalar(), grid);
                RowSampler scalars =
                        profiled.scalar().rows(grid, range -> allowed(profiled.profile(), range, step, tolerance));
                Spans buffer = new Spans(1);
                return (row, layer, from, to, out) -> {
                    buffer.clear();
                    scalars.sample(row, layer, from, to, buffer);
                    profiled.profile().map(buffer, out);
                };
            });
        }
        return new Deferred(() -> field.rows(grid));
    }

    /** Made on first use, since most combinations of nested layers never occur. */
    private record Deferred(Lazy<RowSampler> rows) implements RowSampler {
        Deferred(Supplier<RowSampler> source) {
            this(new Lazy<>(source));
        }

        @Override
        public void sample(int row, int layer, int from, int to, Spans out) {
            rows.get().sample(row, layer, from, to, out);
        }
    }

    /** The error in a scalar that moves a step by its share of the finest pitch. */
    private static double stepError(ScalarField scalar, Grid grid) {
        return STEP_ACCURACY * scalar.slope() * Math.min(grid.pitchX(), Math.min(grid.pitchY(), grid.pitchZ()));
    }

    /** The error allowed in a scalar, for a given error in its profile. */
    private static double allowed(Profile profile, Interval range, double stepError, double error) {
        return Math.max(Math.min(1, error / Field.TOLERANCE) * stepError, error / profile.steepest(range));
    }

    /** The most by which a fraction can differ between two fields, which is what an error of the weight is worth. */
    private static double contrast(Field first, Field second) {
        double contrast = Field.TOLERANCE;
        for (int material = 0; material < first.materialCount(); material++) {
            Interval a = fractions(first, material);
            Interval b = fractions(second, material);
            contrast = Math.max(contrast, Math.max(a.high() - b.low(), b.high() - a.low()));
        }
        return contrast;
    }

    private static Interval fractions(Field field, int material) {
        if (field instanceof BlendField blend) {
            return fractions(blend.lower(), material).union(fractions(blend.upper(), material));
        }
        if (field instanceof UniformField) {
            double[] mix = new double[field.materialCount()];
            field.fractionsAt(0, 0, 0, mix);
            return Interval.around(mix[material], 0);
        }
        return field instanceof ProfiledField profiled ? profiled.profile().range(material) : new Interval(0, 1);
    }

    private RowSampler fromValues(Profile profile) {
        Spans cut = new Spans(1);
        return (row, layer, from, to, out) -> {
            cut.clear();
            for (int span = 0; span < values.count() && values.from(span) < to; span++) {
                int start = Math.max(from, values.from(span));
                if (start < values.to(span)) {
                    cut.set(
                            cut.add(start, Math.min(to, values.to(span))),
                            0,
                            values.valueAt(span, 0, start),
                            values.slope(span, 0));
                }
            }
            profile.map(cut, out);
        };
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
            double weight = weights.valueAt(w, 1, from);
            double weightSlope = weights.slope(w, 1);
            // A product of lines is a parabola, which strays from its chord by a quarter of bend × length².
            double bend = 0;
            for (int material = 0; material < below.channels(); material++) {
                bend = Math.max(bend, Math.abs(weightSlope * (above.slope(a, material) - below.slope(b, material))));
            }
            if (bend * (to - 1 - from) * (to - 1 - from) > 4 * productError) {
                to = from + 1 + (int) Math.sqrt(4 * productError / bend);
            }
            int span = out.add(from, to);
            for (int material = 0; material < below.channels(); material++) {
                double base = below.valueAt(b, material, from);
                double gap = above.valueAt(a, material, from) - base;
                double gapSlope = above.slope(a, material) - below.slope(b, material);
                out.set(
                        span,
                        material,
                        base + weight * gap,
                        below.slope(b, material)
                                + weight * gapSlope
                                + weightSlope * (gap + gapSlope * (to - 1 - from)));
            }
            from = to;
            w += from == weights.to(w) ? 1 : 0;
            b += from == below.to(b) ? 1 : 0;
            a += from == above.to(a) ? 1 : 0;
        }
    }
}
