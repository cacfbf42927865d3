package org.ombre.core.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ombre.core.InputException;

/** Resolves {@code include} and {@code override} against the sets of the {@code org.ombre.core.settings} point. */
final class SharedSettings {
    private static final String CORE = "org.ombre.core";
    /** What a value means must be the same wherever the setting is included. */
    private static final List<String> FIXED = List.of("type", "unit");

    private SharedSettings() {}

    /** The attributes of each setting that an element declares or includes, in order and with its overrides applied. */
    static List<Map<String, String>> of(IConfigurationElement owner) {
        return resolve(owner, List.of());
    }

    private static List<Map<String, String>> resolve(IConfigurationElement owner, List<String> including) {
        List<Map<String, String>> settings = new ArrayList<>();
        for (IConfigurationElement child : owner.getChildren()) {
            if (child.getName().equals("setting")) {
                settings.add(attributes(child));
            } else if (child.getName().equals("include")) {
                settings.addAll(included(child, including));
            }
        }
        for (IConfigurationElement override : owner.getChildren("override")) {
            Map<String, String> changes = attributes(override);
            String key = changes.getOrDefault("key", "");
            if (FIXED.stream().anyMatch(changes::containsKey)) {
                throw new InputException("the override of '" + key + "' must not change its type or unit");
            }
            withKey(settings, key, "nothing that it includes has a setting '" + key + "' to override")
                    .putAll(changes);
        }
        return settings;
    }

    private static List<Map<String, String>> included(IConfigurationElement include, List<String> including) {
        Map<String, String> attributes = Declarations.attributes(include);
        String id = attributes.getOrDefault("set", "");
        if (including.contains(id)) {
            throw new InputException("the set of settings '" + id + "' includes itself");
        }
        IConfigurationElement set = set(id, include.getContributor().getName());
        List<Map<String, String>> all =
                resolve(set, Stream.concat(including.stream(), Stream.of(id)).toList());
        String group = Declarations.attributes(set).getOrDefault("group", "");
        all.forEach(setting -> setting.putIfAbsent("group", group));
        List<String> keys = Declarations.words(attributes.getOrDefault("keys", ""));
        return keys.isEmpty()
                ? all
                : keys.stream()
                        .map(key -> withKey(all, key, "the set '" + id + "' has no setting '" + key + "'"))
                        .toList();
    }

    /** Another plug-in's set of the same id never displaces the includer's own, nor one of core's. */
    private static IConfigurationElement set(String id, String includer) {
        List<String> preferred = List.of(CORE, includer);
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(CORE, "settings"))
                .filter(set -> id.equals(set.getAttribute("id")))
                .max(Comparator.comparingInt(
                        set -> preferred.indexOf(set.getContributor().getName())))
                .orElseThrow(() -> new InputException("no set of settings '" + id + "' is installed"));
    }

    private static Map<String, String> withKey(List<Map<String, String>> settings, String key, String otherwise) {
        return settings.stream()
                .filter(setting -> key.equals(setting.get("key")))
                .findFirst()
                .orElseThrow(() -> new InputException(otherwise));
    }

    private static Map<String, String> attributes(IConfigurationElement setting) {
        Map<String, String> attributes = Declarations.attributes(setting);
        if (setting.getValue() != null) {
            attributes.put(
                    "default", setting.getValue().lines().map(String::strip).collect(Collectors.joining("\n")));
        }
        return attributes;
    }
}
