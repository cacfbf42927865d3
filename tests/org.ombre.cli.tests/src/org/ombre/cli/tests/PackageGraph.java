package org.ombre.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which of Ombre's packages use which, and through what. */
final class PackageGraph {
    private static final Pattern TYPE = Pattern.compile("\\b(org\\.ombre(?:\\.[a-z]\\w*)+)\\.([A-Z]\\w*)");
    private static final Pattern NOT_CODE = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|\"(?:\\\\.|[^\"\\\\\\n])*+\"");

    private final Map<String, Map<String, Set<String>>> uses = new TreeMap<>();

    /** Reads sources, since compiled classes do not tell where their constants came from. */
    static PackageGraph ofSources(Path folder) throws IOException {
        PackageGraph graph = new PackageGraph();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    String name = folder.relativize(file).toString().replaceAll("[/\\\\]", ".");
                    graph.add(name, NOT_CODE.matcher(Files.readString(file)).replaceAll(""));
                }
            }
        }
        return graph;
    }

    /** Notes the types that a text names in full as used by the first type that another text names. */
    void add(String user, String text) {
        TYPE.matcher(user)
                .results()
                .limit(1)
                .forEach(from -> TYPE.matcher(text)
                        .results()
                        .filter(to -> !to.group(1).equals(from.group(1)))
                        .forEach(to -> uses.computeIfAbsent(from.group(1), key -> new TreeMap<>())
                                .computeIfAbsent(to.group(1), key -> new TreeSet<>())
                                .add(from.group(2) + " imports " + to.group())));
    }

    /** The uses that lie on a cycle, such as {@code a -> b}, each with its imports and a way back. */
    Map<String, String> cyclicUses() {
        Map<String, String> cyclic = new TreeMap<>();
        uses.forEach((from, used) -> used.forEach((to, imports) -> {
            List<String> back = shortestWay(to, from);
            if (!back.isEmpty()) {
                cyclic.put(from + " -> " + to, String.join(", ", imports) + "; back by " + String.join(" -> ", back));
            }
        }));
        return cyclic;
    }

    private List<String> shortestWay(String start, String end) {
        Map<String, String> reachedFrom = new HashMap<>(Map.of(start, ""));
        for (Deque<String> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            String at = open.remove();
            uses.getOrDefault(at, Map.of()).keySet().stream()
                    .filter(next -> reachedFrom.putIfAbsent(next, at) == null)
                    .forEach(open::add);
        }
        List<String> way = new ArrayList<>();
        for (String at = end; reachedFrom.containsKey(at); at = reachedFrom.get(at)) {
            way.add(0, at);
        }
        return way;
    }
}
