package org.ombre.geometry.nurbs;

/**
 * Parallel lines over the plane. Ray k passes (k + 1/2) spacings to the left of the origin, so the rays of different
 * sections line up.
 */
public final class Rays {
    private final double cos;
    private final double sin;
    private final double spacing;

    /** @param degrees their direction, counter-clockwise from the x axis */
    public Rays(double degrees, double spacing) {
        double radians = Math.toRadians(degrees % 360);
        boolean isOnAxis = degrees % 90 == 0;
        cos = isOnAxis ? Math.rint(Math.cos(radians)) : Math.cos(radians);
        sin = isOnAxis ? Math.rint(Math.sin(radians)) : Math.sin(radians);
        this.spacing = spacing;
    }

    /** The x of the point at a distance along a ray. */
    public double x(long ray, double along) {
        return along * cos - level(ray) * sin;
    }

    public double y(long ray, double along) {
        return along * sin + level(ray) * cos;
    }

    /** Where the rays are within a section. */
    public Hatch cast(Section section) {
        Crossings crossings = new Crossings(this);
        section.loops().forEach(loop -> loop.pieces().forEach(crossings::add));
        return crossings.hatch();
    }

    double level(long ray) {
        return (ray + 0.5) * spacing;
    }

    /** The last ray at or before a level, give or take one. */
    long rayBefore(double level) {
        return (long) Math.floor(level / spacing - 0.5);
    }

    double along(double x, double y) {
        return x * cos + y * sin;
    }

    double across(double x, double y) {
        return y * cos - x * sin;
    }
}
