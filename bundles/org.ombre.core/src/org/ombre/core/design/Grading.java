package org.ombre.core.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ombre.core.InputException;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.model.Composition;
import org.ombre.model.ModelFactory;

/**
 * A named way to start a composition, which a designer declares: what {@code ombre new --grade} and the New Design
 * wizard offer.
 *
 * @param settings the designer's settings that the name stands for
 */
public record Grading(String name, String label, Contribution<Designer> designer, Map<String, String> settings) {
    /** What {@code --mix} uses. */
    public static final String MIX = "mix";
    /** What {@code --formula} uses. */
    public static final String FORMULA = "formula";

    /**
     * Stops by any scalar.
     *
     * @since 1.2
     */
    public static final String SCALAR = "scalar";
    /**
     * What {@code --mask} uses.
     *
     * @since 1.2
     */
    public static final String MASK = "mask";

    /** What a part gets whose file holds its composition. */
    public static final String EMBEDDED = "embedded";

    public static List<Grading> all() {
        List<Grading> gradings = new ArrayList<>();
        for (Contribution<Designer> designer : ExtensionPoint.DESIGNERS.all()) {
            designer.children("grading").forEach(attributes -> gradings.add(declared(designer, attributes)));
        }
        return gradings;
    }

    /**
     * By its own name, or by the id of a designer that has only this one.
     *
     * @throws InputException that lists the gradings, if there is none of this name
     */
    public static Grading named(String name) {
        List<Grading> ofDesigner = all().stream()
                .filter(grading -> grading.designer.id().equalsIgnoreCase(name))
                .toList();
        return all().stream()
                .filter(grading -> grading.name.equalsIgnoreCase(name))
                .findFirst()
                .or(() -> ofDesigner.size() == 1 ? Optional.of(ofDesigner.get(0)) : Optional.empty())
                .orElseThrow(() -> new InputException("there is no grading '" + name + "'; use one of "
                        + (ofDesigner.isEmpty() ? all() : ofDesigner)
                                .stream().map(Grading::name).collect(Collectors.joining(", "))));
    }

    /**
     * From the attributes of a designer's {@code grading} or {@code palette} element.
     *
     * @since 1.2
     */
    public static Grading declared(Contribution<Designer> designer, Map<String, String> attributes) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String pair : attributes.getOrDefault("settings", "").split("\\s+")) {
            if (pair.contains("=")) {
                settings.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
            }
        }
        return new Grading(
                attributes.getOrDefault("name", designer.id()),
                attributes.getOrDefault("label", designer.name()),
                designer,
                settings);
    }

    /** A composition that still lacks its stops or formulas. */
    public Composition newComposition() {
        Composition composition = ModelFactory.eINSTANCE.createComposition();
        composition.setDesigner(designer.id());
        Elements.putSettings(composition, settings);
        return composition;
    }
}
