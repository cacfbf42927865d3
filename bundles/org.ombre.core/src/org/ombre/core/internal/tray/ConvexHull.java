package org.ombre.core.internal.tray;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.geometry.Box;

/**
 * The convex hull of points in space.
 *
 * <p>Method: Quickhull, in expected O(n log n). Points are rounded to 20 bits along each side of their bounds, so that every
 * test of a side is exact in 64-bit integers, however many points lie in one plane. A flat face comes as several triangles.
 */
final class ConvexHull {
    private static final int STEPS = (1 << 20) - 1;

    private final Map<Long, Triangle> byEdge = new HashMap<>();
    private final List<Triangle> made = new ArrayList<>();

    private record Point(int number, Vector3dc exact, long x, long y, long z) {}

    /** Its corners run counter-clockwise as seen from outside. */
    static final class Triangle {
        private final Point[] corners;
        private final long[] normal;
        private final List<Point> outside = new ArrayList<>();
        private boolean isBuried;

        private Triangle(Point a, Point b, Point c) {
            corners = new Point[] {a, b, c};
            normal = new long[] {
                (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y),
                (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z),
                (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
            };
        }

        Vector3dc corner(int index) {
            return corners[index % 3].exact;
        }

        private long height(Point point) {
            Point a = corners[0];
            return normal[0] * (point.x - a.x) + normal[1] * (point.y - a.y) + normal[2] * (point.z - a.z);
        }

        private long edge(int from, int to) {
            // Spread over the table: the plain pair hashes to the XOR of its halves.
            return ((long) corners[from % 3].number << 32 | corners[to % 3].number) * 0x9E3779B97F4A7C15L;
        }
    }

    /** @throws InputException if the points lie in one plane */
    ConvexHull(List<Vector3dc> exact, Work work) {
        List<Point> points = rounded(exact);
        Deque<Triangle> open = new ArrayDeque<>(first(points));
        share(points, List.copyOf(open));
        while (!open.isEmpty()) {
            work.checkCancelled();
            Triangle next = open.poll();
            if (!next.isBuried && !next.outside.isEmpty()) {
                open.addAll(grow(next, furthest(next.outside, next::height)));
            }
        }
    }

    List<Triangle> triangles() {
        return made.stream().filter(triangle -> !triangle.isBuried).toList();
    }

    /** The triangle across the edge that starts at a corner. */
    Triangle neighbour(Triangle triangle, int corner) {
        return byEdge.get(triangle.edge(corner + 1, corner));
    }

    private static List<Point> rounded(List<Vector3dc> exact) {
        Box box = exact.stream().map(Box::at).reduce(Box.EMPTY, Box::union);
        List<Point> points = new ArrayList<>();
        for (Vector3dc point : exact) {
            points.add(new Point(
                    points.size(),
                    point,
                    Math.round(STEPS * (point.x() - box.minX()) / box.size(0)),
                    Math.round(STEPS * (point.y() - box.minY()) / box.size(1)),
                    Math.round(STEPS * (point.z() - box.minZ()) / box.size(2))));
        }
        return points;
    }

    private List<Triangle> first(List<Point> points) {
        Point a = furthest(points, Point::x);
        Point b = furthest(points, point -> point.exact.distanceSquared(a.exact));
        Point c = furthest(points, point -> {
            long[] normal = new Triangle(a, b, point).normal;
            return Vector3d.lengthSquared(normal[0], normal[1], normal[2]);
        });
        Triangle base = new Triangle(a, b, c);
        Point d = furthest(points, point -> Math.abs(base.height(point)));
        if (base.height(d) == 0) {
            throw new InputException("it is too thin to tell its faces apart");
        }
        return base.height(d) < 0
                ? List.of(add(a, b, c), add(b, a, d), add(c, b, d), add(a, c, d))
                : List.of(add(b, a, c), add(a, b, d), add(b, c, d), add(c, a, d));
    }

    /** Replaces all that the point sees by a cone from their rim, and returns the cone. */
    private List<Triangle> grow(Triangle start, Point tip) {
        List<Triangle> seen = new ArrayList<>(List.of(start));
        List<Point[]> rim = new ArrayList<>();
        start.isBuried = true;
        for (int index = 0; index < seen.size(); index++) {
            Triangle triangle = seen.get(index);
            for (int corner = 0; corner < 3; corner++) {
                Triangle beyond = neighbour(triangle, corner);
                if (beyond.height(tip) <= 0) {
                    rim.add(new Point[] {triangle.corners[corner], triangle.corners[(corner + 1) % 3]});
                } else if (!beyond.isBuried) {
                    beyond.isBuried = true;
                    seen.add(beyond);
                }
            }
        }
        List<Point> loose = new ArrayList<>();
        for (Triangle triangle : seen) {
            loose.addAll(triangle.outside);
            triangle.outside.clear();
            for (int corner = 0; corner < 3; corner++) {
                byEdge.remove(triangle.edge(corner, corner + 1));
            }
        }
        List<Triangle> cone =
                rim.stream().map(edge -> add(edge[0], edge[1], tip)).toList();
        share(loose, cone);
        return cone;
    }

    private Triangle add(Point a, Point b, Point c) {
        Triangle triangle = new Triangle(a, b, c);
        for (int corner = 0; corner < 3; corner++) {
            byEdge.put(triangle.edge(corner, corner + 1), triangle);
        }
        made.add(triangle);
        return triangle;
    }

    private static void share(List<Point> points, List<Triangle> triangles) {
        for (Point point : points) {
            for (Triangle triangle : triangles) {
                if (triangle.height(point) > 0) {
                    triangle.outside.add(point);
                    break;
                }
            }
        }
    }

    private static Point furthest(List<Point> points, ToDoubleFunction<Point> distance) {
        return points.stream().max(Comparator.comparingDouble(distance)).orElseThrow();
    }
}
