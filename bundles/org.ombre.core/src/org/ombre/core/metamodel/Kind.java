package org.ombre.core.metamodel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.ombre.core.InputException;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.formula.Expression;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;

/**
 * A class of an extension, detached from its file.
 *
 * @param base Ombre's {@code Material}, {@code Part} or {@code Composition}
 * @param attributes those that extensions add, inherited ones first
 * @param formula for a composition, the position among its stops; otherwise empty
 */
public record Kind(
        String namespace,
        String prefix,
        String name,
        EClass base,
        String help,
        List<SettingSpec> attributes,
        String formula) {
    /** What a formula varies with. */
    public static final List<String> VARIABLES = List.of("x", "y", "z", "d");
    /** The ends of the part's bounds, which a formula may also use. */
    public static final List<String> BOUNDS = List.of("xmin", "ymin", "zmin", "xmax", "ymax", "zmax");

    /** A name in words: {@code CaseDepth} and {@code caseDepth} become "Case depth". */
    public static String label(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|_", " ")
                .toLowerCase(Locale.ROOT)
                .strip();
        return words.isEmpty() ? name : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    public String label() {
        return label(name);
    }

    public Optional<SettingSpec> attribute(String key) {
        return attributes.stream().filter(spec -> spec.key().equals(key)).findFirst();
    }

    /**
     * The formula in {@link #VARIABLES}, with the attributes and bounds put in. A flag counts as 0 or 1, and a choice as
     * its place in the list, from 0.
     *
     * @param values by attribute; one that is left out has its default
     * @throws InputException if the formula is wrong, or uses an attribute that has no value
     */
    public Expression expression(Map<String, String> values, Box bounds) {
        Map<String, Double> constants = new LinkedHashMap<>();
        for (int axis = 0; axis < 3; axis++) {
            constants.put(BOUNDS.get(axis), bounds.min(axis));
            constants.put(BOUNDS.get(axis + 3), bounds.max(axis));
        }
        for (SettingSpec spec : attributes) {
            String text = spec.normalise(values.getOrDefault(spec.key(), spec.defaultValue()));
            if (spec.type() == SettingType.TEXT || spec.type() == SettingType.FILE) {
                continue;
            }
            if (!text.isEmpty()) {
                constants.put(spec.key(), number(spec, text));
            } else if (Pattern.compile("\\b" + Pattern.quote(spec.key()) + "\\b")
                    .matcher(formula)
                    .find()) {
                throw new InputException("the attribute '" + spec.key() + "' needs a value");
            }
        }
        return Expression.parse(formula, VARIABLES, constants);
    }

    private static double number(SettingSpec spec, String text) {
        return switch (spec.type()) {
            case BOOLEAN -> Boolean.parseBoolean(text) ? 1 : 0;
            case CHOICE -> spec.choices().indexOf(text);
            default -> Numbers.parse(text);
        };
    }
}
