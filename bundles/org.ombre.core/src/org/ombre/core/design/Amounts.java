package org.ombre.core.design;

import java.util.List;
import java.util.OptionalDouble;
import org.joml.Vector3dc;
import org.ombre.core.Work;
import org.ombre.geometry.Solid;

/**
 * A design's {@link Totals}, with its solid. That takes the triangles of every copy, which the totals alone do without.
 *
 * @param solid all that is printed
 * @param volumes in mm³, in the design's order of materials
 * @param mass in grams; empty unless every material that is used has a density
 * @param centreOfMass without the densities, that of the deposited volume
 */
public record Amounts(Solid solid, List<Double> volumes, OptionalDouble mass, Vector3dc centreOfMass) {
    public static Amounts of(GradedDesign design, Work work) {
        Totals totals = Totals.of(design, work);
        return new Amounts(design.solid(work), totals.volumes(), totals.mass(), totals.centreOfMass());
    }
}
