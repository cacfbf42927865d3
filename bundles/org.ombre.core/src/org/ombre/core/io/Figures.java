package org.ombre.core.io;

import java.util.Map;

/** Words for named figures, whose keys end in their unit, as {@code volume_mm3} does. */
public final class Figures {
    private static final Map<String, String> UNITS = Map.of("mm", "mm", "mm2", "mm²", "mm3", "mm³", "s", "s", "g", "g");

    private Figures() {}

    /** Such as {@code Volume}. */
    public static String label(String key) {
        String words = (unit(key).isEmpty() ? key : key.substring(0, key.lastIndexOf('_'))).replace('_', ' ');
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Such as {@code 11310 mm³}. */
    public static String value(String key, double value) {
        return (Numbers.rounded(Math.rint(value * 1e6) / 1e6, 3) + " " + unit(key)).strip();
    }

    private static String unit(String key) {
        return key.contains("_") ? UNITS.getOrDefault(key.substring(key.lastIndexOf('_') + 1), "") : "";
    }
}
