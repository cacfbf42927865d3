package org.ombre.render;

import org.joml.Vector3dc;
import org.ombre.core.design.GradedPart;

/**
 * What a pixel shows.
 *
 * @param triangle of the part's {@link Solid#skin}; {@link #INSIDE} on the cutting plane, a dot or a cube
 * @param point on the surface or the plane, or the centre of the dot or cube
 */
public record Hit(GradedPart part, int triangle, Vector3dc point) {
    public static final int INSIDE = -1;

    /** The exact composition there, in the design's order of materials. */
    public double[] fractions() {
        double[] fractions = new double[part.field().materialCount()];
        part.field().fractionsAt(point.x(), point.y(), point.z(), fractions);
        return fractions;
    }
}
