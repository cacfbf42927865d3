package org.ombre.core.probe;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Scalars;
import org.ombre.core.field.ScalarField;
import org.ombre.model.Part;

/**
 * Evaluates a design's fields and named scalars exactly, at points of the tray. Thread-safe.
 *
 * @since 1.2
 */
public final class Prober {
    private final GradedDesign design;
    private final Map<Part, Map<String, ScalarField>> scalars = new HashMap<>();

    public Prober(GradedDesign design, Work work) {
        this.design = design;
        // Evaluating the design has given the warnings already.
        Work quiet = work.reportingTo(problem -> {});
        design.parts().stream()
                .map(GradedPart::source)
                .filter(part -> !part.getScalars().isEmpty())
                .forEach(part -> scalars.computeIfAbsent(part, key -> Scalars.fields(part, quiet)));
    }

    public Probe at(Vector3dc point) {
        Optional<GradedPart> part = design.partAt(point.x(), point.y(), point.z());
        Map<String, Double> fractions = new LinkedHashMap<>();
        part.ifPresent(found -> {
            double[] mix = new double[design.materials().size()];
            found.field().fractionsAt(point.x(), point.y(), point.z(), mix);
            for (int material = 0; material < mix.length; material++) {
                fractions.put(design.materials().get(material).name(), mix[material]);
            }
        });
        return new Probe(
                point,
                part,
                fractions,
                part.map(found -> scalarsAt(found, point)).orElse(Map.of()));
    }

    private Map<String, Double> scalarsAt(GradedPart part, Vector3dc point) {
        if (!scalars.containsKey(part.source())) {
            return Map.of();
        }
        Vector3d graded = part.pose().invert(new Matrix4x3d()).transformPosition(point, new Vector3d());
        Map<String, Double> values = new LinkedHashMap<>();
        scalars.get(part.source())
                .forEach((name, field) -> values.put(name, field.valueAt(graded.x, graded.y, graded.z)));
        values.values().removeIf(value -> !Double.isFinite(value));
        return values;
    }
}
