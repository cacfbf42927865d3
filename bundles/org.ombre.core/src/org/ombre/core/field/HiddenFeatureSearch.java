package org.ombre.core.field;

import org.joml.Vector3d;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.TrianglePoint;
import org.ombre.geometry.TriangleTree;

/** Looks for a triangle that is nearer to some point of a patch than the distance fitted there. */
final class HiddenFeatureSearch implements TriangleTree.Search {
    private final Mesh mesh;
    private final ScalarField fitted;
    private final Box box;
    private final double tolerance;
    private final double farthest;
    private final TrianglePoint closest = new TrianglePoint();
    private final Vector3d point = new Vector3d();

    /** With {@link #level}, a plane whose distance is at no sample below the sampled one. */
    private final Vector3d rise = new Vector3d();

    private final double level;

    HiddenFeatureSearch(Mesh mesh, Patch patch, ScalarField fitted, double tolerance) {
        this.mesh = mesh;
        this.fitted = fitted;
        this.box = patch.box();
        this.tolerance = tolerance;
        farthest = patch.sampled(0).high() - tolerance;
        rise.set(
                (patch.value(14, 0) - patch.value(12, 0)) / box.size(0),
                (patch.value(16, 0) - patch.value(10, 0)) / box.size(1),
                (patch.value(22, 0) - patch.value(4, 0)) / box.size(2));
        if (rise.lengthSquared() > 0) {
            rise.normalize();
        }
        double highest = Double.NEGATIVE_INFINITY;
        for (int sample = 0; sample < Patch.SAMPLES; sample++) {
            double along = rise.dot(
                    box.minX() + sample % 3 * box.size(0) / 2,
                    box.minY() + sample / 3 % 3 * box.size(1) / 2,
                    box.minZ() + sample / 9 * box.size(2) / 2);
            highest = Math.max(highest, patch.value(sample, 0) - along);
        }
        level = highest;
    }

    @Override
    public boolean enters(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        if (farthest <= 0
                || isBehindPlane(rise.x > 0 ? maxX : minX, rise.y > 0 ? maxY : minY, rise.z > 0 ? maxZ : minZ)) {
            return false;
        }
        double dx = gap(minX - box.maxX(), box.minX() - maxX);
        double dy = gap(minY - box.maxY(), box.minY() - maxY);
        double dz = gap(minZ - box.maxZ(), box.minZ() - maxZ);
        return dx * dx + dy * dy + dz * dz < farthest * farthest;
    }

    @Override
    public boolean visit(int triangle) {
        boolean behind = true;
        for (int corner = 0; corner < 3 && behind; corner++) {
            mesh.corner(triangle, corner, point);
            behind = isBehindPlane(point.x, point.y, point.z);
        }
        if (behind) {
            return false;
        }
        closest.nearest(mesh, triangle, point.set(box.centre(0), box.centre(1), box.centre(2)));
        double x = clamp(point.x, 0);
        double y = clamp(point.y, 1);
        double z = clamp(point.z, 2);
        double distance = point.distance(x, y, z);
        return distance < farthest && fitted.valueAt(x, y, z) > distance + tolerance;
    }

    private boolean isBehindPlane(double x, double y, double z) {
        return rise.dot(x, y, z) + level <= tolerance;
    }

    private double clamp(double value, int axis) {
        return value < box.min(axis) ? box.min(axis) : value > box.max(axis) ? box.max(axis) : value;
    }

    private static double gap(double below, double above) {
        return below > 0 ? below : above > 0 ? above : 0;
    }
}
