package org.ombre.representations.tetrahedra.internal;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;
import org.ombre.core.io.Numbers;
import org.ombre.tetrahedra.TetField;

/** Stops by the value of a nodal array. */
public final class NodalDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        NodalSource source = NodalSource.of(input);
        String name = input.settings().text("array");
        float[] values = source.array(
                name.isEmpty() && source.arrays().size() == 1
                        ? source.arrays().keySet().iterator().next()
                        : name);
        DoubleSummaryStatistics range = IntStream.range(0, values.length)
                .mapToDouble(vertex -> values[vertex])
                .summaryStatistics();
        Profile profile = input.profile();
        Interval stops = profile.extent();
        if (stops.width() > 0 && (stops.high() <= range.getMin() || stops.low() >= range.getMax())) {
            input.warn("the mix is the same throughout, because the stops lie outside the array's values, which span "
                    + Numbers.rounded(range.getMin(), 4) + " to " + Numbers.rounded(range.getMax(), 4));
        }
        return new ProfiledField(new Interpolated(new TetField(source.mesh(), 1, values, Map.of())), profile);
    }

    /** A field of one channel, whose rows are exact. */
    private record Interpolated(TetField values) implements ScalarField {
        @Override
        public double valueAt(double x, double y, double z) {
            double[] value = new double[1];
            values.fractionsAt(x, y, z, value);
            return value[0];
        }

        @Override
        public RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
            return values.rows(grid);
        }
    }
}
