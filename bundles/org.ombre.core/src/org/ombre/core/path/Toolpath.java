package org.ombre.core.path;

/**
 * An unbroken stretch of a path with one width and one mix. Its arrays are shared, and must not be changed.
 *
 * @param points x and y in turn, at least two points; a loop repeats its first point last
 * @param width of the bead or the scan track, in mm
 * @param mix the fractions meant to arrive here, in the design's order of materials
 */
public record Toolpath(Role role, double[] points, double width, double[] mix) {
    /** What a path is for. */
    public enum Role {
        /** Along the part's surface. */
        PERIMETER,
        FILL,
        /** The border of a region that the machine fills by its own means. It deposits nothing itself. */
        OUTLINE
    }

    public int pointCount() {
        return points.length / 2;
    }

    public double x(int point) {
        return points[2 * point];
    }

    public double y(int point) {
        return points[2 * point + 1];
    }

    /** Of the segment that ends at a point, from 1 on. */
    public double lengthTo(int point) {
        double dx = x(point) - x(point - 1);
        double dy = y(point) - y(point - 1);
        return Math.sqrt(dx * dx + dy * dy);
    }

    public double length() {
        double length = 0;
        for (int point = 1; point < pointCount(); point++) {
            length += lengthTo(point);
        }
        return length;
    }
}
