package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.design.DesignFiles;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class MissingPackagesTest {
    private static final Path SAMPLE =
            Examples.root().resolve("tests/org.ombre.core.tests/formats/design-1-plug-in.fgm");

    @TempDir
    Path scratch;

    private Path write(UnaryOperator<String> change) throws IOException {
        Meshes.writeStl(Meshes.cube(1), scratch.resolve("cube.stl"));
        return Files.writeString(scratch.resolve("d.fgm"), change.apply(Files.readString(SAMPLE)));
    }

    @Test
    void itOpensSaysWhatIsMissingAndSavesWhole() throws IOException {
        Path file = write(text -> text);
        String warnings = Cli.succeed("info", file).err();
        assertTrue(warnings.contains("'acme:Supports' of urn:example:acme") && warnings.contains("acme:lot"), warnings);
        DesignFiles.save(DesignFiles.snapshot(DesignFiles.load(file)), file);
        assertEquals(Files.readString(SAMPLE), Files.readString(file));
    }

    @Test
    void pathsAndReferencesInTheKeptDataFollow() throws IOException {
        Design design = DesignFiles.load(write(text -> text));
        design.getMaterials().get(0).setName("Hard");
        DesignFiles.save(design, scratch.resolve("deep/d.fgm"));
        assertEquals(
                Files.readString(SAMPLE).replaceAll("Soft( |%20)resin", "Hard").replace("file=\"", "file=\"../"),
                Files.readString(scratch.resolve("deep/d.fgm")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<attachments xsi:type=\"acme:Noise\" seed=\"1\"/>",
                "<acme:noise/>",
                "<children xsi:type=\"acme:Noise\"/>"
            })
    void missingDataInACompositionStopsTheBuild(String element) throws IOException {
        Path file = write(text -> text.replace("</composition>", element + "</composition>"));
        DesignFiles.save(DesignFiles.load(file), file);
        assertTrue(Files.readString(file).contains(element));
        Cli.run("build", file, "-o", scratch.resolve("job")).assertFailure(2, "part 'cube'", "acme:", "kept");
        assertFalse(Files.exists(scratch.resolve("job")));
    }

    @Test
    void aPrefixThatMeansTwoThingsKeepsBoth() throws IOException {
        Path file = write(text ->
                text.replace("xsi:type=\"acme:Tree\"", "xsi:type=\"acme:Tree\" xmlns:acme=\"urn:example:other\""));
        String before = Files.readString(file);
        DesignFiles.save(DesignFiles.load(file), file);
        assertEquals(before, Files.readString(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"children", "acme:more"})
    void endlessNestingIsRefused(String tag) throws IOException {
        String nest = ("<" + tag + ">").repeat(20_000) + ("</" + tag + ">").repeat(20_000);
        Cli.run("info", write(text -> text.replace("</composition>", nest + "</composition>")))
                .assertFailure(2, "line 9", "nested deeper");
    }

    @Test
    void aMisspeltAttributeOfOmbresOwnIsStillDamage() throws IOException {
        Cli.run("info", write(text -> text.replace("color=", "colour="))).assertFailure(2, "line 3", "colour");
    }
}
