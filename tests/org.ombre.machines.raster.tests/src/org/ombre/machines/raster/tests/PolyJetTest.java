package org.ombre.machines.raster.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.job.JobReport;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Raster;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class PolyJetTest {
    @TempDir
    Path scratch;

    @Test
    void theGradedTubeHasTheClosedFormsVolumeAndComposition() throws IOException {
        Path design = Cli.newDesign(
                scratch,
                Examples.part("tube.stl"),
                "A,B",
                "--grade",
                "surface",
                "--stop",
                "0=100:0",
                "--stop",
                "5=15:85");
        Stack stack = Stack.build(design, 0.1, 0.2, 0.06);
        Grid grid = stack.grid();
        long[] voxels = new long[25];
        double[] errors = new double[voxels.length];
        for (int layer = 0; layer < grid.layers(); layer++) {
            int[][] materials = stack.materials(layer);
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0; column < grid.columns(); column++) {
                    if (materials[row][column] >= 0) {
                        double depth = Examples.tubeDepth(grid.x(column), grid.y(row), grid.z(layer));
                        int bin = Math.max(0, Math.min(voxels.length - 1, (int) (depth / 0.2)));
                        voxels[bin]++;
                        errors[bin] += 1 - materials[row][column] - Examples.tubeFraction(depth);
                    }
                }
            }
        }
        double volume = Arrays.stream(voxels).sum() * grid.voxelVolume();
        assertEquals(Examples.TUBE_VOLUME, volume, 0.003 * Examples.TUBE_VOLUME);
        assertEquals(
                volume,
                stack.report().materials().stream()
                        .mapToDouble(JobReport.MaterialUse::volume)
                        .sum(),
                1e-6);
        for (int bin = 0; bin < voxels.length; bin++) {
            assertEquals(0, errors[bin] / voxels[bin], 0.005, "from depth " + 0.2 * bin);
        }
    }

    @Test
    void byDefaultACubeHasTwiceAsManyColumnsAsRows() {
        Cli built =
                Cli.succeed("build", cube(2.54, "A,B", "--mix", "1:1", "--unit", "mm"), "-o", scratch.resolve("job"));
        Grid grid = JobReport.read(scratch.resolve("job")).grid();
        assertEquals(List.of(60, 30, 95), List.of(grid.columns(), grid.rows(), grid.layers()));
        assertEquals("", built.err());
    }

    @Test
    void theFirstRowIsAtTheHighestYAndVoidIsBackground() throws IOException {
        Stack stack = Stack.build(cube(10, "A,void", "--formula", "A=x<3 and y>8 and z<1"), 1, 1, 1);
        BufferedImage bottom = ImageIO.read(stack.slice(0).toFile());
        assertEquals(stack.report().materials().get(0).material().color(), bottom.getRGB(2, 1) & 0xffffff);
        assertArrayEquals(new long[] {6, 0}, stack.counts());
    }

    @Test
    void threadsAndRangesChangeNoByte() {
        Path design = cube(12, "A,B,C", "--formula", "A=d/6", "--formula", "B=0.2+0.2*sin(x+z)");
        List<JobReport.JobFile> whole =
                Stack.build(design, 0.1, 0.2, 0.1, "--threads", 1).report().files();
        assertEquals(
                whole,
                Stack.build(design, 0.1, 0.2, 0.1, "--threads", 7).report().files());
        Path part = scratch.resolve("part");
        Cli.succeed(
                "build",
                design,
                "-o",
                part,
                "--layers",
                "37-70",
                "--set",
                "pitch-x=0.1",
                "--set",
                "pitch-y=0.2",
                "--set",
                "layer=0.1");
        assertEquals(
                34 + 1,
                JobReport.read(part).files().stream().filter(whole::contains).count());
    }

    /** Wide lines put the line above out of Deflate's reach, and narrow ones are shorter than a word. */
    @ParameterizedTest
    @CsvSource({"1, 1", "7, 3", "65, 2", "700, 6", "9001, 4"})
    void seededLayersDecodeToTheDropsThatWereDithered(int columns, int materialCount) throws IOException {
        Random random = new Random(columns);
        List<String> grading = new ArrayList<>(List.of("--grade", "x"));
        for (int stop = 0; stop <= 10; stop++) {
            grading.addAll(List.of(
                    "--stop",
                    stop + "="
                            + random.ints(materialCount, 1, 30)
                                    .mapToObj(n -> "" + n * n)
                                    .collect(Collectors.joining(":"))));
        }
        Path file = cube(
                10, String.join(",", "ABCDEF".substring(0, materialCount).split("")), grading.toArray(String[]::new));
        Stack stack = Stack.build(
                file, 10.0 / columns, 0.1, 5, "--set", "ditherer=" + (columns == 700 ? "error-diffusion" : "ordered"));

        Settings settings =
                ExtensionPoint.MACHINES.get("polyjet").settings(stack.report().settings());
        Drops drops = Raster.of(
                        GradedDesign.of(DesignFiles.load(file), Work.silent()), stack.grid(), settings, Work.silent())
                .cursor()
                .layer(1);
        int[][] decoded = stack.materials(1);
        for (int row = 0; row < decoded.length; row++) {
            int inRow = row;
            assertArrayEquals(
                    IntStream.range(0, columns)
                            .map(column -> drops.material(column, inRow))
                            .toArray(),
                    decoded[row]);
        }
        // Unlike ImageIO, this reads the Adler-32 at the end.
        assertFalse(Cli.run("verify", file, stack.folder()).out().contains("damaged"));
    }

    @Test
    void thePrintersLimitsAreStated() {
        Path job = scratch.resolve("job");
        Cli.run("build", cube(1, "A,B,C,D,E,F,G", "--mix", "1:1:1:1:1:1:1"), "-o", job)
                .assertFailure(1, "7 materials", "at most 6");
        Cli.run("build", cube(201, "A", "--mix", "1"), "-o", job).assertFailure(1, "201 mm in z", "200 mm");
        assertFalse(Files.exists(job));

        Path small = cube(1, "A,B,C,D,E,F,void", "--mix", "1:1:1:1:1:1:1");
        String warnings =
                Cli.succeed("build", small, "-o", job, "--set", "layer=0.1").err();
        assertTrue(warnings.contains("has no pitch of") && warnings.contains("10 slices"), warnings);
        Cli.succeed("build", small, "-o", job, "--set", "layer=0.1", "--set", "pad=true");
        assertTrue(Files.exists(job.resolve("slice_0029.png")));
    }

    @ParameterizedTest
    @CsvSource({"#000000, the background", "#e4572e, material 'A'"})
    void coloursMustTellResinsApart(String color, String other) {
        Path file = cube(1, "A,B", "--mix", "1:1");
        Design design = DesignFiles.load(file);
        design.getMaterials().get(1).setColor(color);
        DesignFiles.save(design, file);
        Cli.run("build", file, "-o", scratch.resolve("job")).assertFailure(1, "material 'B'", other);
    }

    private Path cube(double side, String materials, String... grading) {
        return Cli.newDesign(
                scratch, Meshes.writeStl(Meshes.cube(side), scratch.resolve("cube.stl")), materials, grading);
    }
}
