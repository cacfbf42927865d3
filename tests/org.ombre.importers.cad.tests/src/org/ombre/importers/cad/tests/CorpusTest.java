package org.ombre.importers.cad.tests;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ombre.testing.Cli;
import org.ombre.testing.Corpus;

/** Meshing the whole corpus takes minutes, so the system property {@code ombre.corpus} chooses files by a pattern. */
class CorpusTest {
    private static final String QUICK =
            "freecad_cube_inch|onshape_finger|inventor_fs|ug_flange|ideas_cube|rhino_sphere";

    @TestFactory
    Stream<DynamicTest> everyModelHasItsVolumeAndBounds() throws IOException {
        Pattern chosen = Pattern.compile(System.getProperty("ombre.corpus", QUICK));
        return Corpus.entries("step", "iges").stream()
                .filter(entry -> chosen.matcher(entry.toString()).find())
                .map(entry -> DynamicTest.dynamicTest(entry.toString(), () -> check(entry)));
    }

    private static void check(Corpus.Entry entry) {
        JsonObject info = Cli.succeed("info", entry.file(), "--json").json();
        // The manifest's bounds come from another tessellation.
        entry.assertMatches(info, 5e-4);
    }
}
