package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.DesignInputs;
import org.ombre.core.shape.Primitive;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

/** Primitives as a user meets them. */
class PrimitivePartsTest {
    @TempDir
    Path scratch;

    /** B rises over the first 3 mm of depth, so its volume is the mean of what is left after peeling 0 to 3 mm away. */
    @ParameterizedTest
    @CsvSource({
        "box:12x8x6, 576, 186",
        "cylinder:8x10, 502.654825, 177.499985", // 160π and 56.5π
        "sphere:10, 523.598776, 212.581103" // 500π/3 and 203π/3
    })
    void volumesOfGradedMaterialsAreTheClosedForms(String primitive, double volume, double core) {
        assertEquals(
                volume,
                Cli.succeed("info", primitive, "--json")
                        .json()
                        .get("volume_mm3")
                        .getAsDouble(),
                1e-6);
        Path design = design(primitive, "--grade", "depth", "--stop", "0=1:0", "--stop", "3=0:1");
        assertEquals(core, secondVolume(Cli.succeed("info", design, "--json")), 0.002 * volume);
        Path job = scratch.resolve("job");
        Cli.succeed("build", design, "-o", job, "--machine", "polyjet", "--set", "layer=0.1");
        assertEquals(core, secondVolume(Cli.succeed("verify", design, job, "--json")), 0.003 * volume);
    }

    @Test
    void aHelperAndAFaceGiveExactDistances() {
        Path byHelper =
                design("box:40x40x40", "--grade", "body", "--body", "sphere:20", "--stop", "0=1:0", "--stop", "10=0:1");
        assertEquals(0.3, fractionOfB(byHelper, 22, 15, 10), 1e-9);
        Path byFace =
                design("cylinder:20x30", "--grade", "faces", "--face", "1", "--stop", "0=1:0", "--stop", "10=0:1");
        assertEquals(0.5, fractionOfB(byFace, 13, 14, 1), 1e-9);
    }

    @Test
    void itIsSavedAnywhereAsVersion2AndNamesNoFile() throws IOException {
        Design design = DesignFiles.load(design("Box:60X20x10.0", "--mix", "1:1"));
        Path other = Files.createDirectory(scratch.resolve("other")).resolve("moved.fgm");
        DesignFiles.save(design, other);
        assertEquals("box:60x20x10", DesignFiles.load(other).getParts().get(0).getFile());
        assertEquals(2, DesignFiles.load(other).getFormatVersion());
        assertEquals(List.of(), DesignInputs.files(design, Work.silent()));
    }

    @Test
    void aJobIsNotThatOfAnotherSize() {
        Path job = scratch.resolve("job");
        Cli.succeed("build", design("box:4x4x2", "--mix", "1:1"), "-o", job, "--set", "layer=0.5");
        assertEquals(
                1, Cli.run("verify", design("box:4x3x2", "--mix", "1:1"), job).exitCode());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileWithAPrimitivesNameStaysAFile() throws IOException {
        Path file = Meshes.writeStl(Meshes.cube(10), scratch.resolve("box:1x2x3"));
        Path design = design(file.toString(), "--mix", "1:1");
        String text = Files.readString(design);
        assertTrue(text.contains("\"./box:1x2x3\""), text);
        assertEquals(
                1000,
                Cli.succeed("info", design, "--json").json().get("volume_mm3").getAsDouble(),
                1e-9);
        // As release 1.1 wrote it.
        Files.writeString(design, text.replace("./box", "box"));
        assertEquals(
                1000,
                Cli.succeed("info", design, "--json").json().get("volume_mm3").getAsDouble(),
                1e-9);
        Path primitive = design("box:1x2x3", "--mix", "1:1");
        assertEquals(
                6,
                Cli.succeed("info", primitive, "--json")
                        .json()
                        .get("volume_mm3")
                        .getAsDouble(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:\\parts\\box.stl", "C:20", "c:/box:1x2x3", "box.stl", "./box:1x2x3", "box:1/part.stl"})
    void aPathIsNoPrimitive(String text) {
        assertFalse(Primitive.isWritten(text));
        assertFalse(Cli.run("info", text).err().contains("primitive"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "box:0x1x1|the length must be from 0.001",
                "cylinder:5x-2|the height must be from",
                "sphere:1e999|the diameter must be from",
                "box:1x2|it has 2 sizes; a box is written box:LENGTHxWIDTHxHEIGHT",
                "sphere:|it has 0 sizes",
                "box:1x2x|a size is missing",
                "sphere:NaN|is not a number",
                "box:1,5x2x3|is not a number",
                "cone:5x10|cylinder:20x30"
            })
    void aWrongPrimitiveGetsOneClearError(String text, String message) {
        Cli.run("info", text).assertFailure(2, text, message);
    }

    private Path design(String part, String... grading) {
        Path design = scratch.resolve("design.fgm");
        Cli.succeed(Stream.concat(Stream.of("new", part, "-o", design, "--materials", "A,B"), Stream.of(grading))
                .toArray());
        return design;
    }

    private static double fractionOfB(Path design, double x, double y, double z) {
        return Cli.succeed("probe", design, x, y, z, "--json")
                .json()
                .getAsJsonObject("fractions")
                .get("B")
                .getAsDouble();
    }

    private static double secondVolume(Cli result) {
        return result.json()
                .getAsJsonArray("materials")
                .get(1)
                .getAsJsonObject()
                .get("volume_mm3")
                .getAsDouble();
    }
}
