package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.internal.CurrentWork;
import org.ombre.geometry.Box;

/**
 * Measures a geometry by bundles of parallel lines. A line finds a wall however thin it is beside the spacing of the
 * lines, which a lattice of points would not.
 *
 * <p>Lines lie on a Fibonacci lattice, where no two share a coordinate, so faces along the axes bias no sum.
 */
final class LineSurvey {
    private static final int VOLUME_LINES = 46_368;
    private static final int SURFACE_LINES = 4181;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private LineSurvey() {}

    static boolean isEmpty(Geometry geometry) {
        Box box = geometry.bounds();
        // The lines are taken out of order, so that the first few cover the box.
        return !(Math.min(box.size(0), Math.min(box.size(1), box.size(2))) > 0 && Double.isFinite(box.diagonal()))
                || IntStream.range(0, VOLUME_LINES)
                        .mapToObj(line -> start(box, 2, line * 1597 % VOLUME_LINES, VOLUME_LINES))
                        .allMatch(start -> geometry.stretches(start, new Vector3d(0, 0, 1), box.size(2)).length == 0);
    }

    /** Stores the centroid, and returns the volume. */
    static double volume(Geometry geometry, Vector3d centroid) {
        Box box = geometry.bounds();
        Vector3dc up = new Vector3d(0, 0, 1);
        double total = 0;
        centroid.zero();
        for (int line = 0; line < VOLUME_LINES; line++) {
            Vector3d start = start(box, 2, line, VOLUME_LINES);
            double[] ends = geometry.stretches(start, up, box.size(2));
            for (int at = 0; at < ends.length; at += 2) {
                double length = ends[at + 1] - ends[at];
                total += length;
                centroid.fma(length, start).fma(length * (ends[at] + length / 2), up);
            }
        }
        centroid.div(total);
        return total * box.size(0) * box.size(1) / VOLUME_LINES;
    }

    /**
     * Where lines along the three axes cross the surface. Those along one axis meet an area in proportion to that component
     * of its normal. Weighing each crossing by the same component makes the three bundles add up to the area.
     */
    static List<Facet> facets(Geometry geometry) {
        Box box = geometry.bounds();
        List<Facet> facets = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Vector3dc heading = new Vector3d().setComponent(axis, 1);
            double share = box.size((axis + 1) % 3) * box.size((axis + 2) % 3) / SURFACE_LINES;
            for (int line = 0; line < SURFACE_LINES; line++) {
                Vector3d start = start(box, axis, line, SURFACE_LINES);
                for (double distance : geometry.stretches(start, heading, box.size(axis))) {
                    Vector3d point = new Vector3d(start).fma(distance, heading);
                    Vector3d normal = LineSearch.normal(geometry, point);
                    double area = share * Math.abs(normal.get(axis));
                    if (area > 0) {
                        facets.add(new Facet(point, normal, area, around(point, normal, Math.sqrt(share) / 2, box)));
                    }
                }
            }
        }
        return facets;
    }

    /** Lines a feature apart come in against the direction, and the first to meet the surface is then moved to its summit. */
    static double extent(Geometry geometry, Vector3dc direction) {
        Box box = geometry.bounds();
        int axis = direction.maxComponent();
        if (Math.abs(direction.get(axis)) > 1 - 1e-15) {
            return direction.get(axis) > 0 ? box.max(axis) : -box.min(axis);
        }
        Summit summit = new Summit(geometry, direction);
        double spacing = Math.max(geometry.featureSize(), box.diagonal() / 500);
        int lines = (int) Math.ceil(box.diagonal() / 2 / spacing);
        for (int across = -lines; across <= lines; across++) {
            for (int along = -lines; along <= lines; along++) {
                summit.tryAt(across * spacing, along * spacing);
            }
        }
        for (double step = spacing; step > 1e-6 * spacing; step *= 0.8) {
            for (int turn = 0; turn < 16; turn++) {
                double angle = 2 * Math.PI * (turn / 16.0 + GOLDEN * Math.log(step));
                summit.tryAt(summit.across + step * Math.cos(angle), summit.along + step * Math.sin(angle));
            }
        }
        return summit.top.dot(direction) - summit.drop;
    }

    /** The highest point so far, seen from a plane that lies beyond the geometry. */
    private static final class Summit {
        private final Geometry geometry;
        private final Vector3d top;
        private final Vector3d down;
        private final Vector3d first = new Vector3d();
        private final Vector3d second = new Vector3d();
        private double drop;
        private double across;
        private double along;

        Summit(Geometry geometry, Vector3dc direction) {
            this.geometry = geometry;
            Box box = geometry.bounds();
            drop = box.diagonal();
            top = new Vector3d(box.centre(0), box.centre(1), box.centre(2)).fma(drop / 2, direction);
            down = direction.negate(new Vector3d());
            first.setComponent(direction.minComponent(), 1).cross(direction).normalize();
            first.cross(direction, second);
        }

        void tryAt(double u, double v) {
            double[] ends = geometry.stretches(new Vector3d(top).fma(u, first).fma(v, second), down, drop);
            if (ends.length > 0 && ends[0] < drop) {
                drop = ends[0];
                across = u;
                along = v;
            }
        }
    }

    /** Where one of so many lines along an axis enters a box. */
    static Vector3d start(Box box, int axis, int line, int lines) {
        CurrentWork.checkCancelled();
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        return new Vector3d()
                .setComponent(axis, box.min(axis))
                .setComponent(u, box.min(u) + (line + 0.5) / lines * box.size(u))
                .setComponent(v, box.min(v) + (line * GOLDEN + 0.5 / lines) % 1 * box.size(v));
    }

    /** The bounds of a disc, as far as they lie within a box. */
    private static Box around(Vector3dc point, Vector3dc normal, double radius, Box box) {
        Vector3d low = new Vector3d();
        Vector3d high = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            double half = radius * Math.sqrt(Math.max(0, 1 - normal.get(axis) * normal.get(axis)));
            low.setComponent(axis, Math.max(box.min(axis), point.get(axis) - half));
            high.setComponent(axis, Math.min(box.max(axis), point.get(axis) + half));
        }
        return Box.at(low).union(Box.at(high));
    }
}
