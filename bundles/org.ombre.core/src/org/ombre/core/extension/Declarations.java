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
        for (IConfigurationElement setting : contribution.getChildren("setting")) {
            Map<String, String> attributes = attributes(setting);
            if (setting.getValue() != null) {
                attributes.put(
                        "default", setting.getValue().lines().map(String::strip).collect(Collectors.joining("\n")));
            }
            specs.add(spec(attributes));
        }
        if (words(attributes(contribution).getOrDefault("uses", "")).contains("profile")) {
            ProfileSettings.ALL.forEach(attributes -> specs.add(spec(attributes)));
        }
        if (isMachine) {
            Set<String> declared = specs.stream().map(SettingSpec::key).collect(Collectors.toSet());
            MachineSettings.all().stream()
                    .filter(shared -> !declared.contains(shared.get("key")))
                    .forEach(shared -> specs.add(spec(shared)));
        }
        return specs;
    }

    private static SettingSpec spec(Map<String, String> attributes) {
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
        String label = Character.toUpperCase(key.charAt(0)) + key.substring(1).replace('-', ' ');
        return new SettingSpec(
                key,
                attributes.getOrDefault("label", label),
                type,
                attributes.getOrDefault("unit", ""),
                defaultValue,
                attributes.containsKey("min") ? Numbers.parse(attributes.get("min")) : Double.NEGATIVE_INFINITY,
                attributes.containsKey("max") ? Numbers.parse(attributes.get("max")) : Double.POSITIVE_INFINITY,
                choices,
                attributes.getOrDefault("help", ""),
                attributes.getOrDefault("when", ""));
    }
}
