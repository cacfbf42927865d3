package org.ombre.core.internal.calibration;

import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Profile;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;
import org.ombre.core.field.Turn;
import org.ombre.geometry.Box;

/** A field seen through the inverse of a calibration. */
final class CorrectedField implements Field {
    /** Rows are cut into pieces over which no fraction changes by more, so that the curves are straight along each. */
    private static final double PIECE = 0.02;

    private final Field wanted;
    private final @Nullable Profile[] curves;

    CorrectedField(Field wanted, @Nullable Profile[] curves) {
        this.wanted = wanted;
        this.curves = curves;
    }

    @Override
    public int materialCount() {
        return curves.length;
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        wanted.fractionsAt(x, y, z, fractions);
        correct(fractions, new double[1]);
    }

    @Override
    public boolean isConstant(Box box) {
        return wanted.isConstant(box);
    }

    @Override
    public RowSampler rows(Grid grid) {
        RowSampler source = wanted.rows(grid);
        Spans spans = new Spans(curves.length);
        double[][] ends = new double[2][curves.length];
        double[] scratch = new double[1];
        return (row, layer, from, to, out) -> {
            spans.clear();
            source.sample(row, layer, from, to, spans);
            for (int span = 0; span < spans.count(); span++) {
                append(spans, span, ends, scratch, out);
            }
        };
    }

    @Override
    public Field turned(Turn turn) {
        return new CorrectedField(turn.of(wanted), curves);
    }

    private void append(Spans spans, int span, double[][] ends, double[] scratch, Spans out) {
        double steepest = 0;
        for (int material = 0; material < curves.length; material++) {
            steepest = Math.max(steepest, Math.abs(spans.slope(span, material)));
        }
        int length = 1 + (int) Math.min(Grid.MAX_SIDE, PIECE / steepest);
        for (int from = spans.from(span); from < spans.to(span); from += length) {
            int last = Math.min(spans.to(span), from + length) - 1;
            for (int end = 0; end < 2; end++) {
                for (int material = 0; material < curves.length; material++) {
                    ends[end][material] = spans.valueAt(span, material, end == 0 ? from : last);
                }
                correct(ends[end], scratch);
            }
            int piece = out.add(from, last + 1);
            for (int material = 0; material < curves.length; material++) {
                out.set(
                        piece,
                        material,
                        ends[0][material],
                        (ends[1][material] - ends[0][material]) / Math.max(1, last - from));
            }
        }
    }

    private void correct(double[] fractions, double[] scratch) {
        double corrected = 0;
        double others = 0;
        for (int material = 0; material < curves.length; material++) {
            Profile curve = curves[material];
            if (curve == null) {
                others += fractions[material];
            } else if (fractions[material] > 0) {
                curve.mixAt(fractions[material], scratch);
                fractions[material] = scratch[0];
                corrected += scratch[0];
            }
        }
        boolean hasRest = others > 0 && corrected <= 1;
        for (int material = 0; material < curves.length; material++) {
            if (curves[material] == null) {
                fractions[material] *= hasRest ? (1 - corrected) / others : 0;
            } else if (!hasRest && corrected > 0) {
                fractions[material] /= corrected;
            }
        }
    }
}
