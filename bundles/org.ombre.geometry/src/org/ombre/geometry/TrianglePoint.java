package org.ombre.geometry;

import org.joml.Vector3d;

/** Finds the nearest point of single triangles. One for each thread. */
public final class TrianglePoint {
    private final double[] triangle = new double[9];
    private final double[] offset = new double[3];

    /** Moves {@code point} to the triangle's nearest point and returns it. */
    public Vector3d nearest(Mesh mesh, int index, Vector3d point) {
        for (int axis = 0; axis < 3; axis++) {
            triangle[axis] = mesh.coordinate(mesh.vertex(index, 0), axis);
            triangle[3 + axis] = mesh.coordinate(mesh.vertex(index, 1), axis) - triangle[axis];
            triangle[6 + axis] = mesh.coordinate(mesh.vertex(index, 2), axis) - triangle[axis];
        }
        NearestPoint.offsetFrom(triangle, 0, point.x, point.y, point.z, offset);
        return point.sub(offset[0], offset[1], offset[2]);
    }
}
