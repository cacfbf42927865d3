package org.ombre.core.probe;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3dc;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;

/**
 * What a design holds at a point of the tray.
 *
 * @param part empty outside
 * @param fractions by volume, for each material's name in the design's order; none outside
 * @since 1.2
 */
public record Probe(Vector3dc point, Optional<GradedPart> part, Map<String, Double> fractions) {
    /** Evaluates the field exactly. */
    public static Probe at(GradedDesign design, Vector3dc point) {
        Optional<GradedPart> part = design.partAt(point.x(), point.y(), point.z());
        Map<String, Double> fractions = new LinkedHashMap<>();
        part.ifPresent(found -> {
            double[] mix = new double[design.materials().size()];
            found.field().fractionsAt(point.x(), point.y(), point.z(), mix);
            for (int material = 0; material < mix.length; material++) {
                fractions.put(design.materials().get(material).name(), mix[material]);
            }
        });
        return new Probe(point, part, fractions);
    }
}
