package org.ombre.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ombre.geometry.Box;

/**
 * Other people's CAD files with independent volumes and bounds, which are not part of the project. They are looked for
 * in {@code OMBRE_CORPUS}, or else in {@code ../shared/corpus}; tests of them are skipped where they are absent.
 */
public final class Corpus {
    private Corpus() {}

    /** One line of the corpus's {@code manifest.tsv}. */
    public record Entry(Path file, double volume, Box bounds) {
        /** Asserts that {@code ombre info} gave the volume within 1%, and the bounds within a share of the diagonal. */
        public void assertMatches(JsonObject info, double share) {
            assertEquals(volume, info.get("volume_mm3").getAsDouble(), 0.01 * volume, this + " volume");
            for (int at = 0; at < 6; at++) {
                double found = info.getAsJsonArray("bounds").get(at).getAsDouble();
                assertEquals(
                        at < 3 ? bounds.min(at) : bounds.max(at - 3),
                        found,
                        share * bounds.diagonal(),
                        this + " bounds");
            }
        }

        @Override
        public String toString() {
            return file.getFileName().toString();
        }
    }

    /** The files in these folders. For a test factory, which is skipped if there is no corpus. */
    public static List<Entry> entries(String... folders) throws IOException {
        String chosen = System.getenv("OMBRE_CORPUS");
        Path root = chosen != null ? Path.of(chosen) : Examples.root().resolveSibling("shared/corpus");
        assumeTrue(Files.exists(root.resolve("manifest.tsv")), "no corpus");
        return Files.readAllLines(root.resolve("manifest.tsv")).stream()
                .map(line -> line.split("\t"))
                .filter(cells -> List.of(folders).contains(cells[0].split("/")[0]))
                .map(cells -> {
                    double[] n = Arrays.stream(cells, 1, 8)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    return new Entry(root.resolve(cells[0]), n[0], new Box(n[1], n[2], n[3], n[4], n[5], n[6]));
                })
                .toList();
    }
}
