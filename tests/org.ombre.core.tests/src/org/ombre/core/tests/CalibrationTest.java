package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.job.JobReport;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class CalibrationTest {
    @TempDir
    Path scratch;

    @Test
    void barsAreBuiltAtTheirNominalMixes() throws IOException {
        Path bars = scratch.resolve("bars.fgm");
        Cli.succeed(
                "bars",
                "-o",
                bars,
                "--materials",
                "=A,void",
                "--size",
                10,
                4,
                2,
                "--set",
                "layer=0.1",
                "--set",
                "pitch-x=0.1",
                "--set",
                "pitch-y=0.1");
        assertEquals(
                List.of("bar,material,nominal,measured", "1,'=A,0.25,", "2,'=A,0.5,", "3,'=A,0.75,", "4,'=A,1,"),
                Files.readAllLines(scratch.resolve("bars.csv")));
        Cli.succeed("build", bars, "-o", scratch.resolve("job"));
        assertEquals(
                80 * 2.5,
                JobReport.read(scratch.resolve("job")).materials().get(0).volume(),
                0.2);
        Cli.run("bars", "-o", bars, "--materials", "A,B").assertFailure(2, "exists already");
    }

    /** The machine deposits the square of what it is asked for, so a job must ask for the root. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "material,nominal,measured\nA,0.25,0.0625\nA,0.5,0.24\nA,0.5,0.26\nA,0.6,\nA,0.75,0.5625\n",
                "Material;Nominal;Measured\r\nA;25;6,25\r\nA;50;25\r\nA;75;56,25\r\n"
            })
    void laterJobsAskForWhatComesOutRight(String table) throws IOException {
        Path design = design("--mix", "25:50:25");
        Path job = scratch.resolve("job");
        Cli.succeed(
                "build",
                design,
                "-o",
                job,
                "--set",
                "layer=0.5",
                "--set",
                "calibration=" + Files.writeString(scratch.resolve("bars.csv"), table));
        double[] volumes = JobReport.read(job).materials().stream()
                .mapToDouble(JobReport.MaterialUse::volume)
                .toArray();
        assertArrayEquals(new double[] {500, 1000.0 / 3, 500.0 / 3}, volumes, 3);
        Files.delete(scratch.resolve("bars.csv"));
        Cli.succeed("verify", design, job);
    }

    @Test
    void aGradientFollowsTheInverseCurve() throws IOException {
        Path table = Files.writeString(scratch.resolve("bars.csv"), "material,nominal,measured\nA,0.5,0.25\n");
        Cli.succeed(
                "build",
                design("--grade", "x", "--stop", "0=0:1:0", "--stop", "10=1:0:0"),
                "-o",
                scratch.resolve("job"),
                "--set",
                "layer=0.5",
                "--set",
                "calibration=" + table);
        // The area under the lines from (0, 0) through (0.25, 0.5) to (1, 1).
        assertEquals(
                625, JobReport.read(scratch.resolve("job")).materials().get(0).volume(), 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,0.25,0.4/A,0.5,0.3 | measures less",
                "A,0.5, | is empty",
                "A,0.5,40 | from 0 to 1",
                "Z,0.5,0.4 | it calibrates Z"
            })
    void unusableMeasurementsAreExplained(String rows, String cause) throws IOException {
        Path table =
                Files.writeString(scratch.resolve("bars.csv"), "material,nominal,measured\n" + rows.replace('/', '\n'));
        Cli.run("build", design("--mix", "1:1:1"), "-o", scratch.resolve("job"), "--set", "calibration=" + table)
                .assertFailure(2, "bars.csv", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bars.stl", "bars.csv"})
    void theDesignOfBarsDoesNotTakeThePlaceOfItsBarOrTable(String name) {
        Cli.run("bars", "-o", scratch.resolve(name), "--materials", "A,B").assertFailure(2, name, ".fgm");
        assertFalse(Files.exists(scratch.resolve(name)));
    }

    private Path design(String... grading) {
        return Cli.newDesign(scratch, Meshes.writeStl(Meshes.cube(10), scratch.resolve("cube.stl")), "A,B,C", grading);
    }
}
