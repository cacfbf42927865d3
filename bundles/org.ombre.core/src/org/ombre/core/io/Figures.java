package org.ombre.core.io;

import java.util.Map;
import java.util.Optional;

/** Words for named figures, whose keys end in their unit, as {@code volume_mm3} does. */
public final class Figures {
    private static final Map<String, String> UNITS =
            Map.of("mm", "mm", "mm2", "mm²", "mm3", "mm³", "s", "s", "g", "g", "g_cm3", "g/cm³");

    private Figures() {}

    /** Such as {@code Volume}. */
    public static String label(String key) {
        String words = key.substring(
                        0,
                        key.length() - ending(key).map(end -> end.length() + 1).orElse(0))
                .replace('_', ' ');
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Such as {@code 11310 mm³}. */
    public static String value(String key, double value) {
        return (Numbers.rounded(Math.rint(value * 1e6) / 1e6, 3) + " " + unit(key)).strip();
    }

    private static String unit(String key) {
        return ending(key).map(UNITS::get).orElse("");
    }

    private static Optional<String> ending(String key) {
        return UNITS.keySet().stream().filter(end -> key.endsWith("_" + end)).findFirst();
    }
}
