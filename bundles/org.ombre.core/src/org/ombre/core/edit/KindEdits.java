package org.ombre.core.edit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.io.FilePaths;
import org.ombre.core.metamodel.Extensions;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Design;
import org.ombre.model.Extensible;
import org.ombre.model.Extension;

/**
 * Changes a design's extensions, and the kinds and attributes that they give to its elements.
 *
 * @since 1.2
 */
public final class KindEdits {
    private KindEdits() {}

    public static Edit useExtension(Design design, Path file) {
        return Edit.of("Use Extension", () -> Extensions.add(design, file));
    }

    /** @param file as the design stores it, or from the working folder; it may be missing */
    public static Edit dropExtension(Design design, String file) {
        return Edit.of("Stop Using Extension", () -> {
            String stored = FilePaths.relative(DesignFiles.folder(design), FilePaths.resolve(Path.of(""), file));
            if (!design.getExtensions()
                    .removeIf(each ->
                            each.getFile().equals(file) || each.getFile().equals(stored))) {
                throw new InputException("the design does not use it; it uses "
                        + (design.getExtensions().isEmpty()
                                ? "none"
                                : design.getExtensions().stream()
                                        .map(Extension::getFile)
                                        .collect(Collectors.joining(", "))));
            }
        });
    }

    /**
     * Values go only if they belong to a kind that is being left on purpose. A composition with another designer needs
     * {@link Compositions#changeDesigner} first.
     */
    public static Edit assign(Extensible element, Kind kind) {
        return Edit.of("Change Kind", () -> {
            attributes(element).stream()
                    .filter(spec -> kind.attribute(spec.key()).isEmpty())
                    .forEach(spec -> Extras.remove(element, spec.key()));
            Extras.assign(element, kind);
        });
    }

    /** Makes it a plain element, without the values of its kind. */
    public static Edit clear(Extensible element) {
        return Edit.of("Change Kind", () -> element.setExtra(null));
    }

    /** @param text as it was typed: a file is relative to the working folder */
    public static Edit setAttribute(Extensible element, String name, String text) {
        return Edit.of("Change " + Kind.label(name), () -> {
            Map<String, String> rest = new HashMap<>(Map.of(name, text));
            take(element, rest);
            if (!rest.isEmpty()) {
                throw new InputException(Extensions.of(Elements.designOf(element))
                        .kindOf(element)
                        .map(kind -> "the attributes of '" + kind.name() + "' are "
                                + kind.attributes().stream()
                                        .map(SettingSpec::key)
                                        .collect(Collectors.joining(", ")))
                        .orElse("the " + element.eClass().getName().toLowerCase(Locale.ROOT)
                                + " has no kind; give --kind"));
            }
        });
    }

    /** Stores, and removes from {@code values}, those that are attributes of the element's kind. */
    static void take(Extensible element, Map<String, String> values) {
        for (SettingSpec spec : attributes(element)) {
            String text = values.remove(spec.key());
            if (text != null) {
                Extras.put(element, spec.key(), SettingEdits.stored(spec, text, Elements.designOf(element)));
            }
        }
    }

    /** None for a plain element, and for one whose extension is missing. */
    static List<SettingSpec> attributes(Extensible element) {
        return element.getExtra() == null
                ? List.of()
                : Extensions.of(Elements.designOf(element))
                        .kindOf(element)
                        .map(Kind::attributes)
                        .orElse(List.of());
    }
}
