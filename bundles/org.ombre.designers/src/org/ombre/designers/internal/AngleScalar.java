package org.ombre.designers.internal;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.field.Interval;
import org.ombre.geometry.Box;

/** The angle about an axis, from 0 up to 360 degrees, counter-clockwise as seen from the axis's tip. */
final class AngleScalar extends RowFittedScalar {
    private static final Interval TURN = new Interval(0, 360);

    private final Vector3dc origin;
    private final Vector3d zero;
    private final Vector3d quarter;

    /** @param start the direction of 0 degrees; its part along the axis is dropped */
    AngleScalar(Vector3dc origin, Vector3dc axis, Vector3dc start) {
        this.origin = origin;
        quarter = axis.cross(start, new Vector3d());
        if (quarter.length() <= 1e-9 * start.length()) {
            throw new InputException("setting 'start': it must point away from the axis");
        }
        zero = quarter.normalize().cross(axis, new Vector3d());
    }

    @Override
    public double valueAt(double x, double y, double z) {
        double dx = x - origin.x();
        double dy = y - origin.y();
        double dz = z - origin.z();
        double angle = Math.toDegrees(StrictMath.atan2(quarter.dot(dx, dy, dz), zero.dot(dx, dy, dz)));
        return angle < 0 ? angle + 360 : angle;
    }

    @Override
    public Interval range(Box box) {
        return TURN;
    }

    /** A line sweeps one way through less than half a turn, so a greater difference means that it crosses 0. */
    @Override
    Interval rangeAlong(double first, double middle, double last) {
        return Math.abs(last - first) >= 180 ? TURN : Interval.between(first, last);
    }
}
