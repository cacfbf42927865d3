package org.ombre.core.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Makes users' names safe as names of files, on every system. */
public final class FileNames {
    private static final int MAX_LENGTH = 60;

    private FileNames() {}

    /** One for each name, distinct even where letter case is ignored. */
    public static List<String> distinct(List<String> names) {
        Set<String> taken = new HashSet<>();
        List<String> result = new ArrayList<>();
        for (String name : names) {
            String stem = safe(name);
            String candidate = stem;
            for (int number = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); number++) {
                candidate = stem + "_" + number;
            }
            result.add(candidate);
        }
        return result;
    }

    /** Keeps ASCII letters, digits and hyphens, which printers' controllers can be trusted with. */
    public static String safe(String name) {
        String plain = java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9-]+", "_")
                .replaceAll("^[_-]+|_$", "");
        if (plain.isEmpty() || plain.matches("(?i)con|prn|aux|nul|com\\d|lpt\\d")) {
            return plain.isEmpty() ? "unnamed" : plain + "_";
        }
        return plain.substring(0, Math.min(plain.length(), MAX_LENGTH));
    }
}
