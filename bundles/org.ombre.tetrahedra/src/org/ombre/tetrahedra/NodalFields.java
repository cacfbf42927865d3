package org.ombre.tetrahedra;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Turn;
import org.ombre.geometry.Box;

/**
 * Fields that pass through given values at the nodes of a mesh. An array has a value for each vertex, for a linear field,
 * and may go on with one for the middle of each edge, for a quadratic field. Outside, the boundary values continue.
 *
 * @since 1.2
 */
public final class NodalFields {
    /** A control this little below 0 is rounding. */
    private static final double SLACK = 1e-4;

    private NodalFields() {}

    /** Its range in any box is that of its controls, which hold all values of a quadratic field too. */
    public static ScalarField scalar(TetMesh mesh, float[] values) {
        float[] controls = controls(mesh, List.of(values));
        DoubleSummaryStatistics range = IntStream.range(0, controls.length)
                .mapToDouble(at -> controls[at])
                .summaryStatistics();
        return new Scalar(new TetField(mesh, 1, controls, Map.of()), new Interval(range.getMin(), range.getMax()));
    }

    /**
     * Shares below 0 count as 0, and the others are scaled to a sum of 1.
     *
     * @param shares an array for each material; at every node at least one must be above 0
     */
    public static Field fractions(TetMesh mesh, List<float[]> shares) {
        int channels = shares.size();
        List<float[]> fractions = shares.stream().map(float[]::clone).toList();
        double[] mix = new double[channels];
        for (int node = 0; node < fractions.get(0).length; node++) {
            for (int channel = 0; channel < channels; channel++) {
                mix[channel] = fractions.get(channel)[node];
            }
            clip(mix, channels);
            for (int channel = 0; channel < channels; channel++) {
                fractions.get(channel)[node] = (float) mix[channel];
            }
        }
        float[] controls = controls(mesh, fractions);
        boolean undershoots = false;
        for (int at = 0; at < controls.length; at++) {
            undershoots |= controls[at] < -SLACK;
            controls[at] = controls[at] < -SLACK ? controls[at] : Math.max(0, controls[at]);
        }
        TetField field = new TetField(mesh, channels, controls, Map.of());
        return undershoots ? new Clipped(field) : field;
    }

    /** A parabola's control lies twice as far from its chord as its middle does. */
    private static float[] controls(TetMesh mesh, List<float[]> arrays) {
        int channels = arrays.size();
        float[] controls = new float[channels * arrays.get(0).length];
        for (int channel = 0; channel < channels; channel++) {
            float[] values = arrays.get(channel);
            for (int node = 0; node < values.length; node++) {
                int edge = node - mesh.vertexCount();
                controls[channels * node + channel] = edge < 0
                        ? values[node]
                        : (float) (2.0 * values[node]
                                - 0.5 * values[mesh.edgeVertex(edge, 0)]
                                - 0.5 * values[mesh.edgeVertex(edge, 1)]);
            }
        }
        return controls;
    }

    /** Makes a valid mix of shares. */
    static void clip(double[] mix, int channels) {
        double sum = 0;
        for (int channel = 0; channel < channels; channel++) {
            mix[channel] = Math.max(0, mix[channel]);
            sum += mix[channel];
        }
        for (int channel = 0; channel < channels; channel++) {
            mix[channel] /= sum;
        }
    }

    private record Scalar(TetField values, Interval hull) implements ScalarField {
        /** At a step in the mix no error is small enough; this share of the values' span then does. */
        private static final double FINEST = 1e-6;

        @Override
        public Interval range(Box box) {
            return hull;
        }

        /** Rows follow the elements exactly, so a step needs no allowance. */
        @Override
        public double slope() {
            return 0;
        }

        @Override
        public double valueAt(double x, double y, double z) {
            double[] value = new double[1];
            values.fractionsAt(x, y, z, value);
            return value[0];
        }

        @Override
        public RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
            double accuracy = Math.max(tolerance.applyAsDouble(Interval.ALL) / 4, FINEST * hull.width());
            return new TetRows(values, grid, accuracy, false);
        }

        @Override
        public ScalarField turned(Turn turn) {
            return new Scalar(values.turned(turn), hull);
        }
    }

    /** A parabola through valid fractions can leave their range between the nodes. */
    private record Clipped(TetField field) implements Field {
        @Override
        public int materialCount() {
            return field.materialCount();
        }

        @Override
        public void fractionsAt(double x, double y, double z, double[] fractions) {
            field.fractionsAt(x, y, z, fractions);
            clip(fractions, materialCount());
        }

        @Override
        public RowSampler rows(Grid grid) {
            return new TetRows(field, grid, TetRows.CHORD_ERROR, true);
        }

        @Override
        public Field turned(Turn turn) {
            return new Clipped(field.turned(turn));
        }
    }
}
