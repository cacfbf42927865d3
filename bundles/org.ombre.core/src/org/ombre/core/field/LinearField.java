package org.ombre.core.field;

import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.ombre.geometry.Box;

/** The scalar {@code ax + by + cz + offset}: a coordinate, or the signed distance from a plane. */
public record LinearField(double a, double b, double c, double offset) implements ScalarField {
    /** The coordinate along axis 0, 1 or 2. */
    public static LinearField coordinate(int axis) {
        return new LinearField(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0, 0);
    }

    @Override
    public double valueAt(double x, double y, double z) {
        return a * x + b * y + c * z + offset;
    }

    @Override
    public Interval range(Patch patch) {
        return patch.sampled(0);
    }

    @Override
    public Interval range(Box box) {
        double radius = (Math.abs(a) * box.size(0) + Math.abs(b) * box.size(1) + Math.abs(c) * box.size(2)) / 2;
        return Interval.around(valueAt(box.centre(0), box.centre(1), box.centre(2)), radius);
    }

    @Override
    public RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
        return (row, layer, from, to, out) ->
                out.set(out.add(from, to), 0, valueAt(grid.x(from), grid.y(row), grid.z(layer)), a * grid.pitchX());
    }

    @Override
    public ScalarField turned(Turn turn) {
        Vector3d rise = turn.matrix().transformDirection(new Vector3d(a, b, c));
        return new LinearField(rise.x, rise.y, rise.z, offset);
    }
}
