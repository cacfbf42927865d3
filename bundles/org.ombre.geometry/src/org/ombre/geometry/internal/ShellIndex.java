package org.ombre.geometry.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;

/** Measures closed shells and searches them by place. A shell's tree is built when it is first needed. */
final class ShellIndex {
    final Soup soup;
    final Shells shells;
    /** Negative for a shell that faces inward. */
    final double[] volumes;

    final double[] areas;
    final double[][] boxes;

    private final Map<Integer, BoxTree> trees = new HashMap<>();
    private @Nullable BoxTree top;

    /** Takes the triangles that a line meets. */
    interface Crossings {
        /**
         * @param ahead how far along the axis the triangle is from the point
         * @param facing 1 if the triangle faces along the axis, else -1
         */
        void accept(int triangle, double ahead, int facing);
    }

    ShellIndex(Soup soup, Shells shells) {
        this.soup = soup;
        this.shells = shells;
        volumes = new double[shells.count];
        areas = new double[shells.count];
        boxes = new double[shells.count][];
        Vector3d normal = new Vector3d();
        double[] box = new double[6];
        for (int shell = 0; shell < shells.count; shell++) {
            boxes[shell] = BoxTree.empty();
            int origin = soup.corners[3 * shells.triangles[shells.start(shell)]];
            for (int at = shells.start(shell), end = shells.start(shell + 1); at < end; at++) {
                measure(shell, shells.triangles[at], origin, normal, box);
            }
        }
    }

    /** The shells whose boxes meet a box. */
    void shellsIn(double[] box, IntConsumer found) {
        BoxTree tree = top;
        if (tree == null) {
            tree = new BoxTree(shells.count, (shell, result) -> System.arraycopy(boxes[shell], 0, result, 0, 6));
            top = tree;
        }
        tree.search(box, found);
    }

    /** The triangles of a shell whose boxes meet a box. */
    void trianglesIn(int shell, double[] box, IntConsumer found) {
        int start = shells.start(shell);
        trees.computeIfAbsent(
                        shell,
                        key -> new BoxTree(
                                shells.size(shell),
                                (item, result) -> soup.box(shells.triangles[start + item], 0, result)))
                .search(box, item -> found.accept(shells.triangles[start + item]));
    }

    /** Whether a shell winds around a point, in either sense. */
    boolean encloses(int shell, Vector3d point) {
        int[] winding = {0};
        cross(shell, point, 2, (triangle, ahead, facing) -> winding[0] += ahead > 0 ? facing : 0);
        return winding[0] != 0;
    }

    /**
     * Sends the triangles of a shell on the line through a point along an axis. Neighbours judge their common edge by
     * the same arithmetic, so a line through an edge or a vertex is counted just once.
     */
    void cross(int shell, Vector3d point, int axis, Crossings crossings) {
        double[] line = BoxTree.around(point, point, 0, new double[6]);
        line[axis] = Double.NEGATIVE_INFINITY;
        line[3 + axis] = Double.POSITIVE_INFINITY;
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double[] ends = new double[4];
        trianglesIn(shell, line, triangle -> {
            int facing = span(triangle, axis, line[v], ends) ? Double.compare(ends[2], ends[0]) : 0;
            if (facing != 0 && ends[0] > line[u] != ends[2] > line[u]) {
                crossings.accept(triangle, height(ends, line[u]) - point.get(axis), facing);
            }
        });
    }

    /**
     * Cuts a triangle where the second axis after the given one has some level. Stores, for the falling edge and then
     * for the rising one, the coordinates on the next axis and on the given one. Returns whether the triangle is cut.
     */
    boolean span(int triangle, int axis, double level, double[] ends) {
        double[] p = soup.coordinates;
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        boolean isCut = false;
        for (int halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; halfEdge++) {
            int from = 3 * soup.from(halfEdge);
            int to = 3 * soup.to(halfEdge);
            boolean rises = p[to + v] > level;
            if (rises != p[from + v] > level) {
                int low = rises ? from : to;
                int high = rises ? to : from;
                double share = (level - p[low + v]) / (p[high + v] - p[low + v]);
                ends[rises ? 2 : 0] = p[low + u] + share * (p[high + u] - p[low + u]);
                ends[rises ? 3 : 1] = p[low + axis] + share * (p[high + axis] - p[low + axis]);
                isCut = true;
            }
        }
        return isCut;
    }

    /** The height of a {@link #span} at a place along it. */
    static double height(double[] ends, double place) {
        return ends[1] + (place - ends[0]) / (ends[2] - ends[0]) * (ends[3] - ends[1]);
    }

    private void measure(int shell, int triangle, int origin, Vector3d normal, double[] box) {
        double[] p = soup.coordinates;
        int a = 3 * soup.corners[3 * triangle];
        int o = 3 * origin;
        areas[shell] += soup.normal(triangle, normal).length() / 2;
        volumes[shell] += normal.dot(p[a] - p[o], p[a + 1] - p[o + 1], p[a + 2] - p[o + 2]) / 6;
        soup.box(triangle, 0, box);
        BoxTree.include(boxes[shell], box);
    }
}
