package org.ombre.render;

import org.joml.Vector3d;
import org.ombre.geometry.Mesh;

/**
 * Walks the samples that a triangle covers, row by row. An edge is always measured from its upper end, and spans are
 * half open, so that neighbouring triangles share no sample and leave none out.
 */
final class TriangleScan {
    int top;
    int bottom;
    int left;
    int right;

    private final int width;
    private final int firstRow;
    private final int endRow;
    private double[] places = {};
    private int first;
    private int second;
    private int third;
    private int high;
    private int middle;
    private int low;
    private double secondPerX;
    private double secondPerY;
    private double thirdPerX;
    private double thirdPerY;

    TriangleScan(int width, int firstRow, int endRow) {
        this.width = width;
        this.firstRow = firstRow;
        this.endRow = endRow;
    }

    /** The x, y and depth of each vertex. */
    static double[] project(Mesh mesh, Viewport viewport) {
        double[] places = new double[3 * mesh.vertexCount()];
        Vector3d point = new Vector3d();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            point.set(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
            store(viewport.toPicture(point), places, vertex);
        }
        return places;
    }

    static void store(Vector3d place, double[] places, int vertex) {
        places[3 * vertex] = place.x;
        places[3 * vertex + 1] = place.y;
        places[3 * vertex + 2] = place.z;
    }

    /** Returns false if the triangle faces away or meets no row. */
    boolean start(double[] projected, Mesh mesh, int triangle) {
        return start(projected, mesh.vertex(triangle, 0), mesh.vertex(triangle, 1), mesh.vertex(triangle, 2));
    }

    boolean start(double[] projected, int a, int b, int c) {
        places = projected;
        first = 3 * a;
        second = 3 * b;
        third = 3 * c;
        double bx = places[second] - places[first];
        double by = places[second + 1] - places[first + 1];
        double cx = places[third] - places[first];
        double cy = places[third + 1] - places[first + 1];
        double area = bx * cy - by * cx;
        if (!(area < -1e-9)) {
            return false;
        }
        high = by < 0 && by <= cy ? second : cy < 0 ? third : first;
        low = by > 0 && by >= cy ? second : cy > 0 ? third : first;
        middle = first + second + third - high - low;
        top = Math.max(firstRow, firstSample(places[high + 1]));
        bottom = Math.min(endRow, firstSample(places[low + 1]));
        double scale = 1 / area;
        secondPerX = cy * scale;
        secondPerY = -cx * scale;
        thirdPerX = -by * scale;
        thirdPerY = bx * scale;
        return top < bottom;
    }

    /** Sets {@link #left} and {@link #right} (exclusive). */
    void row(int y) {
        double centre = y + 0.5;
        int one = firstSample(crossing(high, low, centre));
        int other = firstSample(
                centre < places[middle + 1] ? crossing(high, middle, centre) : crossing(middle, low, centre));
        left = Math.max(0, Math.min(one, other));
        right = Math.min(width, Math.max(one, other));
    }

    /** The weight of the second corner at a sample. */
    double second(int x, int y) {
        return (x + 0.5 - places[first]) * secondPerX + (y + 0.5 - places[first + 1]) * secondPerY;
    }

    double third(int x, int y) {
        return (x + 0.5 - places[first]) * thirdPerX + (y + 0.5 - places[first + 1]) * thirdPerY;
    }

    double depth(int x, int y) {
        return depth(second(x, y), third(x, y));
    }

    double depth(double secondWeight, double thirdWeight) {
        double base = places[first + 2];
        return base + secondWeight * (places[second + 2] - base) + thirdWeight * (places[third + 2] - base);
    }

    /** The first sample whose centre is at or after a coordinate. */
    static int firstSample(double coordinate) {
        return (int) Math.ceil(coordinate - 0.5);
    }

    private double crossing(int from, int to, double y) {
        return places[from]
                + (y - places[from + 1]) / (places[to + 1] - places[from + 1]) * (places[to] - places[from]);
    }
}
