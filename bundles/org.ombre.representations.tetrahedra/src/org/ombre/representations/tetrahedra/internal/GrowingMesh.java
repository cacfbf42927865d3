package org.ombre.representations.tetrahedra.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.tetrahedra.LongIndex;
import org.ombre.tetrahedra.TetMesh;

/** A conforming mesh whose edges can be split and whose vertices can be moved. Numbers never change. */
final class GrowingMesh {
    /** An edge is split once no element around it has one that is longer by this factor, squared. */
    private static final double NEARLY_LONGEST = 1.1 * 1.1;

    private double[] coordinates;
    private int[] corners;
    /** For each vertex, a count and then the elements around it. */
    private int[][] stars;

    private int vertexCount;
    private int elementCount;
    private final BitSet changed = new BitSet();

    GrowingMesh(TetMesh mesh) {
        vertexCount = mesh.vertexCount();
        elementCount = mesh.elementCount();
        coordinates = new double[3 * vertexCount];
        corners = new int[4 * elementCount];
        stars = new int[vertexCount][16];
        Arrays.setAll(coordinates, at -> mesh.coordinate(at / 3, at % 3));
        Arrays.setAll(corners, at -> mesh.vertex(at / 4, at % 4));
        for (int at = 0; at < corners.length; at++) {
            join(corners[at], at / 4);
        }
        changed.set(0, elementCount);
    }

    TetMesh snapshot() {
        return new TetMesh(Arrays.copyOf(coordinates, 3 * vertexCount), Arrays.copyOf(corners, 4 * elementCount));
    }

    int vertexCount() {
        return vertexCount;
    }

    int elementCount() {
        return elementCount;
    }

    int vertex(int element, int corner) {
        return corners[4 * element + corner];
    }

    /** As a {@link LongIndex#pair}. */
    long edge(int element, int edge) {
        return LongIndex.pair(
                vertex(element, TetMesh.edgeCorner(edge, 0)), vertex(element, TetMesh.edgeCorner(edge, 1)));
    }

    Vector3d position(int vertex, Vector3d result) {
        return result.set(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    /** Stores the point at barycentric coordinates of an element in {@code result} and returns it. */
    Vector3d point(int element, double[] weights, Vector3d result) {
        result.zero();
        for (int corner = 0; corner < 4; corner++) {
            int at = 3 * vertex(element, corner);
            result.add(
                    weights[corner] * coordinates[at],
                    weights[corner] * coordinates[at + 1],
                    weights[corner] * coordinates[at + 2]);
        }
        return result;
    }

    void move(int vertex, Vector3dc to) {
        coordinates[3 * vertex] = to.x();
        coordinates[3 * vertex + 1] = to.y();
        coordinates[3 * vertex + 2] = to.z();
    }

    int[] elementsAround(int vertex) {
        return Arrays.copyOfRange(stars[vertex], 1, 1 + stars[vertex][0]);
    }

    /** The elements that are new or were split since the caller last cleared this set. */
    BitSet changed() {
        return changed;
    }

    double lengthSquared(long edge) {
        int a = 3 * LongIndex.end(edge, 0);
        int b = 3 * LongIndex.end(edge, 1);
        return Vector3d.distanceSquared(
                coordinates[a],
                coordinates[a + 1],
                coordinates[a + 2],
                coordinates[b],
                coordinates[b + 1],
                coordinates[b + 2]);
    }

    /** The length of the longest edge. */
    double size(int element) {
        return Math.sqrt(lengthSquared(longestEdge(element)));
    }

    /** The volume over that of a regular element with the same mean squared edge: 1 at best, negative if inverted. */
    double quality(int element) {
        double squared = 0;
        for (int edge = 0; edge < 6; edge++) {
            squared += lengthSquared(edge(element, edge)) / 6;
        }
        double volume = TetMesh.volume(
                coordinates, vertex(element, 0), vertex(element, 1), vertex(element, 2), vertex(element, 3));
        return volume * 6 * Math.sqrt(2 / squared) / squared;
    }

    /**
     * Halves an element at its longest edge. Neighbours with longer edges are halved first (Rivara's longest-edge
     * propagation), so shapes do not decay however often this is done.
     */
    void bisect(int element) {
        halve(longestEdge(element));
    }

    /** Splits an edge and every element around it at a share of the way from {@code a}. Returns the new vertex. */
    int split(int a, int b, double share) {
        int middle = addVertex();
        for (int axis = 0; axis < 3; axis++) {
            coordinates[3 * middle + axis] =
                    coordinates[3 * a + axis] + share * (coordinates[3 * b + axis] - coordinates[3 * a + axis]);
        }
        for (int element : elementsAround(a)) {
            if (!holds(element, b)) {
                continue;
            }
            int twin = addElement();
            for (int corner = 0; corner < 4; corner++) {
                int vertex = vertex(element, corner);
                corners[4 * twin + corner] = vertex == a ? middle : vertex;
                if (vertex == b) {
                    corners[4 * element + corner] = middle;
                    replace(stars[b], element, twin);
                } else if (vertex != a) {
                    join(vertex, twin);
                }
            }
            join(middle, element);
            join(middle, twin);
            changed.set(element);
            changed.set(twin);
        }
        return middle;
    }

    private void halve(long edge) {
        for (long longer = longerThan(edge); longer != edge; longer = longerThan(edge)) {
            halve(longer);
        }
        split(LongIndex.end(edge, 0), LongIndex.end(edge, 1), 0.5);
    }

    /** A clearly longer edge of an element around this one, or else the edge itself. */
    private long longerThan(long edge) {
        double limit = NEARLY_LONGEST * lengthSquared(edge);
        int[] star = stars[LongIndex.end(edge, 0)];
        for (int at = 1; at <= star[0]; at++) {
            if (holds(star[at], LongIndex.end(edge, 1))) {
                long longest = longestEdge(star[at]);
                if (lengthSquared(longest) > limit) {
                    return longest;
                }
            }
        }
        return edge;
    }

    private long longestEdge(int element) {
        long longest = 0;
        double most = -1;
        for (int index = 0; index < 6; index++) {
            long edge = edge(element, index);
            double squared = lengthSquared(edge);
            if (squared > most) {
                most = squared;
                longest = edge;
            }
        }
        return longest;
    }

    private boolean holds(int element, int vertex) {
        int at = 4 * element;
        return corners[at] == vertex
                || corners[at + 1] == vertex
                || corners[at + 2] == vertex
                || corners[at + 3] == vertex;
    }

    private int addVertex() {
        if (vertexCount == stars.length) {
            stars = Arrays.copyOf(stars, vertexCount + vertexCount / 2 + 16);
            coordinates = Arrays.copyOf(coordinates, 3 * stars.length);
        }
        stars[vertexCount] = new int[16];
        return vertexCount++;
    }

    private int addElement() {
        if (4 * elementCount == corners.length) {
            corners = Arrays.copyOf(corners, 4 * (elementCount + elementCount / 2 + 16));
        }
        return elementCount++;
    }

    private void join(int vertex, int element) {
        if (stars[vertex][0] + 1 == stars[vertex].length) {
            stars[vertex] = Arrays.copyOf(stars[vertex], 2 * stars[vertex].length);
        }
        stars[vertex][++stars[vertex][0]] = element;
    }

    private static void replace(int[] star, int element, int other) {
        int at = 1;
        while (star[at] != element) {
            at++;
        }
        star[at] = other;
    }
}
