package org.ombre.machines.laser.internal;

import java.util.Arrays;
import java.util.Optional;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.toolpaths.AllowedMixes;

/**
 * One part's mixes in one layer, from rows of samples, which a field gives far faster than single points. Where samples
 * differ much the field itself is asked, so a step stays sharp. Not thread-safe.
 */
final class LayerMixes {
    /** Fractions that differ by less are equal but for rounding. */
    private static final double SAME = 1e-7;

    private final Field field;
    private final Grid grid;
    private final RowSampler sampler;
    private final int layer;
    private final double sharp;
    private final ForbiddenMixes forbidden;
    private final int materials;
    private final float[][] rows;
    private final Spans spans;
    /** The first sample, and whether all others equal it. */
    private double[] first = {};

    private boolean isUniform = true;

    /** @param sharp a larger difference between neighbouring samples is not interpolated */
    LayerMixes(Field field, Grid grid, RowSampler sampler, int layer, double sharp, ForbiddenMixes forbidden) {
        this.forbidden = forbidden;
        this.field = field;
        this.grid = grid;
        this.sampler = sampler;
        this.layer = layer;
        this.sharp = sharp;
        materials = field.materialCount();
        rows = new float[grid.rows()][0];
        spans = new Spans(materials);
    }

    double pitch() {
        return grid.pitchX();
    }

    /** Samples a stretch of a row. Nothing else may be asked for. */
    void load(int row, int from, int to) {
        rows[row] = new float[materials * grid.columns()];
        spans.clear();
        sampler.sample(row, layer, from, to, spans);
        for (int span = 0; span < spans.count(); span++) {
            compareWithFirst(span);
            for (int material = 0; material < materials; material++) {
                for (int column = spans.from(span); column < spans.to(span); column++) {
                    rows[row][materials * column + material] = (float) spans.valueAt(span, material, column);
                }
            }
        }
    }

    /** The mix of all samples that were loaded, if they have only one. */
    Optional<double[]> onlyMix() {
        return isUniform && first.length > 0 ? Optional.of(first) : Optional.empty();
    }

    private void compareWithFirst(int span) {
        if (first.length == 0) {
            first = new double[materials];
            Arrays.setAll(first, material -> spans.value(span, material));
        }
        for (int material = 0; material < materials && isUniform; material++) {
            isUniform = Math.abs(spans.value(span, material) - first[material]) < SAME
                    && Math.abs(spans.valueAt(span, material, spans.to(span) - 1) - first[material]) < SAME;
        }
    }

    void at(double x, double y, double[] mix) {
        double u = (x - grid.originX()) / grid.pitchX() - 0.5;
        double v = (y - grid.originY()) / grid.pitchY() - 0.5;
        int column = (int) u;
        int row = (int) v;
        boolean isSmooth = u >= 0
                && v >= 0
                && column + 1 < grid.columns()
                && row + 1 < grid.rows()
                && rows[row].length > 0
                && rows[row + 1].length > 0;
        double sum = 0;
        for (int material = 0; material < materials && isSmooth; material++) {
            int at = materials * column + material;
            float a = rows[row][at];
            float b = rows[row][at + materials];
            float c = rows[row + 1][at];
            float d = rows[row + 1][at + materials];
            isSmooth = Math.abs(a - d) < sharp && Math.abs(b - c) < sharp;
            double low = a + (u - column) * (b - a);
            mix[material] = low + (v - row) * (c + (u - column) * (d - c) - low);
            sum += a + b + c + d;
        }
        // Samples that were not loaded are zero, and so fall short of four whole mixes. A forbidden blend is
        // most likely of the two sides of a small step.
        if (!isSmooth || sum < 3.5 || !AllowedMixes.isAllowed(forbidden, mix)) {
            field.fractionsAt(x, y, grid.z(layer), mix);
        }
    }
}
