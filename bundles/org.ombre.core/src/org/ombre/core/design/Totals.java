package org.ombre.core.design;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Work;

/**
 * How much of each material the tray holds, and where its mass is centred.
 *
 * <p>Method: the volume and the centroid come from the shapes. How they divide among the materials comes from about
 * 200,000 points in each graded part: a square grid in each of 2,048 sections, shifted from one to the next by a
 * low-discrepancy sequence, so that thin skins along the axes are sampled as evenly as anything else. A part
 * that is a small share of the design gets fewer sections. Copies that nothing covers share their original's samples.
 *
 * @param volume of all that is printed, in mm³, with overlaps counted once
 * @param volumes in the design's order of materials; they add up to the volume
 * @param mass in grams; empty unless every material that is used has a density
 * @param centreOfMass without the densities, that of the deposited volume
 * @since 1.2
 */
public record Totals(double volume, int bodyCount, List<Double> volumes, OptionalDouble mass, Vector3dc centreOfMass) {
    public static Totals of(GradedDesign design, Work work) {
        Bulk bulk = Bulk.of(design.shapes(), work);
        List<BaseMaterial> materials = design.materials();
        MaterialMoments moments = MaterialMoments.of(design, work);
        double scale = bulk.volume() / moments.volume();
        List<Double> volumes = IntStream.range(0, materials.size())
                .mapToObj(material -> scale * moments.volume(material))
                .toList();
        boolean hasMass = IntStream.range(0, materials.size())
                .allMatch(material -> volumes.get(material) == 0
                        || materials.get(material).mass(1).isPresent());
        double weight = 0;
        Vector3d weighted = new Vector3d();
        Vector3d plain = new Vector3d();
        for (int index = 0; index < materials.size(); index++) {
            BaseMaterial material = materials.get(index);
            double density = hasMass ? material.mass(1).orElse(0) : material.isVoid() ? 0 : 1;
            weight += density * moments.volume(index);
            weighted.fma(density, moments.moment(index));
            plain.add(moments.moment(index));
        }
        // The samples give only the offset from the exact centroid, which cancels most of their error.
        Vector3d centre = bulk.centroid();
        if (weight > 0) {
            centre.add(weighted.div(weight).sub(plain.div(moments.volume())));
        }
        return new Totals(
                bulk.volume(),
                bulk.bodyCount(),
                volumes,
                hasMass ? OptionalDouble.of(scale * weight) : OptionalDouble.empty(),
                centre);
    }
}
