package org.ombre.geometry;

import java.util.Arrays;

/** Collects vertices and triangles for a {@link Mesh}. Equal vertices need not be shared: repair welds them. */
public final class MeshBuilder {
    private double[] coordinates = new double[3 * 64];
    private int[] corners = new int[3 * 64];
    private int[] bodies = new int[64];
    private int[] faces = new int[64];
    private int vertexCount;
    private int triangleCount;

    /** Returns the new vertex's index. */
    public int addVertex(double x, double y, double z) {
        if (3 * vertexCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
        }
        coordinates[3 * vertexCount] = x;
        coordinates[3 * vertexCount + 1] = y;
        coordinates[3 * vertexCount + 2] = z;
        return vertexCount++;
    }

    /** Adds a triangle, counter-clockwise from outside, with {@link Mesh#NO_FACE} where the face is unknown. */
    public void addTriangle(int a, int b, int c, int body, int face) {
        if (triangleCount == bodies.length) {
            corners = Arrays.copyOf(corners, 6 * triangleCount);
            bodies = Arrays.copyOf(bodies, 2 * triangleCount);
            faces = Arrays.copyOf(faces, 2 * triangleCount);
        }
        corners[3 * triangleCount] = a;
        corners[3 * triangleCount + 1] = b;
        corners[3 * triangleCount + 2] = c;
        bodies[triangleCount] = body;
        faces[triangleCount++] = face;
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int triangleCount() {
        return triangleCount;
    }

    public Mesh build() {
        return new Mesh(
                Arrays.copyOf(coordinates, 3 * vertexCount),
                Arrays.copyOf(corners, 3 * triangleCount),
                Arrays.copyOf(bodies, triangleCount),
                Arrays.copyOf(faces, triangleCount));
    }
}
