package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.InputException;
import org.ombre.core.design.ExtensionFiles;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Json;
import org.ombre.core.io.Limits;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.JobReport;
import org.ombre.geometry.Box;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

/** The limits of {@code docs/reference/limits.md}, as a user meets them. */
class LimitsTest {
    private static final long PAST_EVERY_SIZE = Limits.FILE_SIZE.most() + 1;

    @TempDir
    Path scratch;

    private Path design;

    @BeforeEach
    void makeDesign() {
        design = Cli.newDesign(
                scratch, Meshes.writeStl(Meshes.cube(4), scratch.resolve("cube.stl")), "Résine,B", "--mix", "1:1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stl", "obj", "ply", "amf", "cli", "msh", "node", "inp", "vtu", "fgm"})
    void aHugeFileIsRefusedUnread(String extension) throws IOException {
        Cli.run("info", enlarged(scratch.resolve("huge." + extension))).assertFailure(2, "huge." + extension, "limit");
    }

    @Test
    void hugeTablesAndProfilesAreRefusedUnread() throws IOException {
        Path huge = enlarged(scratch.resolve("huge"));
        Cli.run("check", design, "--profile", huge).assertFailure(2, "huge", "limit");
        Cli.run("build", design, "-o", scratch.resolve("job"), "--set", "calibration=" + huge)
                .assertFailure(2, "huge", "limit");
    }

    @ParameterizedTest
    @CsvSource({"0.000001, 1", "0.0001, 1", "0.001, 0.000005"})
    void aGridIsLimitedBySideByLayerAndInAll(String pitch, String layer) {
        Box box = new Box(0, 0, 0, 4, 4, 4);
        double side = Numbers.parse(pitch);
        String message = assertThrows(InputException.class, () -> Grid.covering(box, side, side, Numbers.parse(layer)))
                .getMessage();
        assertTrue(message.contains("coarser pitch"), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "layer_count | 2000000000",
                "layers_written | [0, 2000000000]",
                "layers_written | [3, -1]",
                "materials | []",
                "figures | {a: null}",
                "grid | {origin: [0, 0, 0], pitch: [1, 1, 1], size: [65536, 65536, 4]}",
                "grid | {origin: [0, 0, 0], pitch: [1, 1, 1], size: [-1, 4, 4]}",
                "grid | {origin: [0, 0, 0], pitch: [0, 1, 1], size: [4, 4, 4]}",
                "layer_records | [{layer: 0, volumes: [1], figures: [], files: []}]",
                "layer_records | [{layer: 0, volumes: [], figures: [], files: [{bytes: 1}]}]"
            })
    void theCountsOfAJobAreNotTrusted(String key, String value) throws IOException {
        Path job = scratch.resolve("job");
        Cli.succeed("build", design, "-o", job, "--set", "layer=1");
        JsonObject json = Json.readObject(job.resolve("job.json"));
        json.add(key, JsonParser.parseString(value));
        Files.writeString(job.resolve("job.json"), json.toString());
        Cli.run("verify", design, job).assertFailure(2, "job.json", "'" + key + "'");
    }

    @ParameterizedTest
    @CsvSource({
        "polyjet, 0001.png",
        "bitplanes, 0001.tif",
        "alpha, 0001.alpha",
        "cli, .cli",
        "cli, .csv",
        "laser-hatch, .cli",
        "mixing-extruder, .gcode"
    })
    void aHugeFileInAJobFailsItUnread(String machine, String ending) throws IOException {
        Path job = scratch.resolve("job");
        Cli.succeed("build", design, "-o", job, "--force", "--machine", machine, "--set", "layer=1");
        String name = Jobs.checksums(job).keySet().stream()
                .filter(each -> each.endsWith(ending))
                .findFirst()
                .orElseThrow();
        enlarged(job.resolve(name));
        Cli result = Cli.run("verify", design, job);
        assertEquals(1, result.exitCode(), result.err());
        assertTrue(
                Pattern.compile(Pattern.quote(name) + ".*(limit|too large)")
                        .matcher(result.out() + result.err())
                        .find(),
                result.out());
    }

    @Test
    void aSlipInAProfileHasItsLine() throws IOException {
        Path profile = Files.writeString(scratch.resolve("shop.json"), "{\n\"name\": \"a\"\n\"machine\": \"polyjet\"}");
        Cli.run("check", design, "--profile", profile).assertFailure(2, "shop.json: line 3");
    }

    @ParameterizedTest
    @CsvSource({"polyjet, Résine", "bitplanes, RÉSINE", "alpha, Re\u0301sine"})
    void aCalibrationReachesTheJobHoweverItsNamesAreTyped(String machine, String name) throws IOException {
        Path table =
                Files.writeString(scratch.resolve("bars.csv"), "material,nominal,measured\n" + name + ",0.75,0.5\n");
        Path job = scratch.resolve("job");
        Cli.succeed(
                "build",
                design,
                "-o",
                job,
                "--machine",
                machine,
                "--set",
                "layer=0.25",
                "--set",
                "calibration=" + table);
        List<JobReport.MaterialUse> uses = JobReport.read(job).materials();
        assertEquals(
                0.75, uses.get(0).volume() / (uses.get(0).volume() + uses.get(1).volume()), 0.03);
        assertEquals(Files.readString(table), Files.readString(job.resolve("calibration.csv")));
    }

    @Test
    void aRowOfTotalsIsNoBarAndAMistypedNameIsToldOf() throws IOException {
        Path table = Files.writeString(
                scratch.resolve("bars.csv"),
                "material,nominal,measured\nRésine,0.75,0.5\nResin,0.5,0.3\nTotal,1.25,0.8\n");
        Path job = scratch.resolve("job");
        String warnings = Cli.succeed(
                        "build", design, "-o", job, "--set", "layer=0.25", "--set", "calibration=" + table)
                .err();
        assertTrue(warnings.contains("rows for 'Resin' are not used"), warnings);
        assertEquals(0.75 * 64, JobReport.read(job).materials().get(0).volume(), 1.5);
    }

    @Test
    void aCheckReadsTheCalibrationAsABuildDoes() throws IOException {
        Path table = scratch.resolve("bars.csv");
        Object[] check = {"check", design, "--set", "calibration=" + table, "--json"};
        Cli.run(check).assertFailure(2, "bars.csv", "no such file");
        Files.writeString(table, "material,nominal,measured\nRésine,0.25,0.5\nRésine,0.5,0.3\n");
        Cli.run(check).assertFailure(2, "bars.csv", "measures less");
        Files.writeString(table, "material,nominal,measured\nSteel,0.5,0.3\n");
        Cli.run(check).assertFailure(2, "bars.csv", "it calibrates Steel");
        Files.writeString(table, "material,nominal,measured\nRésine,0.75,0.5\nSteel,0.5,0.3\n");
        JsonObject finding =
                Cli.succeed(check).json().getAsJsonArray("findings").get(0).getAsJsonObject();
        assertEquals("calibration", finding.get("rule").getAsString());
        assertEquals("warning", finding.get("severity").getAsString());
    }

    @Test
    void aJobWithAMinutePitchFailsPlainly() throws IOException {
        Path job = scratch.resolve("job");
        Cli.succeed("build", design, "-o", job, "--set", "layer=1");
        JsonObject json = Json.readObject(job.resolve("job.json"));
        json.getAsJsonObject("grid").add("pitch", JsonParser.parseString("[1e-9, 1e-9, 1e-9]"));
        Files.writeString(job.resolve("job.json"), json.toString());
        Cli.run("verify", design, job).assertFailure(1);
    }

    @Test
    void aMoveToADamagedCoordinateFailsWithoutBeingWalked() throws IOException {
        Path job = scratch.resolve("job");
        Cli.succeed("build", design, "-o", job, "--force", "--machine", "mixing-extruder", "--set", "layer=1");
        Path program = job.resolve("cube.gcode");
        String text = Files.readString(program);
        int last = text.lastIndexOf("G1 X");
        Files.writeString(program, text.substring(0, last) + "G1 X2147483647 E1000\n" + text.substring(last));
        Jobs.reseal(job);
        Cli.run("verify", design, job).assertFailure(1);
    }

    @Test
    void aLongRunOfSpacesInADeckIsRefusedAtOnce() throws IOException {
        Path deck = Files.writeString(scratch.resolve("a.inp"), "*NODE\n1" + " ".repeat(2_000_000) + "2,3,4\n");
        Cli.run("info", deck).assertFailure(2, "line 2", "not a whole number");
    }

    @Test
    void designsAndExtensionsAreLimitedInTagsAndDepth() throws IOException {
        Files.writeString(
                design,
                Files.readString(design).replace("</composition>", "<stops/>".repeat(500_000) + "</composition>"));
        Cli.run("info", design).assertFailure(2, "cube.fgm", "500000 XML tags");
        String sample = Files.readString(Examples.root().resolve("examples/heat-treatment.ecore"));
        Path deep = Files.writeString(
                scratch.resolve("deep.ecore"),
                sample.replace(
                        "</ecore:EPackage>",
                        "<eSubpackages>".repeat(100) + "</eSubpackages>".repeat(100) + "</ecore:EPackage>"));
        assertTrue(assertThrows(InputException.class, () -> ExtensionFiles.load(deep))
                .getMessage()
                .contains("64 levels"));
    }

    /** With a hole, so that it takes no room. */
    private static Path enlarged(Path file) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(PAST_EVERY_SIZE);
        }
        return file;
    }
}
