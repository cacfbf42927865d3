package org.ombre.core.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.ombre.core.extension.Contribution;

/**
 * Which features of a composition a designer reads, as it declares in {@code plugin.xml}. Editors show just those.
 *
 * @param stopLabel what a stop's position means, such as "Depth"
 * @param stopUnit the unit of that position
 */
public record DesignerTraits(Set<Feature> features, String stopLabel, String stopUnit) {
    /** The words of the {@code uses} attribute. */
    public enum Feature {
        /** One stop, whose position does not matter. */
        MIX,
        STOPS,
        FORMULAS,
        FACES,
        BODY,
        CHILDREN,
        /** The class of an extension that the composition has, with its attributes. */
        KIND
    }

    public static DesignerTraits of(Contribution<Designer> designer) {
        List<String> words =
                List.of(designer.attribute("uses").toUpperCase(Locale.ROOT).split("[,\\s]+"));
        Set<Feature> features = Arrays.stream(Feature.values())
                .filter(feature -> words.contains(feature.name()))
                .collect(Collectors.toUnmodifiableSet());
        String label = designer.attribute("stopLabel");
        return new DesignerTraits(features, label.isEmpty() ? "Position" : label, designer.attribute("stopUnit"));
    }

    public boolean uses(Feature feature) {
        return features.contains(feature);
    }

    public boolean needsStops() {
        return uses(Feature.MIX) || uses(Feature.STOPS);
    }
}
