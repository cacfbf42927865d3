package org.ombre.ditherers.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.FieldLayer;

/**
 * Vector error diffusion over one layer, back and forth along the rows, holding two rows at a time.
 *
 * <p>A voxel takes the material that it is owed most of, among those that its mix has. The error goes to Floyd and
 * Steinberg's four neighbours, with their weights divided by the square of how much further away each is than on a square
 * grid. Neighbours outside the part get none, so an edge loses nothing. A little seeded noise in the choice, though not in
 * the error, keeps equal layers from stacking their drops into columns.
 */
final class Diffusion {
    /** Counting only half of a voxel's own fraction in the choice cancels the method's sharpening of edges. */
    private static final float OWN_SHARE = 0.5f;

    private static final float NOISE = 0.35f;
    /** Where a material is absent its error is only passed on, and must not pile up in a narrow place. */
    private static final float MAX_ERROR = 2;

    private final FieldLayer layer;
    private final SplittableRandom random;
    private final int materials;
    private final Spans spans;
    private final float ahead;
    private final float aboveBehind;
    private final float above;
    private final float aboveAhead;

    /** One row, with a spare voxel outside at each end. */
    private static final class Row {
        final boolean[] inside;
        final float[] fractions;
        final float[] errors;

        Row(int columns, int materials) {
            inside = new boolean[columns + 2];
            fractions = new float[inside.length * materials];
            errors = new float[fractions.length];
        }
    }

    Diffusion(FieldLayer layer, SplittableRandom random) {
        this.layer = layer;
        this.random = random;
        materials = layer.materialCount();
        spans = new Spans(materials);
        double aspect = layer.grid().pitchY() / layer.grid().pitchX();
        double diagonal = 2 / (aspect + 1 / aspect);
        ahead = (float) (7 * aspect);
        aboveBehind = (float) (3 * diagonal);
        above = (float) (5 / aspect);
        aboveAhead = (float) diagonal;
    }

    void dither(Drops drops) {
        Row current = new Row(drops.columns(), materials);
        Row next = new Row(drops.columns(), materials);
        read(0, current);
        for (int row = 0; row < drops.rows(); row++) {
            read(row + 1, next);
            int step = (row + layer.layer()) % 2 == 0 ? 1 : -1;
            for (int at = step > 0 ? 1 : drops.columns(); at >= 1 && at <= drops.columns(); at += step) {
                if (current.inside[at]) {
                    int chosen = choose(current, at * materials);
                    drops.set(at - 1, row, chosen);
                    spread(current, next, at, step, chosen);
                }
            }
            Row done = current;
            current = next;
            next = done;
        }
    }

    private void read(int row, Row into) {
        Arrays.fill(into.inside, false);
        Arrays.fill(into.errors, 0);
        if (row == layer.grid().rows()) {
            return;
        }
        layer.row(row, spans);
        for (int span = 0; span < spans.count(); span++) {
            int from = spans.from(span);
            int length = spans.to(span) - from;
            Arrays.fill(into.inside, from + 1, from + 1 + length, true);
            for (int material = 0; material < materials; material++) {
                double value = spans.value(span, material);
                double slope = length == 1 ? 0 : spans.slope(span, material);
                for (int at = 0; at < length; at++) {
                    into.fractions[(from + 1 + at) * materials + material] = (float) (value + at * slope);
                }
            }
        }
    }

    private int choose(Row row, int first) {
        int chosen = 0;
        float most = Float.NEGATIVE_INFINITY;
        for (int material = 0; material < materials; material++) {
            float fraction = row.fractions[first + material];
            if (fraction > 1e-6f) {
                float owed = row.errors[first + material] + OWN_SHARE * fraction + NOISE * random.nextFloat();
                chosen = owed > most ? material : chosen;
                most = owed > most ? owed : most;
            }
        }
        return chosen;
    }

    private void spread(Row current, Row next, int at, int step, int chosen) {
        float toAhead = current.inside[at + step] ? ahead : 0;
        float toAboveBehind = next.inside[at - step] ? aboveBehind : 0;
        float toAbove = next.inside[at] ? above : 0;
        float toAboveAhead = next.inside[at + step] ? aboveAhead : 0;
        float sum = toAhead + toAboveBehind + toAbove + toAboveAhead;
        float scale = sum == 0 ? 0 : 1 / sum;
        int stride = step * materials;
        for (int material = 0, here = at * materials; material < materials; material++, here++) {
            float error = current.errors[here] + current.fractions[here] - (material == chosen ? 1 : 0);
            float share = scale * (error > MAX_ERROR ? MAX_ERROR : error < -MAX_ERROR ? -MAX_ERROR : error);
            current.errors[here + stride] += share * toAhead;
            next.errors[here - stride] += share * toAboveBehind;
            next.errors[here] += share * toAbove;
            next.errors[here + stride] += share * toAboveAhead;
        }
    }
}
