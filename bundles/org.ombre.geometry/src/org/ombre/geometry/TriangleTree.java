package org.ombre.geometry;

import java.util.Arrays;
import org.joml.Vector3d;

/**
 * A bounding-box hierarchy over a mesh's triangles, for nearest points ({@link NearestPoint}), rays ({@link RayCaster})
 * and searches by region. Immutable.
 *
 * <p>Built in O(n log n) by halving the longest side of the triangles' centres.
 */
public final class TriangleTree {
    /** Splits fall back to halving the count from half this depth on, so no path is longer. */
    static final int MAX_DEPTH = 96;
    /** Numbers for each triangle: a corner, the two edges from it, and the unit normal. */
    static final int STRIDE = 12;
    /** Covers the rounding of single-precision directions, as a share of the length that they measure. */
    static final double ROUNDING = 2e-7;

    /** Numbers for each triangle in {@link #edges}. */
    static final int EDGE_STRIDE = 10;

    private static final int LEAF_SIZE = 4;

    /** For each node: low x, y, z, then high x, y, z. */
    double[] boxes;
    /** For each node: its first child (the second follows) and 0, or its first slot and its count of triangles. */
    int[] links;
    /** The mesh's triangle in each slot. */
    final int[] order;

    final double[] triangles;
    /** For each slot: the outward unit normals of its edges within its plane, and how far the last edge is from the corner. */
    final float[] edges;

    /** For each slot: 1 if the solid lies in front of the triangle, -1 if not, and 0 until that is asked. */
    final byte[] fronts;

    private final Mesh mesh;
    private int nodeCount = 1;

    public TriangleTree(Mesh mesh) {
        this.mesh = mesh;
        int count = mesh.triangleCount();
        if (count == 0) {
            throw new GeometryException("there are no triangles");
        }
        order = new int[count];
        fronts = new byte[count];
        float[] centres = new float[3 * count];
        for (int triangle = 0; triangle < count; triangle++) {
            order[triangle] = triangle;
            for (int axis = 0; axis < 3; axis++) {
                double a = mesh.coordinate(mesh.vertex(triangle, 0), axis);
                double b = mesh.coordinate(mesh.vertex(triangle, 1), axis);
                double c = mesh.coordinate(mesh.vertex(triangle, 2), axis);
                centres[3 * triangle + axis] = (float) (Math.min(a, Math.min(b, c)) + Math.max(a, Math.max(b, c)));
            }
        }
        boxes = new double[6 * (count + 2)];
        links = new int[2 * (count + 2)];
        triangles = new double[STRIDE * count];
        edges = new float[EDGE_STRIDE * count];
        split(0, 0, count, centres, 0);
    }

    public Mesh mesh() {
        return mesh;
    }

    Vector3d normal(int slot, Vector3d result) {
        return result.set(triangles[STRIDE * slot + 9], triangles[STRIDE * slot + 10], triangles[STRIDE * slot + 11]);
    }

    /** A search by region. */
    public interface Search {
        /** Whether triangles within this box could matter. */
        boolean enters(double minX, double minY, double minZ, double maxX, double maxY, double maxZ);

        /** Returns true to end the search. */
        boolean visit(int triangle);
    }

    /** Returns whether a visit ended the search. */
    public boolean search(Search search) {
        return search(0, search);
    }

    private boolean search(int node, Search search) {
        int at = 6 * node;
        if (!search.enters(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], boxes[at + 4], boxes[at + 5])) {
            return false;
        }
        int first = links[2 * node];
        int count = links[2 * node + 1];
        for (int slot = first; slot < first + count; slot++) {
            if (search.visit(order[slot])) {
                return true;
            }
        }
        return count == 0 && (search(first, search) || search(first + 1, search));
    }

    private void split(int node, int from, int to, float[] centres, int depth) {
        if (to - from <= LEAF_SIZE) {
            fillLeaf(node, from, to);
            return;
        }
        int middle = depth < MAX_DEPTH / 2 ? partition(from, to, centres) : from;
        if (middle == from || middle == to) {
            middle = (from + to) >>> 1;
        }
        int child = nodeCount;
        nodeCount += 2;
        if (2 * nodeCount > links.length) {
            links = Arrays.copyOf(links, 3 * nodeCount);
            boxes = Arrays.copyOf(boxes, 9 * nodeCount);
        }
        links[2 * node] = child;
        split(child, from, middle, centres, depth + 1);
        split(child + 1, middle, to, centres, depth + 1);
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * node + axis] = Math.min(boxes[6 * child + axis], boxes[6 * child + 6 + axis]);
            boxes[6 * node + 3 + axis] = Math.max(boxes[6 * child + 3 + axis], boxes[6 * child + 9 + axis]);
        }
    }

    private int partition(int from, int to, float[] centres) {
        int longest = 0;
        float longestSize = -1;
        float pivot = 0;
        for (int axis = 0; axis < 3; axis++) {
            float low = Float.MAX_VALUE;
            float high = -Float.MAX_VALUE;
            for (int slot = from; slot < to; slot++) {
                float centre = centres[3 * order[slot] + axis];
                low = centre < low ? centre : low;
                high = centre > high ? centre : high;
            }
            if (high - low > longestSize) {
                longest = axis;
                longestSize = high - low;
                pivot = (low + high) / 2;
            }
        }
        int middle = from;
        for (int slot = from; slot < to; slot++) {
            int triangle = order[slot];
            if (centres[3 * triangle + longest] < pivot) {
                order[slot] = order[middle];
                order[middle++] = triangle;
            }
        }
        return middle;
    }

    private void fillLeaf(int node, int from, int to) {
        links[2 * node] = from;
        links[2 * node + 1] = to - from;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.MAX_VALUE;
            double high = -Double.MAX_VALUE;
            for (int slot = from; slot < to; slot++) {
                double a = mesh.coordinate(mesh.vertex(order[slot], 0), axis);
                double b = mesh.coordinate(mesh.vertex(order[slot], 1), axis);
                double c = mesh.coordinate(mesh.vertex(order[slot], 2), axis);
                triangles[STRIDE * slot + axis] = a;
                triangles[STRIDE * slot + 3 + axis] = b - a;
                triangles[STRIDE * slot + 6 + axis] = c - a;
                low = Math.min(low, Math.min(a, Math.min(b, c)));
                high = Math.max(high, Math.max(a, Math.max(b, c)));
            }
            boxes[6 * node + axis] = low;
            boxes[6 * node + 3 + axis] = high;
        }
        for (int slot = from; slot < to; slot++) {
            fillNormal(STRIDE * slot);
            fillEdges(slot);
        }
    }

    private void fillEdges(int slot) {
        double[] t = triangles;
        int at = STRIDE * slot;
        int to = EDGE_STRIDE * slot;
        fillEdge(at, to, t[at + 3], t[at + 4], t[at + 5]);
        fillEdge(at, to + 3, -t[at + 6], -t[at + 7], -t[at + 8]);
        fillEdge(at, to + 6, t[at + 6] - t[at + 3], t[at + 7] - t[at + 4], t[at + 8] - t[at + 5]);
        double reach = edges[to + 6] * t[at + 3] + edges[to + 7] * t[at + 4] + edges[to + 8] * t[at + 5];
        edges[to + 9] = (float) (reach + ROUNDING * (Math.abs(t[at + 3]) + Math.abs(t[at + 4]) + Math.abs(t[at + 5])));
    }

    private void fillEdge(int at, int to, double x, double y, double z) {
        double[] t = triangles;
        double scale = 1 / (Math.sqrt(x * x + y * y + z * z) + Double.MIN_NORMAL);
        edges[to] = (float) ((y * t[at + 11] - z * t[at + 10]) * scale);
        edges[to + 1] = (float) ((z * t[at + 9] - x * t[at + 11]) * scale);
        edges[to + 2] = (float) ((x * t[at + 10] - y * t[at + 9]) * scale);
    }

    /** A triangle without area gets a zero normal. */
    private void fillNormal(int at) {
        double[] t = triangles;
        double x = t[at + 4] * t[at + 8] - t[at + 5] * t[at + 7];
        double y = t[at + 5] * t[at + 6] - t[at + 3] * t[at + 8];
        double z = t[at + 3] * t[at + 7] - t[at + 4] * t[at + 6];
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length > 0) {
            t[at + 9] = x / length;
            t[at + 10] = y / length;
            t[at + 11] = z / length;
        }
    }
}
