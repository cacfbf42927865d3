package org.ombre.core.shape;

import java.util.function.ToDoubleFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Box;

/** What a transform does to lengths and to bounds. */
final class Transforms {
    private static final double ROUNDING = 1e-12;

    private Transforms() {}

    /** The factor by which it multiplies lengths, if that is the same in all directions; otherwise a factor below them all. */
    static double leastScale(Matrix4x3dc transform) {
        if (isSimilarity(transform)) {
            return transform.transformDirection(new Vector3d(1, 0, 0)).length();
        }
        // The Frobenius norm of the inverse bounds the most that it stretches.
        return 1 / transform.invert(new Matrix4x3d()).getScale(new Vector3d()).length();
    }

    /** Whether it keeps angles. It may mirror. */
    static boolean isSimilarity(Matrix4x3dc transform) {
        Matrix3d linear = new Matrix3d().set(transform);
        Matrix3d products = linear.transpose(new Matrix3d()).mul(linear);
        return products.equals(new Matrix3d().scaling(products.m00), ROUNDING * products.m00);
    }

    static boolean isMove(Matrix4x3dc transform) {
        return new Matrix3d().set(transform).equals(new Matrix3d(), 0);
    }

    static boolean isRigid(Matrix4x3dc transform) {
        return isSimilarity(transform) && Math.abs(transform.determinant() - 1) < ROUNDING;
    }

    /** @param extent as {@link Geometry#extent} */
    static Box bounds(ToDoubleFunction<Vector3dc> extent) {
        return new Box(
                0 - extent.applyAsDouble(new Vector3d(-1, 0, 0)),
                0 - extent.applyAsDouble(new Vector3d(0, -1, 0)),
                0 - extent.applyAsDouble(new Vector3d(0, 0, -1)),
                extent.applyAsDouble(new Vector3d(1, 0, 0)),
                extent.applyAsDouble(new Vector3d(0, 1, 0)),
                extent.applyAsDouble(new Vector3d(0, 0, 1)));
    }

    /** The box around a transformed box. */
    static Box around(Box box, Matrix4x3dc transform) {
        Vector3d low = new Vector3d(box.minX(), box.minY(), box.minZ());
        Vector3d high = new Vector3d(box.maxX(), box.maxY(), box.maxZ());
        transform.transformAab(low, high, low, high);
        return Box.at(low).union(Box.at(high));
    }
}
