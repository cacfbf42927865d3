package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Validation;
import org.ombre.core.metamodel.Extras;
import org.ombre.geometry.Box;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class FormatVersionsTest {
    @TempDir
    Path scratch;

    @Test
    void formatTwoOpensWholeAndSavesUnchanged() throws IOException {
        Path file = sample("design-2.fgm");
        String text = Files.readString(file);
        Design design = DesignFiles.load(file);
        GradedDesign graded = GradedDesign.of(design, Work.silent());

        // The second pose takes (x, y, z) to (40 + z, 5 + x, 1 + y).
        assertEquals(new Box(0, 0, 0, 44, 25, 11), graded.bounds());
        assertArrayEquals(new double[] {0.75, 0.25}, graded.fractionsAt(5, 2, 3).orElseThrow(), 1e-9);
        assertArrayEquals(
                new double[] {0.75, 0.25}, graded.fractionsAt(43, 10, 3).orElseThrow(), 1e-9);
        DesignFiles.save(design, file);
        assertEquals(text, Files.readString(file));
    }

    @Test
    void eachOfPosesScalarsAndPrimitivesNeedsFormatTwo() throws IOException {
        Path file = sample("design-2.fgm");
        for (int kept = 0; kept < 4; kept++) {
            Design design = DesignFiles.load(file);
            Part part = design.getParts().get(0);
            if (kept != 0) {
                part.getPoses().clear();
            }
            if (kept != 1) {
                part.getScalars().clear();
            }
            if (kept != 2) {
                part.setFile("pad.stl");
            }
            DesignFiles.save(design, scratch.resolve("saved.fgm"));
            assertEquals(
                    kept == 3 ? 1 : 2,
                    DesignFiles.load(scratch.resolve("saved.fgm")).getFormatVersion());
        }
    }

    @Test
    void anExtensionKeepsTheNamesThatFormatTwoHasTaken() throws IOException {
        Path file = sample("design-1-taken-names.fgm");
        sample("design-1-taken-names.ecore");
        Meshes.writeStl(Meshes.cube(5), scratch.resolve("pad.stl"));
        String text = Files.readString(file);
        DesignFiles.save(DesignFiles.load(file), file);
        assertEquals(text, Files.readString(file));

        Cli.succeed("place", file, "--copies", 2);
        Design design = DesignFiles.load(file);
        assertEquals(List.of(), Validation.of(design));
        assertEquals(
                Map.of("poses", "3", "scalars", "height, reach"),
                Extras.values(design.getParts().get(0)));
        assertEquals(2, design.getParts().get(0).getPoses().size());
    }

    @Test
    void aChildOfThatNameInFormatOneIsKeptAsItWas() throws IOException {
        Path file = sample("design-1-taken-names.fgm");
        Files.writeString(file, Files.readString(file).replace("<composition", "<poses>sitting</poses><composition"));
        Design design = DesignFiles.load(file);
        assertEquals(List.of(), design.getParts().get(0).getPoses());
        DesignFiles.save(design, file);
        assertTrue(Files.readString(file).contains("<poses>sitting</poses>"));
    }

    @Test
    void aPoseThatIsNoNumberIsNamed() throws IOException {
        Path file = sample("design-2.fgm");
        Files.writeString(file, Files.readString(file).replace("rotateX=\"90.0\"", "rotateX=\"NaN\""));
        Cli.run("info", file).assertFailure(2, "part 'Pad'", "a pose must be finite");
    }

    private Path sample(String name) throws IOException {
        return Files.copy(Examples.root().resolve("tests/org.ombre.core.tests/formats/" + name), scratch.resolve(name));
    }
}
