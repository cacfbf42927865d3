package org.ombre.core.extension;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;

/** Reads settings from {@code plugin.xml}. */
final class Declarations {
    /** The group of a machine's setting that names none. */
    private static final String GENERAL = "General";

    private Declarations() {}

    static Map<String, String> attributes(IConfigurationElement element) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (String name : element.getAttributeNames()) {
            attributes.put(name, element.getAttribute(name));
        }
        return attributes;
    }

    static List<String> words(String list) {
        return list.isBlank() ? List.of() : List.of(list.strip().split("\\s*,\\s*"));
    }

    /** The declared settings, then those that core adds. */
    static List<SettingSpec> settings(IConfigurationElement contribution, boolean isMachine) {
        List<SettingSpec> specs = new ArrayList<>();
        for (IConfigurationElement borrowed : contribution.getChildren("settingsOf")) {
            ExtensionPoint.REPRESENTATIONS
                    .find(String.valueOf(borrowed.getAttribute("representation")))
                    .ifPresent(representation -> specs.addAll(representation.settingSpecs()));
        }
        SharedSettings.of(contribution).forEach(attributes -> specs.add(spec(attributes, isMachine)));
        if (words(attributes(contribution).getOrDefault("uses", "")).contains("profile")) {
            ProfileSettings.ALL.forEach(attributes -> specs.add(spec(attributes, false)));
        }
        if (isMachine) {
            Set<String> declared = specs.stream().map(SettingSpec::key).collect(Collectors.toSet());
            MachineSettings.all().stream()
                    .filter(shared -> !declared.contains(shared.get("key")))
                    .forEach(shared -> specs.add(spec(shared, true)));
        }
        return specs;
    }

    private static SettingSpec spec(Map<String, String> attributes, boolean isMachine) {
        String key = attributes.getOrDefault("key", "");
        if (key.isEmpty()) {
            throw new InputException("a setting has no key");
        }
        SettingType type =
                SettingType.valueOf(attributes.getOrDefault("type", "text").toUpperCase(Locale.ROOT));
        String defaultValue = attributes.getOrDefault("default", "");
        List<String> choices = words(attributes.getOrDefault("choices", ""));
        if (type.point().isPresent()) {
            ExtensionPoint<?> point = type.point().get();
            choices = point.ids();
            defaultValue = defaultValue.isEmpty() ? point.preferred().id() : defaultValue;
        }
        return new SettingSpec(
                key,
                attributes.getOrDefault("label", inWords(key)),
                type,
                attributes.getOrDefault("unit", ""),
                defaultValue,
                limit(attributes.getOrDefault("min", ""), Double.NEGATIVE_INFINITY),
                limit(attributes.getOrDefault("max", ""), Double.POSITIVE_INFINITY),
                choices,
                attributes.getOrDefault("help", ""),
                attributes.getOrDefault("when", ""),
                group(attributes.getOrDefault("group", ""), key, isMachine));
    }

    private static double limit(String text, double none) {
        return text.isEmpty() ? none : Numbers.parse(text);
    }

    private static String group(String declared, String key, boolean isMachine) {
        if (!declared.isBlank()) {
            return declared.strip();
        }
        int dot = key.indexOf('.');
        return dot > 0 ? inWords(key.substring(0, dot)) + " settings" : isMachine ? GENERAL : "";
    }

    private static String inWords(String key) {
        return Character.toUpperCase(key.charAt(0)) + key.substring(1).replace('-', ' ');
    }
}
