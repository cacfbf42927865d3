package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ombre.core.InputException;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Grading;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.metamodel.Extensions;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Design;
import org.ombre.model.Extensible;
import org.ombre.model.Part;
import picocli.CommandLine.Option;

/** The options of {@code ombre new} that use extensions of the metamodel. */
final class KindOptions {
    @Option(
            names = "--extension",
            paramLabel = "FILE.ecore",
            description =
                    "An extension of the metamodel. --grade takes its kinds of composition, and --set their attributes.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--kind", paramLabel = "A=KIND", description = "A material's kind, from an extension.")
    List<String> materialKinds = new ArrayList<>();

    @Option(names = "--attribute", paramLabel = "A:NAME=VALUE", description = "An attribute of a material's kind.")
    List<String> materialValues = new ArrayList<>();

    @Option(names = "--part-kind", paramLabel = "KIND", description = "The part's kind. --set takes its attributes.")
    String partKind = "";

    void applyToMaterials(Design design) {
        files.forEach(file -> Extensions.add(design, file));
        for (String text : materialKinds) {
            Pair pair = Pair.parse(text, "--kind MATERIAL=KIND");
            assign(
                    design,
                    MaterialOptions.material(design, pair.key(), "--kind " + text),
                    pair.value().strip());
        }
        for (String text : materialValues) {
            MaterialValue given = MaterialValue.parse(design, "--attribute", text);
            Map<String, String> rest = new HashMap<>(Map.of(given.name(), given.value()));
            take(given.material(), rest);
            if (!rest.isEmpty()) {
                throw new InputException("--attribute " + text + ": "
                        + Extensions.of(design)
                                .kindOf(given.material())
                                .map(kind -> "the attributes of '" + kind.name() + "' are "
                                        + kind.attributes().stream()
                                                .map(SettingSpec::key)
                                                .collect(Collectors.joining(", ")))
                                .orElse("the material has no kind; give --kind"));
            }
        }
    }

    void applyTo(Part part) {
        if (!partKind.isEmpty()) {
            assign(Elements.designOf(part), part, partKind);
        }
    }

    /** Stores, and removes from {@code values}, those that are attributes of the element's kind. */
    static void take(Extensible element, Map<String, String> values) {
        Design design = Elements.designOf(element);
        for (SettingSpec spec :
                Extensions.of(design).kindOf(element).map(Kind::attributes).orElse(List.of())) {
            if (values.containsKey(spec.key())) {
                Extras.put(element, spec.key(), Arguments.stored(spec, values.remove(spec.key()), design));
            }
        }
    }

    /** The kind of composition that {@code --grade} names. Ombre's own gradings come first, unless it has a prefix. */
    static Optional<Kind> grading(Design design, String name) {
        boolean isOwn =
                Grading.all().stream().anyMatch(grading -> grading.name().equalsIgnoreCase(name));
        return isOwn || design.getExtensions().isEmpty()
                ? Optional.empty()
                : Optional.of(Extensions.of(design).kind(name));
    }

    private static void assign(Design design, Extensible element, String name) {
        Extras.assign(element, Extensions.of(design).kind(name));
    }
}
