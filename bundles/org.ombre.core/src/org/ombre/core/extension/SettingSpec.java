package org.ombre.core.extension;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ombre.core.InputException;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;

/**
 * The one declaration of a setting, from which {@code --set}, {@code ombre list}, the property sheet and validation
 * all work.
 *
 * @param unit empty for none
 * @param defaultValue empty for a setting that may be left unset
 * @param min the least value allowed, or minus infinity
 * @param max the greatest value allowed, or infinity
 * @param choices the values allowed, for choices of a word or of a contribution
 * @param when {@code KEY=A,B} if it matters only while another setting has one of those values; otherwise empty
 * @param group the heading under which forms and lists show it; empty for none. Since 1.2.
 */
public record SettingSpec(
        String key,
        String label,
        SettingType type,
        String unit,
        String defaultValue,
        double min,
        double max,
        List<String> choices,
        String help,
        String when,
        String group) {
    /** One without a group. */
    public SettingSpec(
            String key,
            String label,
            SettingType type,
            String unit,
            String defaultValue,
            double min,
            double max,
            List<String> choices,
            String help,
            String when) {
        this(key, label, type, unit, defaultValue, min, max, choices, help, when, "");
    }

    /**
     * The settings of each group. Those without a group come first, and then the groups in the order of their first
     * settings.
     *
     * @since 1.2
     */
    public static Map<String, List<SettingSpec>> byGroup(List<SettingSpec> specs) {
        return specs.stream()
                .sorted(Comparator.comparing(spec -> !spec.group.isEmpty()))
                .collect(Collectors.groupingBy(SettingSpec::group, LinkedHashMap::new, Collectors.toList()));
    }

    /**
     * Whether it has an effect, given the values that were set.
     *
     * @param siblings all settings of its contribution, for their defaults
     */
    public boolean applies(List<SettingSpec> siblings, Map<String, String> values) {
        String[] words = when.toLowerCase(Locale.ROOT).split("\\s*[=,]\\s*");
        return siblings.stream()
                .filter(other -> other.key.equalsIgnoreCase(words[0]))
                .map(other -> values.getOrDefault(other.key, other.defaultValue)
                        .strip()
                        .toLowerCase(Locale.ROOT))
                .allMatch(Arrays.asList(words).subList(1, words.length)::contains);
    }

    /**
     * Checks a value and returns it in its standard spelling.
     *
     * @throws InputException that names the setting and what it allows
     */
    public String normalise(String value) {
        String text = type == SettingType.LINES || type == SettingType.TEXT ? value : value.strip();
        if (text.isEmpty() && defaultValue.isEmpty()) {
            return text;
        }
        try {
            return switch (type) {
                case NUMBER, INTEGER -> number(text);
                case BOOLEAN -> truth(text);
                case CHOICE, DITHERER, REPRESENTATION -> choice(text);
                case COLOR -> Colors.format(Colors.parse(text));
                case VECTOR, NUMBERS -> numbers(text);
                case TEXT, LINES, FILE -> text;
            };
        } catch (InputException e) {
            throw e.in("setting '" + key + "'");
        }
    }

    /** Why the text is no value for it, without its key; empty if it is one. */
    public String misfit(String text) {
        try {
            normalise(text);
            return "";
        } catch (InputException e) {
            return e.getMessage().replace("setting '" + key + "': ", "");
        }
    }

    /** The allowed values in words, or empty if any of the type will do. */
    public String range() {
        String suffix = unit.isEmpty() ? "" : " " + unit;
        if (!choices.isEmpty()) {
            return "one of " + String.join(", ", choices);
        }
        if (Double.isFinite(min) && Double.isFinite(max)) {
            return "from " + Numbers.exact(min) + " to " + Numbers.exact(max) + suffix;
        }
        if (Double.isFinite(min)) {
            return "at least " + Numbers.exact(min) + suffix;
        }
        return Double.isFinite(max) ? "at most " + Numbers.exact(max) + suffix : "";
    }

    /** As a setting of the ditherer or representation that another setting chooses. */
    SettingSpec under(SettingSpec chooser) {
        String prefix = chooser.key;
        return new SettingSpec(
                prefix + "." + key,
                label,
                type,
                unit,
                defaultValue,
                min,
                max,
                choices,
                help,
                when.isEmpty() ? when : prefix + "." + when,
                chooser.group);
    }

    private String number(String text) {
        double value = Numbers.parse(text);
        if (type == SettingType.INTEGER && value != (int) value) {
            throw new InputException("'" + text + "' is not a whole number of ordinary size");
        }
        if (value < min || value > max) {
            throw new InputException(text + " is out of range; it must be " + range());
        }
        return Numbers.exact(value);
    }

    private String numbers(String text) {
        String[] items = text.split("\\s*[,;:]\\s*|\\s+", -1);
        if (type == SettingType.VECTOR && items.length != 3) {
            throw new InputException("'" + text + "' is not three numbers x,y,z");
        }
        return Arrays.stream(items).map(this::number).collect(Collectors.joining(","));
    }

    private static String truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> "true";
            case "false", "no", "off", "0" -> "false";
            default -> throw new InputException("'" + text + "' is neither true nor false");
        };
    }

    private String choice(String text) {
        return choices.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException("'" + text + "' is not " + range()));
    }
}
