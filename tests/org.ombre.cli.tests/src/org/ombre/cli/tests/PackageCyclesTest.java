package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.testing.Examples;

/** Core's packages form no cycle but the one that the signatures of release 1.1 force. */
class PackageCyclesTest {
    private static final String CORE = "org.ombre.core.";
    private static final Path SOURCES = Examples.root().resolve("bundles/org.ombre.core/src");

    /** The packages of that cycle. Each may use those before it, and later ones only as its released signatures do. */
    private static final List<String> TIED =
            List.of("extension", "shape", "design", "raster", "rules", "job", "verify");

    /** Uses of later packages that no signature shows. The list may shrink, but must not grow. */
    private static final Set<String> UNFORCED = Set.of("design -> raster", "extension -> rules");

    @Test
    void releasedSignaturesTieJustThesePackages() throws IOException {
        assertEquals(
                Set.copyOf(TIED),
                forced().stream().flatMap(use -> Stream.of(use.split(" -> "))).collect(Collectors.toSet()));
    }

    @Test
    void noOtherImportClosesACycle() throws IOException {
        Set<String> forced = forced();
        Map<String, String> others = new TreeMap<>();
        PackageGraph.ofSources(SOURCES).cyclicUses().forEach((use, why) -> others.put(shortened(use), shortened(why)));
        others.keySet().removeIf(use -> forced.contains(use) || isDownward(use));
        assertTrue(
                others.keySet().containsAll(UNFORCED), "take what is gone off the list; left are " + others.keySet());
        others.keySet().removeAll(UNFORCED);
        assertTrue(
                others.isEmpty(),
                others.entrySet().stream()
                        .map(use -> use.getKey() + ": " + use.getValue())
                        .collect(Collectors.joining("\n", "these imports are in a new cycle:\n", "")));
    }

    @Test
    void eachPackageSaysItsJob() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path folder : files.filter(file -> file.toString().endsWith(".java"))
                    .map(Path::getParent)
                    .collect(Collectors.toSet())) {
                assertTrue(Files.readString(folder.resolve("package-info.java")).startsWith("/**"), folder.toString());
            }
        }
    }

    @Test
    void aCycleIsFoundByImportsAndFullNamesButNotByComments(@TempDir Path folder) throws IOException {
        write(folder, "a/A", "import org.ombre.b.B; import org.ombre.d.D;");
        write(folder, "b/B", "import static org.ombre.c.C.ONE;");
        write(folder, "c/C", "class C extends org.ombre.a.A {}");
        write(folder, "d/D", "/** {@link org.ombre.a.A} */ class D { String name = \"org.ombre.a.A\"; }");

        Map<String, String> cyclic = PackageGraph.ofSources(folder).cyclicUses();

        assertEquals(3, cyclic.size());
        assertEquals(
                "C imports org.ombre.a.A; back by org.ombre.a -> org.ombre.b -> org.ombre.c",
                cyclic.get("org.ombre.c -> org.ombre.a"));
    }

    private static void write(Path folder, String type, String code) throws IOException {
        Path file = folder.resolve("org/ombre/" + type + ".java");
        Files.createDirectories(file.getParent());
        Files.writeString(file, code);
    }

    private static boolean isDownward(String use) {
        String[] ends = use.split(" -> ");
        return TIED.contains(ends[1]) && TIED.indexOf(ends[0]) > TIED.indexOf(ends[1]);
    }

    private static Set<String> forced() throws IOException {
        PackageGraph signatures = new PackageGraph();
        ReleasedApi.lines().stream().filter(line -> line.startsWith(CORE)).forEach(line -> signatures.add(line, line));
        return signatures.cyclicUses().keySet().stream()
                .map(PackageCyclesTest::shortened)
                .collect(Collectors.toSet());
    }

    private static String shortened(String text) {
        return text.replace(CORE, "");
    }
}
