package org.ombre.core.field;

import org.joml.Vector3d;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.TrianglePoint;
import org.ombre.geometry.TriangleTree;

/** Looks for a triangle that is nearer to some point of a patch than the distance fitted there. */
final class HiddenFeatureSearch implements TriangleTree.Search {
    /** A fit of a distance rises by about 1 for each mm, and by no more than this. */
    private static final double STEEPEST = 1.5;

    private final Mesh mesh;
    private final ScalarField fitted;
    private final Box box;
    private final double tolerance;
    private final double farthest;
    private final TrianglePoint closest = new TrianglePoint();
    private final Vector3d point = new Vector3d();

    /** Planes of unit slope that are nowhere below the fit. What lies behind one of them is far enough away. */
    private final double[] planes;

    /** @param planes each as its value at the patch's low corner and its gradient */
    HiddenFeatureSearch(Mesh mesh, Patch patch, ScalarField fitted, double[] planes, double tolerance) {
        this.mesh = mesh;
        this.fitted = fitted;
        this.box = patch.box();
        this.planes = planes;
        this.tolerance = tolerance;
        farthest = patch.sampled(0).high() - tolerance;
    }

    /** A plane of unit slope that is at no sample below the patch's first channel. */
    static double[] planeOver(Patch patch) {
        Box box = patch.box();
        Vector3d rise = new Vector3d(
                (patch.value(14, 0) - patch.value(12, 0)) / box.size(0),
                (patch.value(16, 0) - patch.value(10, 0)) / box.size(1),
                (patch.value(22, 0) - patch.value(4, 0)) / box.size(2));
        if (rise.lengthSquared() > 0) {
            rise.normalize();
        }
        double level = Double.NEGATIVE_INFINITY;
        for (int sample = 0; sample < Patch.SAMPLES; sample++) {
            double along =
                    rise.dot(sample % 3 * box.size(0), sample / 3 % 3 * box.size(1), sample / 9 * box.size(2)) / 2;
            level = Math.max(level, patch.value(sample, 0) - along);
        }
        return new double[] {level, rise.x, rise.y, rise.z};
    }

    @Override
    public boolean enters(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        double gap = Vector3d.length(
                gap(minX - box.maxX(), box.minX() - maxX),
                gap(minY - box.maxY(), box.minY() - maxY),
                gap(minZ - box.maxZ(), box.minZ() - maxZ));
        if (gap >= farthest) {
            return false;
        }
        for (int at = 0; at < planes.length; at += Cell.PLANE) {
            if (isBehind(
                    at,
                    planes[at + 1] > 0 ? maxX : minX,
                    planes[at + 2] > 0 ? maxY : minY,
                    planes[at + 3] > 0 ? maxZ : minZ)) {
                return false;
            }
        }
        // Only the points of the patch that are nearest to this box will be looked at.
        double x = clamp(minX, 0);
        double y = clamp(minY, 1);
        double z = clamp(minZ, 2);
        point.set(clamp(maxX, 0) - x, clamp(maxY, 1) - y, clamp(maxZ, 2) - z).mul(0.5);
        return fitted.valueAt(x + point.x, y + point.y, z + point.z) + STEEPEST * point.length() > gap + tolerance;
    }

    @Override
    public boolean visit(int triangle) {
        for (int at = 0; at < planes.length; at += Cell.PLANE) {
            if (isBehind(at, mesh.vertex(triangle, 0))
                    && isBehind(at, mesh.vertex(triangle, 1))
                    && isBehind(at, mesh.vertex(triangle, 2))) {
                return false;
            }
        }
        closest.nearest(mesh, triangle, point.set(box.centre(0), box.centre(1), box.centre(2)));
        double x = clamp(point.x, 0);
        double y = clamp(point.y, 1);
        double z = clamp(point.z, 2);
        double distance = point.distance(x, y, z);
        return distance < farthest && fitted.valueAt(x, y, z) > distance + tolerance;
    }

    private boolean isBehind(int plane, int vertex) {
        return isBehind(plane, mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
    }

    private boolean isBehind(int at, double x, double y, double z) {
        return planes[at]
                        + planes[at + 1] * (x - box.minX())
                        + planes[at + 2] * (y - box.minY())
                        + planes[at + 3] * (z - box.minZ())
                <= tolerance;
    }

    private double clamp(double value, int axis) {
        return value < box.min(axis) ? box.min(axis) : value > box.max(axis) ? box.max(axis) : value;
    }

    private static double gap(double below, double above) {
        return below > 0 ? below : above > 0 ? above : 0;
    }
}
