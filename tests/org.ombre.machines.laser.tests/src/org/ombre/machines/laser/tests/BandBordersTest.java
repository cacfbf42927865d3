package org.ombre.machines.laser.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.job.JobReport;
import org.ombre.testing.Cli;

class BandBordersTest {
    /** Over 6 mm, the middle of every layer of 0.3 mm, or of every third of 0.1 mm, is on the border of two bands. */
    @ParameterizedTest
    @ValueSource(strings = {"wire-laser", "laser-hatch"})
    void aRampAlongZGivesEachMaterialHalf(String machine, @TempDir Path folder) {
        Path design = folder.resolve("ramp.fgm");
        Path job = folder.resolve("job");
        Cli.succeed(
                "new",
                "box:8x8x6",
                "-o",
                design,
                "--materials",
                "A,B",
                "--grade",
                "z",
                "--stop",
                "0=1:0",
                "--stop",
                "6=0:1");

        Cli.succeed("build", design, "-o", job, "--machine", machine, "--set", "hatch=0.8", "--set", "turn=90");

        JobReport.read(job).materials().forEach(use -> assertEquals(8 * 8 * 6 / 2.0, use.volume(), 0.01));
        Cli.succeed("verify", design, job);
    }
}
