package org.ombre.core.extension;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.io.Colors;
import org.ombre.core.io.FilePaths;

/**
 * Checked, immutable values for all of one contribution's settings, with defaults filled in. Asking for a key that is
 * not declared is a programming error.
 */
public final class Settings {
    private final Map<String, String> values;
    private final Path folder;

    Settings(Map<String, String> values, Path folder) {
        this.values = Collections.unmodifiableMap(values);
        this.folder = folder;
    }

    /** Whether the setting is declared and not empty. */
    public boolean has(String key) {
        return !values.getOrDefault(key, "").isEmpty();
    }

    public String text(String key) {
        if (!values.containsKey(key)) {
            throw new IllegalArgumentException("No setting '" + key + "' is declared");
        }
        return values.get(key);
    }

    public double number(String key) {
        return Double.parseDouble(text(key));
    }

    public int integer(String key) {
        return Integer.parseInt(text(key));
    }

    public boolean flag(String key) {
        return Boolean.parseBoolean(text(key));
    }

    /** As {@code 0xrrggbb}. */
    public int color(String key) {
        return Colors.parse(text(key));
    }

    public double[] numbers(String key) {
        return has(key)
                ? Arrays.stream(text(key).split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray()
                : new double[0];
    }

    public Vector3d vector(String key) {
        return new Vector3d(numbers(key));
    }

    /** @throws InputException if the setting is empty or no path */
    public Path file(String key) {
        if (!has(key)) {
            throw new InputException("setting '" + key + "': no file is chosen");
        }
        return FilePaths.resolve(folder, text(key));
    }

    /** The settings of the ditherer or representation that {@code key} chooses. */
    public Settings nested(String key) {
        Map<String, String> inner = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (name.startsWith(key + ".")) {
                inner.put(name.substring(key.length() + 1), value);
            }
        });
        return new Settings(inner, folder);
    }

    /** Every value as text, in the order of declaration. */
    public Map<String, String> asMap() {
        return values;
    }
}
