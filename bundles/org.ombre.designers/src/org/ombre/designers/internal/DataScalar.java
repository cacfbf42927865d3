package org.ombre.designers.internal;

import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Patch;
import org.ombre.core.field.ScalarField;
import org.ombre.geometry.Box;

/** Values at points, interpolated in the coordinates of the part's file, so that they follow its placement. */
final class DataScalar implements ScalarField {
    private final Matrix4x3dc placement;
    private final Matrix4x3dc toData;
    private final double scale;
    private final Interpolation interpolation;
    private final Interval values;
    private final Vector3d low = new Vector3d();
    private final Vector3d high = new Vector3d();

    /** Passes through every point, and is exact for a linear function. Thread-safe. */
    interface Interpolation {
        double valueAt(Vector3dc point);

        /** Whether points that are so far from the nearest sample, at most, can hide nothing around a place. */
        boolean isResolved(Vector3dc place, double reach);
    }

    /** @param coordinates the points' x, then their y, then their z */
    DataScalar(double[][] coordinates, double[] samples, Matrix4x3dc placement) {
        this.placement = placement;
        toData = placement.invert(new Matrix4x3d());
        scale = toData.getScale(new Vector3d()).x;
        values = extent(samples);
        for (int axis = 0; axis < 3; axis++) {
            low.setComponent(axis, extent(coordinates[axis]).low());
            high.setComponent(axis, extent(coordinates[axis]).high());
        }
        interpolation = GridInterpolation.of(coordinates, samples)
                .orElseGet(() -> new ShepardInterpolation(coordinates, samples));
    }

    /** False if the points are plainly in another place or unit. */
    boolean covers(Box part) {
        Vector3d min = new Vector3d();
        Vector3d max = new Vector3d();
        new Matrix4d(placement).transformAab(low, high, min, max);
        Box box = new Box(min.x, min.y, min.z, max.x, max.y, max.z);
        return box.grown(part.diagonal() / 4).contains(part.centre(0), part.centre(1), part.centre(2))
                && box.diagonal() > part.diagonal() / 4
                && box.diagonal() < part.diagonal() * 20;
    }

    @Override
    public double valueAt(double x, double y, double z) {
        double value = interpolation.valueAt(toData.transformPosition(new Vector3d(x, y, z)));
        return Math.max(values.low(), Math.min(values.high(), value));
    }

    @Override
    public Interval range(Patch patch) {
        return values;
    }

    @Override
    public Interval range(Box box) {
        return values;
    }

    @Override
    public double slope() {
        return values.width() == 0 ? 1 : Math.min(1, scale * values.width() / low.distance(high));
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        Box box = patch.box();
        Vector3d centre = toData.transformPosition(new Vector3d(box.centre(0), box.centre(1), box.centre(2)));
        return interpolation.isResolved(centre, scale * patch.reach());
    }

    private static Interval extent(double[] numbers) {
        return new Interval(
                Arrays.stream(numbers).min().orElseThrow(),
                Arrays.stream(numbers).max().orElseThrow());
    }
}
