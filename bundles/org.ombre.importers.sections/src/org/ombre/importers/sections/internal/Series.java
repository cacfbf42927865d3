package org.ombre.importers.sections.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files beside one another whose names differ only in their last number, such as layer-001.igs and layer-002.igs. */
final class Series {
    private static final String NUMBER = "((?:(?<![\\p{Alnum}])-)?\\d+(?:\\.\\d+)?)";
    private static final Pattern NAME = Pattern.compile("(?s)(.*?)" + NUMBER + "(\\D*)");

    private Series() {}

    /** By rising number, the file itself among them. */
    static List<Path> of(Path file) throws IOException {
        Matcher name = NAME.matcher(file.getFileName().toString());
        if (!name.matches()) {
            return List.of(file);
        }
        SortedMap<Path, Double> numbers = new TreeMap<>();
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().getParent())) {
            siblings.filter(Files::isRegularFile).forEach(sibling -> {
                Matcher other = NAME.matcher(sibling.getFileName().toString());
                if (other.matches()
                        && other.group(1).equals(name.group(1))
                        && other.group(3).equalsIgnoreCase(name.group(3))) {
                    numbers.put(sibling, Double.valueOf(other.group(2)));
                }
            });
        }
        return numbers.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
