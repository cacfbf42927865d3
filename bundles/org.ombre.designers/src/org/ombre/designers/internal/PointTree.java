package org.ombre.designers.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A k-d tree for the nearest few of many points. Built in O(n log² n). Thread-safe. */
final class PointTree {
    private static final int LEAF = 8;

    private final Integer[] order;
    private final double[] coordinates;
    /** For the middle of each range that is split: the axis. */
    private final byte[] axes;

    /** The nearest first. */
    static final class Nearest {
        private final int[] points;
        private final double[] squares;
        private int count;

        private Nearest(int wanted) {
            points = new int[wanted];
            squares = new double[wanted];
        }

        int count() {
            return count;
        }

        int point(int rank) {
            return points[rank];
        }

        double distance(int rank) {
            return Math.sqrt(squares[rank]);
        }

        private boolean takes(double square) {
            return count < points.length || square < squares[count - 1];
        }

        private void add(int point, double square) {
            count = Math.min(count + 1, points.length);
            int at = count - 1;
            for (; at > 0 && squares[at - 1] > square; at--) {
                points[at] = points[at - 1];
                squares[at] = squares[at - 1];
            }
            points[at] = point;
            squares[at] = square;
        }
    }

    PointTree(Vector3dc[] points) {
        order = IntStream.range(0, points.length).boxed().toArray(Integer[]::new);
        axes = new byte[points.length];
        split(points, 0, points.length);
        coordinates = new double[3 * points.length];
        Arrays.setAll(coordinates, at -> points[order[at / 3]].get(at % 3));
    }

    Nearest nearest(Vector3dc place, int wanted) {
        Nearest nearest = new Nearest(wanted);
        search(place, 0, order.length, nearest);
        return nearest;
    }

    private void split(Vector3dc[] points, int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
        for (int at = from; at < to; at++) {
            low.min(points[order[at]]);
            high.max(points[order[at]]);
        }
        int axis = high.sub(low).maxComponent();
        Arrays.sort(order, from, to, Comparator.comparingDouble(point -> points[point].get(axis)));
        int middle = (from + to) >>> 1;
        axes[middle] = (byte) axis;
        split(points, from, middle);
        split(points, middle + 1, to);
    }

    private void search(Vector3dc place, int from, int to, Nearest nearest) {
        if (to - from <= LEAF) {
            for (int at = from; at < to; at++) {
                consider(place, at, nearest);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double beyond = place.get(axes[middle]) - coordinates[3 * middle + axes[middle]];
        search(place, beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, nearest);
        if (nearest.takes(beyond * beyond)) {
            consider(place, middle, nearest);
            search(place, beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, nearest);
        }
    }

    private void consider(Vector3dc place, int at, Nearest nearest) {
        double square = place.distanceSquared(coordinates[3 * at], coordinates[3 * at + 1], coordinates[3 * at + 2]);
        if (nearest.takes(square)) {
            nearest.add(order[at], square);
        }
    }
}
