package org.ombre.ditherers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.field.Grid;
import org.ombre.core.job.JobReport;
import org.ombre.core.raster.Drops;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

/** What holds for every ditherer, and for error diffusion in particular. */
class DitherersTest {
    @ParameterizedTest
    @CsvSource({"matrix,0.032", "volume-matrix,0.063", "bayer,0.016", "error-diffusion,0.002"})
    void manyMaterialsComeOutWithinALevelInsideADiscAndNoneOutside(String id, double level) {
        double[] mix = {0.3, 0.02, 0, 0.25, 0.13, 0.2, 0.1};
        Dithering dithering = Dithering.of(id, new Grid(0, 0, 0, 0.04, 0.08, 0.03, 101, 101, 2), mix.length);
        long[] counts = new long[mix.length];
        for (int index = 0; index < 2; index++) {
            Drops drops = dithering.layer(
                    index, (row, layer, out) -> out.addConstant(50 - halfChord(row), 51 + halfChord(row), mix));
            for (int at = 0; at < 101 * 101; at++) {
                int material = drops.material(at % 101, at / 101);
                assertEquals(Math.abs(at % 101 - 50) <= halfChord(at / 101), material >= 0);
                counts[Math.max(0, material)] += material >= 0 ? 1 : 0;
            }
        }
        assertEquals(0, counts[2]);
        for (int material = 0; material < mix.length; material++) {
            assertEquals(
                    mix[material],
                    (double) counts[material] / Arrays.stream(counts).sum(),
                    level);
        }
    }

    @Test
    void diffusionLosesNothingAtTheEdgesOfAThinWall() {
        Drops drops = Dithering.of("error-diffusion", Dithering.cubic(8, 1000, 1), 2)
                .layer(0, (row, layer, out) -> out.addConstant(3, 5, new double[] {0.05, 0.95}));
        // Only the last voxel's error has nowhere to go.
        assertEquals(100, drops.counts(2)[0], 1);
    }

    @Test
    void diffusionDoesNotStackItsDrops() {
        Dithering dithering = Dithering.of("error-diffusion", Dithering.cubic(100, 100, 3), 2);
        Drops first = dithering.uniform(0, 0.25, 0.75);
        Drops third = dithering.uniform(2, 0.25, 0.75);
        long shared = IntStream.range(0, 10_000)
                .filter(at -> first.material(at % 100, at / 100) + third.material(at % 100, at / 100) == 0)
                .count();
        assertEquals(10_000 / 16.0, shared, 150); // As by chance; stacked layers would share 2,500.
    }

    @ParameterizedTest
    @CsvSource({
        "matrix,polyjet",
        "volume-matrix,bitplanes",
        "bayer,polyjet",
        "error-diffusion,polyjet",
        "error-diffusion,bitplanes"
    })
    void someLayersOnOneThreadEqualThoseOfAWholeBuild(String id, String machine, @TempDir Path folder) {
        Path design = Cli.newDesign(
                folder,
                Meshes.writeStl(Meshes.octahedron(1), folder.resolve("part.stl")),
                "A,void,B",
                "--formula",
                "A=0.3+0.3*sin(4*x)",
                "--formula",
                "void=0.2+0.2*y*z");
        Cli.succeed(
                "build",
                design,
                "-o",
                folder.resolve("all"),
                "--machine",
                machine,
                "--set",
                "ditherer=" + id,
                "--threads",
                3);
        Cli.succeed(
                "build",
                design,
                "-o",
                folder.resolve("some"),
                "--machine",
                machine,
                "--set",
                "ditherer=" + id,
                "--threads",
                1,
                "--layers",
                "17-21");
        List<JobReport.JobFile> some = JobReport.read(folder.resolve("some")).files();
        assertTrue(some.size() >= 5
                && JobReport.read(folder.resolve("all")).files().containsAll(some));
    }

    private static int halfChord(int row) {
        return (int) Math.sqrt(50 * 50 - (row - 50) * (row - 50));
    }
}
