package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.geometry.Mesh;

/**
 * Divides a mesh into patches by flooding across its edges. O(n log n).
 *
 * <p>Vertices at one position count as one. A sliver has no trustworthy normal, so it joins a neighbour's patch and
 * never links two.
 */
final class SurfacePatches {
    private static final int NONE = -1;
    /** As a share of the largest coordinate: a few rounding steps of single precision. */
    private static final double SLIVER_HEIGHT = 1e-6;

    private final Mesh mesh;
    /** The triangle across the edge from each corner to the next. */
    private final int[] neighbours;

    private final double[] normals;
    private final double[] areas;
    private final BitSet slivers = new BitSet();

    SurfacePatches(Mesh mesh) {
        this.mesh = mesh;
        neighbours = neighbours(mesh);
        normals = new double[3 * mesh.triangleCount()];
        areas = new double[mesh.triangleCount()];
        double scale = IntStream.range(0, 3)
                .mapToDouble(
                        axis -> Math.max(mesh.bounds().max(axis), -mesh.bounds().min(axis)))
                .max()
                .orElseThrow();
        Vector3d normal = new Vector3d();
        for (int triangle = 0; triangle < areas.length; triangle++) {
            areas[triangle] = SurfacePatch.areaVector(mesh, triangle, normal).length();
            double longest =
                    Math.max(length(3 * triangle), Math.max(length(3 * triangle + 1), length(3 * triangle + 2)));
            slivers.set(triangle, 2 * areas[triangle] <= SLIVER_HEIGHT * scale * longest);
            for (int axis = 0; axis < 3; axis++) {
                normals[3 * triangle + axis] = normal.get(axis) / areas[triangle];
            }
        }
    }

    /** The file's faces, and for triangles without one, the patches between edges sharper than the angle. */
    List<SurfacePatch> asInFile(double degrees) {
        int[] labels = new int[areas.length];
        Map<Long, Integer> firsts = new HashMap<>();
        Arrays.setAll(
                labels,
                triangle -> mesh.face(triangle) == Mesh.NO_FACE
                        ? NONE
                        : firsts.computeIfAbsent(
                                (long) mesh.body(triangle) << Integer.SIZE | mesh.face(triangle), key -> triangle));
        return flood(labels, degrees);
    }

    /** The patches between edges sharper than the angle, whatever faces the file has. */
    List<SurfacePatch> byAngle(double degrees) {
        int[] labels = new int[areas.length];
        Arrays.fill(labels, NONE);
        return flood(labels, degrees);
    }

    double greatestSag() {
        double sag = 0;
        for (int edge = 0; edge < neighbours.length; edge++) {
            int other = neighbours[edge];
            if (other != NONE && !slivers.get(other) && !slivers.get(edge / 3)) {
                double height = 2 * Math.min(areas[edge / 3], areas[other]) / length(edge);
                sag = Math.max(sag, height * Math.acos(Math.min(1, cosine(edge / 3, other))) / 8);
            }
        }
        return sag;
    }

    /** A patch's label is its first triangle. */
    private List<SurfacePatch> flood(int[] labels, double degrees) {
        // An edge at just the angle, as on a regular prism, is sharp whichever way it was rounded.
        double least = Math.cos(Math.toRadians(degrees * 0.999));
        int[] stack = new int[labels.length];
        for (int step = 0; step < 2 * labels.length; step++) {
            int seed = step % labels.length;
            if (labels[seed] != NONE || slivers.get(seed) && step < labels.length) {
                continue;
            }
            labels[seed] = seed;
            stack[0] = seed;
            for (int size = 1; size > 0; ) {
                int triangle = stack[--size];
                for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                    int other = neighbours[edge];
                    if (other != NONE
                            && labels[other] == NONE
                            && (slivers.get(other) || !slivers.get(triangle) && cosine(triangle, other) > least)) {
                        labels[other] = seed;
                        stack[size++] = other;
                    }
                }
            }
        }
        return grouped(labels);
    }

    private List<SurfacePatch> grouped(int[] labels) {
        long[] sorted = IntStream.range(0, labels.length)
                .mapToLong(triangle -> (long) labels[triangle] << Integer.SIZE | triangle)
                .sorted()
                .toArray();
        List<SurfacePatch> patches = new ArrayList<>();
        for (int from = 0, to = 1; from < sorted.length; to++) {
            if (to == sorted.length || labels[(int) sorted[to]] != labels[(int) sorted[from]]) {
                patches.add(new SurfacePatch(
                        mesh,
                        Arrays.stream(sorted, from, to)
                                .mapToInt(entry -> (int) entry)
                                .toArray()));
                from = to;
            }
        }
        return patches;
    }

    private double cosine(int a, int b) {
        return normals[3 * a] * normals[3 * b]
                + normals[3 * a + 1] * normals[3 * b + 1]
                + normals[3 * a + 2] * normals[3 * b + 2];
    }

    private double length(int edge) {
        return mesh.corner(edge / 3, edge % 3, new Vector3d())
                .distance(mesh.corner(edge / 3, (edge + 1) % 3, new Vector3d()));
    }

    private static int[] neighbours(Mesh mesh) {
        Map<Vector3d, Integer> places = new HashMap<>();
        int[] starts = new int[3 * mesh.triangleCount()];
        // Adding zero makes a negative zero positive.
        Arrays.setAll(
                starts,
                edge -> places.computeIfAbsent(
                        mesh.corner(edge / 3, edge % 3, new Vector3d()).add(0, 0, 0), any -> places.size()));
        // The edges that leave each vertex, as linked lists.
        int[] first = new int[places.size()];
        int[] next = new int[starts.length];
        Arrays.fill(first, NONE);
        for (int edge = 0; edge < starts.length; edge++) {
            next[edge] = first[starts[edge]];
            first[starts[edge]] = edge;
        }
        int[] neighbours = new int[starts.length];
        Arrays.setAll(neighbours, edge -> {
            int back = first[starts[following(edge)]];
            while (back != NONE
                    && (starts[following(back)] != starts[edge] || mesh.body(back / 3) != mesh.body(edge / 3))) {
                back = next[back];
            }
            return back == NONE ? NONE : back / 3;
        });
        return neighbours;
    }

    private static int following(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }
}
