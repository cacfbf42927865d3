package org.ombre.core.extension;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ombre.core.InputException;
import org.ombre.core.formula.FormulaScope;

/**
 * The settings that refer to scalars, and those that a designer borrows from kinds of scalar. A designer either names one
 * kind in its attribute {@code scalar}, or lets the user choose in a setting that has {@code holds="scalar"}.
 *
 * @since 1.2
 */
public final class ScalarSettings {
    private ScalarSettings() {}

    /** The key of the setting that chooses a designer's scalar. */
    public static Optional<String> choiceKey(Contribution<?> designer) {
        return keysHolding("scalar", designer).findFirst();
    }

    /** The keys of its own settings that are formulas over the part's scalars. */
    public static List<String> formulaKeys(Contribution<?> contribution) {
        return keysHolding("formula", contribution).toList();
    }

    /** Whether a designer's choice is open to the part's named scalars, and not limited to a list of kinds. */
    public static boolean isOpen(Contribution<?> designer) {
        return designer.children("setting").stream()
                .anyMatch(setting -> "scalar".equals(setting.get("holds")) && !setting.containsKey("choices"));
    }

    /** The ids of the kinds among which a designer lets the user choose. None if it is declared wrongly. */
    public static List<String> kindsOffered(Contribution<?> designer) {
        List<String> ids = ExtensionPoint.SCALARS.ids();
        return choiceKey(designer).stream()
                .flatMap(key -> soundSettings(designer).orElse(List.of()).stream()
                        .filter(spec -> spec.key().equals(key)))
                .flatMap(spec -> spec.choices().stream())
                .filter(ids::contains)
                .toList();
    }

    /**
     * A designer's own settings with those of its kinds. Those of a kind that is not chosen stay declared, so that their
     * values outlive a change of the choice, but they do not apply.
     */
    static List<SettingSpec> added(Contribution<?> designer, List<SettingSpec> own, Map<String, String> values) {
        List<SettingSpec> specs = new ArrayList<>();
        if (!designer.attribute("scalar").isEmpty()) {
            specs.addAll(
                    ExtensionPoint.SCALARS.get(designer.attribute("scalar")).settingSpecs());
        }
        String choiceKey = choiceKey(designer).orElse("");
        for (SettingSpec spec : own) {
            if (spec.key().equals(choiceKey)) {
                String chosen =
                        values.getOrDefault(choiceKey, spec.defaultValue()).strip();
                Map<String, List<SettingSpec>> kinds = offeredKinds(spec, own);
                specs.add(spec.choices().isEmpty() ? opened(spec, kinds, chosen) : spec);
                specs.addAll(borrowed(choiceKey, chosen, kinds));
            } else {
                specs.add(spec);
            }
        }
        return specs;
    }

    /** A kind that has a key of the designer's is left out. It can still serve as a named scalar. */
    private static Map<String, List<SettingSpec>> offeredKinds(SettingSpec choice, List<SettingSpec> own) {
        List<String> ownKeys = own.stream().map(SettingSpec::key).toList();
        Map<String, List<SettingSpec>> kinds = new LinkedHashMap<>();
        for (Contribution<?> kind : ExtensionPoint.SCALARS.all()) {
            if (choice.choices().isEmpty() || choice.choices().contains(kind.id())) {
                soundSettings(kind)
                        .filter(specs -> specs.stream().map(SettingSpec::key).noneMatch(ownKeys::contains))
                        .ifPresent(specs -> kinds.putIfAbsent(kind.id(), specs));
            }
        }
        return kinds;
    }

    /** One plug-in's faulty declaration must not break the designers of others. */
    private static Optional<List<SettingSpec>> soundSettings(Contribution<?> contribution) {
        try {
            return Optional.of(contribution.settingSpecs());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Any further word may be the name of a scalar, which only the design can tell. */
    private static SettingSpec opened(SettingSpec choice, Map<String, List<SettingSpec>> kinds, String chosen) {
        List<String> words = new ArrayList<>(FormulaScope.BUILT_IN);
        words.addAll(kinds.keySet());
        if (!chosen.isEmpty() && words.stream().noneMatch(chosen::equalsIgnoreCase)) {
            words.add(chosen);
        }
        return changed(choice, List.copyOf(words), choice.when());
    }

    /** Where kinds share a key, the chosen kind's declaration counts. */
    private static List<SettingSpec> borrowed(String choiceKey, String chosen, Map<String, List<SettingSpec>> kinds) {
        Map<String, List<String>> owners = new LinkedHashMap<>();
        kinds.forEach((id, specs) -> specs.forEach(spec ->
                owners.computeIfAbsent(spec.key(), key -> new ArrayList<>()).add(id)));
        Map<String, SettingSpec> byKey = new LinkedHashMap<>();
        kinds.forEach((id, specs) -> {
            for (SettingSpec spec : specs) {
                SettingSpec limited =
                        changed(spec, spec.choices(), choiceKey + "=" + String.join(",", owners.get(spec.key())));
                if (id.equalsIgnoreCase(chosen)) {
                    byKey.remove(spec.key());
                    byKey.put(spec.key(), spec.when().isEmpty() ? limited : spec);
                } else {
                    byKey.putIfAbsent(spec.key(), limited);
                }
            }
        });
        return List.copyOf(byKey.values());
    }

    private static SettingSpec changed(SettingSpec spec, List<String> choices, String when) {
        return new SettingSpec(
                spec.key(),
                spec.label(),
                spec.type(),
                spec.unit(),
                spec.defaultValue(),
                spec.min(),
                spec.max(),
                choices,
                spec.help(),
                when,
                spec.group());
    }

    private static Stream<String> keysHolding(String content, Contribution<?> contribution) {
        return contribution.children("setting").stream()
                .filter(setting -> content.equals(setting.get("holds")))
                .map(setting -> setting.getOrDefault("key", ""));
    }
}
