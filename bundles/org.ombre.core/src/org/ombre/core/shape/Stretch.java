package org.ombre.core.shape;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A piece of a straight line, as distances t from its start. */
record Stretch(double from, double to) {
    private static final Stretch EMPTY = new Stretch(0, 0);

    boolean isEmpty() {
        return !(from < to);
    }

    /** The part where {@code low <= rate * t < high}. */
    Stretch between(double low, double high, double rate) {
        if (rate == 0) {
            return low <= 0 && high > 0 ? this : EMPTY;
        }
        return new Stretch(
                Math.max(from, (rate > 0 ? low : high) / rate), Math.min(to, (rate > 0 ? high : low) / rate));
    }

    /** The part where {@code start + t * heading} is nearer to the origin than a radius. The heading may have any length. */
    Stretch inBall(Vector3dc start, Vector3dc heading, double radius) {
        double rate = heading.lengthSquared();
        double nearest = rate == 0 ? 0 : -start.dot(heading) / rate;
        double room =
                radius * radius - new Vector3d(start).fma(nearest, heading).lengthSquared();
        if (room <= 0) {
            return EMPTY;
        }
        double half = Math.sqrt(room / rate);
        return between(nearest - half, nearest + half, 1);
    }
}
