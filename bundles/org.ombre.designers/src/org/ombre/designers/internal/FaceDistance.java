package org.ombre.designers.internal;

import java.util.BitSet;
import org.joml.Vector3d;
import org.ombre.core.field.DistanceField;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Patch;
import org.ombre.core.field.ScalarField;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.NearestPoint;
import org.ombre.geometry.TriangleTree;

/**
 * The exact distance from some faces of a part. Just outside them it is negative, so that there is no crease at the
 * surface for the lattice to chase.
 */
final class FaceDistance implements ScalarField {
    private final ScalarField unsigned;
    private final Mesh faces;
    private final ThreadLocal<NearestPoint> onFaces;
    private final ThreadLocal<NearestPoint> onSkin;

    /** @param triangles of the skin, at least one */
    FaceDistance(Shape shape, BitSet triangles) {
        TriangleTree tree = Faces.tree(shape, triangles);
        TriangleTree skin = shape.tree();
        faces = tree.mesh();
        unsigned = DistanceField.unsigned(tree);
        onFaces = ThreadLocal.withInitial(() -> new NearestPoint(tree));
        onSkin = ThreadLocal.withInitial(() -> new NearestPoint(skin));
    }

    @Override
    public double valueAt(double x, double y, double z) {
        NearestPoint search = onFaces.get();
        double distance = search.distance(x, y, z);
        boolean isJustOutside =
                isInFront(search.triangle(), x, y, z) && -onSkin.get().depth(x, y, z) >= distance * (1 - 1e-9);
        return isJustOutside ? -distance : distance;
    }

    @Override
    public Interval range(Patch patch) {
        Interval sampled = patch.sampled(0);
        return new Interval(sampled.low() - patch.reach(), Math.max(sampled.high(), -sampled.low()) + patch.reach());
    }

    /** Holds the values within the part. */
    @Override
    public Interval range(Box box) {
        return unsigned.range(box);
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        return unsigned.isResolved(patch, tolerance);
    }

    private boolean isInFront(int triangle, double x, double y, double z) {
        Vector3d first = faces.corner(triangle, 0, new Vector3d());
        Vector3d normal = faces.corner(triangle, 1, new Vector3d())
                .sub(first)
                .cross(faces.corner(triangle, 2, new Vector3d()).sub(first));
        return normal.dot(x - first.x, y - first.y, z - first.z) > 0;
    }
}
