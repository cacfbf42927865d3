package org.ombre.core.design;

import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3dc;
import org.ombre.core.field.Turn;

/**
 * How a copy on the tray came from its original: turned about the origin, and then moved.
 *
 * @param original where it was modelled and graded; all its copies hold the same instance
 * @param turn the same instance for all copies that are turned alike
 * @since 1.2
 */
public record Posing(GradedPart original, Turn turn, Vector3dc move) {
    /** From the design's coordinates to the tray's. */
    public Matrix4x3dc matrix() {
        return new Matrix4x3d(turn.matrix()).setTranslation(move);
    }
}
