package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.design.Elements;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.metamodel.Extensions;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Extensible;
import org.ombre.model.Extension;
import org.ombre.model.Part;

/** What {@code ombre info} says of a design's extensions. */
final class KindFacts {
    private KindFacts() {}

    static void add(Design design, Map<String, Object> facts, List<String> lines) {
        if (design.getExtensions().isEmpty()) {
            return;
        }
        List<String> files =
                design.getExtensions().stream().map(Extension::getFile).toList();
        facts.put("extensions", files);
        lines.add(Phrases.row("Extensions", String.join(", ", files)));
        Extensions extensions = Extensions.of(design);
        List<Map<String, Object>> entries = new ArrayList<>();
        design.eAllContents().forEachRemaining(object -> {
            if (object instanceof Extensible element) {
                extensions.kindOf(element).ifPresent(kind -> entries.add(describe(element, kind, lines)));
            }
        });
        facts.put("kinds", entries);
    }

    private static Map<String, Object> describe(Extensible element, Kind kind, List<String> lines) {
        String place = Elements.describe(element)
                + (element instanceof Composition own && own.getName().isEmpty() && own.eContainer() instanceof Part
                        ? ", composition"
                        : "");
        Map<String, String> values = new LinkedHashMap<>();
        StringBuilder line = new StringBuilder(kind.name());
        for (SettingSpec spec : kind.attributes()) {
            String text = Extras.values(element).getOrDefault(spec.key(), spec.defaultValue());
            if (!text.isEmpty()) {
                values.put(spec.key(), text);
                line.append((", " + spec.key() + " " + text + " " + spec.unit()).stripTrailing());
            }
        }
        lines.add("  " + place + ": " + line);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("element", place);
        entry.put("kind", kind.name());
        entry.put("attributes", values);
        return entry;
    }
}
