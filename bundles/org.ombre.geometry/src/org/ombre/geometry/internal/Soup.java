package org.ombre.geometry.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector3d;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;

/** Triangles under repair. Half-edge {@code 3 * t + k} runs from corner k of triangle t to the next corner. */
public final class Soup {
    /** Seven significant digits, as in single precision and in most text formats, with room for a few operations. */
    private static final double ROUNDING = 2e-6;
    /** Keeps the tolerance sane for a small part that lies very far from the origin. */
    private static final double MAX_TOLERANCE = 1e-4;

    double[] coordinates = new double[3 * 1024];
    int[] corners;
    int[] bodies;
    int[] faces;
    int count;

    final double diagonal;
    /** Points this close are the same but for rounding. */
    final double tolerance;

    private int vertexCount;

    /** Copies meshes, with the equal vertices of each made one. */
    public Soup(List<Mesh> meshes) {
        Box bounds = Box.EMPTY;
        int triangles = 0;
        for (Mesh mesh : meshes) {
            bounds = bounds.union(mesh.bounds());
            triangles += mesh.triangleCount();
        }
        double farthest = 0;
        for (int axis = 0; axis < 3; axis++) {
            farthest = Math.max(farthest, Math.max(-bounds.min(axis), bounds.max(axis)));
        }
        diagonal = bounds.diagonal();
        tolerance = Math.min(ROUNDING * farthest, MAX_TOLERANCE * diagonal);
        corners = new int[3 * triangles];
        bodies = new int[triangles];
        faces = new int[triangles];
        for (Mesh mesh : meshes) {
            append(mesh);
        }
    }

    static int next(int halfEdge) {
        return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
    }

    /** An empty hash table with room for so many entries. */
    static int[] table(int entries) {
        return new int[2 * Integer.highestOneBit(entries + entries / 4 + 1)];
    }

    static int hash(long key) {
        return (int) ((key ^ key >>> 32) * 0x9E3779B97F4A7C15L >>> 32);
    }

    int from(int halfEdge) {
        return corners[halfEdge];
    }

    int to(int halfEdge) {
        return corners[next(halfEdge)];
    }

    /** The third vertex of a half-edge's triangle. */
    int apex(int halfEdge) {
        return corners[next(next(halfEdge))];
    }

    int vertexCount() {
        return vertexCount;
    }

    Vector3d point(int vertex, Vector3d result) {
        return result.set(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    Vector3d point(int vertex) {
        return point(vertex, new Vector3d());
    }

    /** The outward normal, twice as long as the triangle's area. */
    Vector3d normal(int triangle, Vector3d result) {
        double[] p = coordinates;
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        return result.set(p[b] - p[a], p[b + 1] - p[a + 1], p[b + 2] - p[a + 2])
                .cross(p[c] - p[a], p[c + 1] - p[a + 1], p[c + 2] - p[a + 2]);
    }

    double area(int triangle) {
        return normal(triangle, new Vector3d()).length() / 2;
    }

    /** Stores the low x, y, z and then the high x, y, z of a triangle, grown by a margin. */
    void box(int triangle, double margin, double[] result) {
        for (int axis = 0; axis < 3; axis++) {
            double a = coordinates[3 * corners[3 * triangle] + axis];
            double b = coordinates[3 * corners[3 * triangle + 1] + axis];
            double c = coordinates[3 * corners[3 * triangle + 2] + axis];
            double low = a < b ? a : b;
            double high = a < b ? b : a;
            result[axis] = (c < low ? c : low) - margin;
            result[3 + axis] = (c > high ? c : high) + margin;
        }
    }

    int addVertex(double x, double y, double z) {
        if (3 * vertexCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
        }
        coordinates[3 * vertexCount] = x;
        coordinates[3 * vertexCount + 1] = y;
        coordinates[3 * vertexCount + 2] = z;
        return vertexCount++;
    }

    /** Adds a triangle with the body and face of another. */
    void add(int a, int b, int c, int like) {
        put(a, b, c, bodies[like], faces[like]);
    }

    void flip(int triangle) {
        int second = corners[3 * triangle + 1];
        corners[3 * triangle + 1] = corners[3 * triangle + 2];
        corners[3 * triangle + 2] = second;
    }

    /** Keeps the order of the other triangles, and returns how many went. */
    int remove(BitSet triangles) {
        int before = count;
        if (!triangles.isEmpty()) {
            count = triangles.nextSetBit(0);
            for (int at = triangles.nextClearBit(count); at < before; at = triangles.nextClearBit(at + 1)) {
                add(corners[3 * at], corners[3 * at + 1], corners[3 * at + 2], at);
            }
        }
        return before - count;
    }

    /** Removes triangles with a repeated vertex. Other triangles without area stay, since they close the surface. */
    int removeCollapsed() {
        BitSet collapsed = new BitSet();
        for (int at = 0; at < 3 * count; at += 3) {
            if (corners[at] == corners[at + 1]
                    || corners[at] == corners[at + 2]
                    || corners[at + 1] == corners[at + 2]) {
                collapsed.set(at / 3);
            }
        }
        return remove(collapsed);
    }

    /** A builder that holds the vertices, under the same numbers. */
    MeshBuilder vertices() {
        MeshBuilder mesh = new MeshBuilder();
        for (int at = 0; at < 3 * vertexCount; at += 3) {
            mesh.addVertex(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
        }
        return mesh;
    }

    void copy(int triangle, MeshBuilder mesh) {
        int at = 3 * triangle;
        mesh.addTriangle(corners[at], corners[at + 1], corners[at + 2], bodies[triangle], faces[triangle]);
    }

    /** The constructor of a mesh, which is not API since it keeps its arrays. */
    public interface MeshMaker {
        Mesh make(double[] coordinates, int[] corners, int[] bodies, int[] faces);
    }

    Mesh toMesh(MeshMaker maker) {
        return maker.make(
                Arrays.copyOf(coordinates, 3 * vertexCount),
                Arrays.copyOf(corners, 3 * count),
                Arrays.copyOf(bodies, count),
                Arrays.copyOf(faces, count));
    }

    private void put(int a, int b, int c, int body, int face) {
        if (count == bodies.length) {
            int capacity = count + count / 4 + 16;
            corners = Arrays.copyOf(corners, 3 * capacity);
            bodies = Arrays.copyOf(bodies, capacity);
            faces = Arrays.copyOf(faces, capacity);
        }
        corners[3 * count] = a;
        corners[3 * count + 1] = b;
        corners[3 * count + 2] = c;
        bodies[count] = body;
        faces[count++] = face;
    }

    private void append(Mesh mesh) {
        int[] table = table(Math.min(mesh.vertexCount(), 3 * mesh.triangleCount()));
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            append(mesh, triangle, table);
        }
    }

    private void append(Mesh mesh, int triangle, int[] table) {
        put(
                weld(mesh, mesh.vertex(triangle, 0), table),
                weld(mesh, mesh.vertex(triangle, 1), table),
                weld(mesh, mesh.vertex(triangle, 2), table),
                mesh.body(triangle),
                mesh.face(triangle));
    }

    private int weld(Mesh mesh, int vertex, int[] table) {
        // Adding zero turns -0 into 0.
        double x = mesh.coordinate(vertex, 0) + 0.0;
        double y = mesh.coordinate(vertex, 1) + 0.0;
        double z = mesh.coordinate(vertex, 2) + 0.0;
        int slot = hash(hash(hash(Double.doubleToRawLongBits(x)) + Double.doubleToRawLongBits(y))
                + Double.doubleToRawLongBits(z));
        while (true) {
            slot &= table.length - 1;
            int at = 3 * (table[slot] - 1);
            if (at < 0) {
                table[slot] = addVertex(x, y, z) + 1;
                return vertexCount - 1;
            }
            if (coordinates[at] == x && coordinates[at + 1] == y && coordinates[at + 2] == z) {
                return table[slot] - 1;
            }
            slot++;
        }
    }
}
