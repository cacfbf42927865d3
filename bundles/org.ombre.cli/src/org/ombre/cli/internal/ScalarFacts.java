package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Scalars;
import org.ombre.core.field.Interval;
import org.ombre.core.scalar.SampledRange;
import org.ombre.core.scalar.StopScale;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Part;
import org.ombre.model.Scalar;

/** What {@code ombre info} says of the values that scalars take, from which to choose stops and levels. */
final class ScalarFacts {
    private ScalarFacts() {}

    static void add(GradedDesign design, Map<String, Object> facts, List<String> lines, Work work) {
        Work quiet = work.reportingTo(problem -> {});
        List<Map<String, Object>> entries = new ArrayList<>();
        for (GradedPart part : design.originals()) {
            for (Configurable owner : owners(part.source())) {
                SampledRange.of(Scalars.field(owner, quiet), part.shape(), quiet)
                        .ifPresent(range -> {
                            if (entries.isEmpty()) {
                                lines.add("Scalars, as sampled");
                            }
                            entries.add(describe(owner, range, lines));
                        });
            }
        }
        if (!entries.isEmpty()) {
            facts.put("scalars", entries);
        }
    }

    /** The named scalars, and the compositions whose own scalar is no length or angle, such as data. */
    private static List<Configurable> owners(Part part) {
        List<Configurable> owners = new ArrayList<>(part.getScalars());
        part.eAllContents().forEachRemaining(element -> {
            if (element instanceof Composition composition
                    && Scalars.kindOf(composition).isPresent()
                    && StopScale.of(composition).kind() == StopScale.Kind.VALUE) {
                owners.add(composition);
            }
        });
        return owners;
    }

    private static Map<String, Object> describe(Configurable owner, Interval range, List<String> lines) {
        String kind = Scalars.kindOf(owner).orElseThrow().id();
        String unit = StopScale.of(owner).unit();
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("element", Elements.describe(owner));
        if (owner instanceof Scalar scalar) {
            entry.put("name", scalar.getName());
        }
        entry.put("kind", kind);
        entry.put("unit", unit);
        entry.put("min", range.low());
        entry.put("max", range.high());
        lines.add("  " + Elements.describe(owner) + ": " + kind + ", " + SampledRange.describe(range, unit));
        return entry;
    }
}
