package org.ombre.designers.internal;

import org.joml.Vector3dc;
import org.ombre.core.field.Interval;
import org.ombre.geometry.Box;

/** The distance from a convex figure; negative within a solid one. Such a distance is convex along every line. */
final class ConvexDistance extends RowFittedScalar {
    private final Vector3dc origin;
    private final Figure figure;

    /** The distance of a point, given from the origin. */
    private interface Figure {
        double distance(double x, double y, double z);
    }

    private ConvexDistance(Vector3dc origin, Figure figure) {
        this.origin = origin;
        this.figure = figure;
    }

    static ConvexDistance sphere(Vector3dc centre, double radius) {
        return new ConvexDistance(centre, (x, y, z) -> length(x, y, z) - radius);
    }

    /** @param length with the origin in its middle; may be infinite */
    static ConvexDistance line(Vector3dc origin, Vector3dc unit, double length) {
        return new ConvexDistance(origin, (x, y, z) -> {
            double along = Math.max(-length / 2, Math.min(length / 2, unit.dot(x, y, z)));
            return length(x - along * unit.x(), y - along * unit.y(), z - along * unit.z());
        });
    }

    static ConvexDistance plane(Vector3dc origin, Vector3dc normal, boolean isSigned) {
        return new ConvexDistance(origin, (x, y, z) -> isSigned ? normal.dot(x, y, z) : Math.abs(normal.dot(x, y, z)));
    }

    /** @param turn about z, in radians */
    static ConvexDistance box(Vector3dc centre, Vector3dc size, double turn) {
        double cos = StrictMath.cos(turn);
        double sin = StrictMath.sin(turn);
        return new ConvexDistance(
                centre,
                (x, y, z) -> beyond(
                        Math.abs(cos * x + sin * y) - size.x() / 2,
                        Math.abs(cos * y - sin * x) - size.y() / 2,
                        Math.abs(z) - size.z() / 2));
    }

    /** @param length with the centre in its middle; may be infinite */
    static ConvexDistance cylinder(Vector3dc centre, Vector3dc unit, double radius, double length) {
        return new ConvexDistance(centre, (x, y, z) -> {
            double along = unit.dot(x, y, z);
            double across = length(x - along * unit.x(), y - along * unit.y(), z - along * unit.z());
            return beyond(across - radius, Math.abs(along) - length / 2, Double.NEGATIVE_INFINITY);
        });
    }

    @Override
    public double valueAt(double x, double y, double z) {
        return figure.distance(x - origin.x(), y - origin.y(), z - origin.z());
    }

    @Override
    public Interval range(Box box) {
        return Interval.around(valueAt(box.centre(0), box.centre(1), box.centre(2)), box.diagonal() / 2);
    }

    @Override
    Interval rangeAlong(double first, double middle, double last) {
        double high = Math.max(first, last);
        return new Interval(Math.min(middle, 2 * middle - high), high);
    }

    /** The distance from a figure whose sides meet at right angles, from how far the point is beyond each. */
    private static double beyond(double a, double b, double c) {
        double most = Math.max(a, Math.max(b, c));
        return most <= 0 ? most : length(Math.max(a, 0), Math.max(b, 0), Math.max(c, 0));
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
