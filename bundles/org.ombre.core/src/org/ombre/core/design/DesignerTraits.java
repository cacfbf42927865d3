package org.ombre.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.ScalarSettings;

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

    /** With the features of every kind of scalar that it can have, and the label and unit of the one that it always has. */
    public static DesignerTraits of(Contribution<Designer> designer) {
        Optional<Contribution<ScalarKind>> kind = ExtensionPoint.SCALARS.find(designer.attribute("scalar"));
        List<Contribution<?>> sources = new ArrayList<>(List.of(designer));
        kind.ifPresent(sources::add);
        ScalarSettings.kindsOffered(designer)
                .forEach(id -> ExtensionPoint.SCALARS.find(id).ifPresent(sources::add));
        Set<Feature> features = Arrays.stream(Feature.values())
                .filter(feature -> sources.stream().anyMatch(source -> declares(source, feature)))
                .collect(Collectors.toUnmodifiableSet());
        Contribution<?> scale =
                kind.isPresent() && designer.attribute("stopLabel").isEmpty() ? kind.get() : designer;
        String label = scale.attribute("stopLabel");
        return new DesignerTraits(features, label.isEmpty() ? "Position" : label, scale.attribute("stopUnit"));
    }

    static boolean declares(Contribution<?> contribution, Feature feature) {
        return declares(contribution, feature.name());
    }

    static boolean declares(Contribution<?> contribution, String word) {
        return Arrays.stream(contribution.attribute("uses").split("[,\\s]+")).anyMatch(word::equalsIgnoreCase);
    }

    public boolean uses(Feature feature) {
        return features.contains(feature);
    }

    public boolean needsStops() {
        return uses(Feature.MIX) || uses(Feature.STOPS);
    }
}
