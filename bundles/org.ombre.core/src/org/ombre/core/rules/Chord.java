package org.ombre.core.rules;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Exact fractions along a straight line through a part, from the surface to the surface.
 *
 * @param distances from the start, rising
 */
record Chord(Vector3dc start, Vector3dc heading, double[] distances, double[][] mixes) {
    int count() {
        return distances.length;
    }

    Vector3d point(double distance) {
        return new Vector3d(start).fma(distance, heading);
    }
}
