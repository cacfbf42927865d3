package org.ombre.core.shape;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.nurbs.Nurbs;

/** The closed forms of one kind of {@link Primitive}: a convex solid with its centre at the origin. */
sealed interface Form permits BoxForm, CylinderForm, SphereForm {
    /** Half the size of its bounds. */
    Vector3dc half();

    double depth(double x, double y, double z);

    /** How far a point is below the endless surface that a face lies in. Within the solid, it is the face's distance. */
    double below(int face, double x, double y, double z);

    double area(int face);

    double volume();

    /** As {@link Geometry#extent}. */
    double extent(Vector3dc direction);

    /** What is inside of a piece of a line. */
    Stretch clip(Stretch stretch, Vector3dc start, Vector3dc heading);

    /**
     * The curves that follow one another around the section by a plane, in either sense.
     *
     * @param offset of the plane along its unit normal, less in size than the {@link #extent}
     */
    List<Nurbs> cut(Vector3dc normal, double offset);

    /** With each triangle's face, and with its vertices on the surface. */
    Mesh mesh(double tolerance);

    /** The sides of a regular polygon that strays so far from its circle, with a corner on each axis. */
    static int sides(double radius, double tolerance) {
        return 4 * (int) Math.max(8, Math.ceil(Math.PI / 4 / Math.acos(Math.max(0, 1 - tolerance / radius))));
    }

    /** A unit vector at right angles to another. */
    static Vector3d across(Vector3dc normal) {
        Vector3d axis = Math.abs(normal.x()) < 0.9 ? new Vector3d(1, 0, 0) : new Vector3d(0, 1, 0);
        return axis.fma(-axis.dot(normal), normal).normalize();
    }
}
