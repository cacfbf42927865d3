package org.ombre.render.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.render.Theme;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class RenderCommandTest {
    private static final Path TUBE = Examples.design("tube");

    @Test
    void theTubesSectionHasTheClosedFormsColoursAndATrueScale(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("tube.png");
        Cli.succeed("render", TUBE, "-o", file, "--size", "500x400");
        BufferedImage image = ImageIO.read(file.toFile());
        double perMm = (400 - 128) / 40.0;
        for (int row = 60; row < 335; row++) {
            for (int column = 0; column < 500; column++) {
                double depth = Examples.tubeDepth((column + 0.5 - 250) / perMm, (200 - row - 0.5) / perMm, 6);
                double first = Examples.tubeFraction(depth);
                int color = image.getRGB(column, row) & 0xffffff;
                if (depth < -0.2 && column < 420) {
                    assertEquals(0xffffff, color);
                } else if (depth > 0.3) {
                    // Rounding, and the facets of the mesh.
                    assertEquals(first * 0xe4 + (1 - first) * 0x2e, color >> 16, 1.5);
                    assertEquals(first * 0x2e + (1 - first) * 0xde, color & 0xff, 1.5);
                }
            }
        }
        long bar = IntStream.range(300, 500)
                .filter(column -> (image.getRGB(column, 380) & 0xff) < 128)
                .count();
        assertEquals(10 * perMm, bar, 2.5);
    }

    @ParameterizedTest
    @CsvSource({"top, z, x", "front, y, z", "right, x, y", "top, z, y"})
    void axesRiseToTheRightAndUpward(String side, String cut, String graded, @TempDir Path folder) throws IOException {
        Path cube = Meshes.writeStl(Meshes.cube(10), folder.resolve("cube.stl"));
        Path design = Cli.newDesign(
                folder, cube, "Stahl-\u00e9,\u92fc", "--grade", graded, "--stop", "4=1:0", "--stop", "6=0:1");
        Path file = folder.resolve("cube.png");
        Cli.succeed(
                "render",
                design,
                "-o",
                file,
                "--size",
                "100x100",
                "--cut",
                cut,
                "--from",
                side,
                "--no-legend",
                "--theme",
                "dark");
        BufferedImage image = ImageIO.read(file.toFile());
        assertEquals(0xffe4572e, image.getRGB(25, 75));
        assertEquals(0xff2e86de, image.getRGB(75, 25));
        assertEquals(0xff000000 | Theme.DARK.background(), image.getRGB(2, 2));
        Cli.succeed("render", design, "-o", file, "--size", "16x16", "--view", "cutaway", "--from", "-30,20");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--view xray | section, cutaway",
                "--cut z=40 | from z = 0 to 12",
                "--cut w | give x, y or z",
                "--cut z=1,5 | decimal point",
                "--size 0x10 | WIDTHxHEIGHT",
                "--from 10,100 | elevation",
                "--zoom 0 | --zoom",
                "--cell 1 | go with --view",
                "--view points --cell 0.01 | larger",
                "--view points --material Gold | no material 'Gold'"
            })
    void wrongOptionsAreNamedAndWriteNothing(String options, String message, @TempDir Path folder) {
        Path file = folder.resolve("tube.png");
        Cli.run(Stream.concat(
                                Stream.of("render", TUBE.toString(), "-o", file.toString()),
                                Stream.of(options.split(" ")))
                        .toArray())
                .assertFailure(2, message);
        assertFalse(Files.exists(file));
    }

    @ParameterizedTest
    @CsvSource({"z, true", "x, false"})
    void aSectionThatMissesTheGradingGetsAHint(String axis, boolean isHinted, @TempDir Path folder) {
        Path design = folder.resolve("ramp.fgm");
        Cli.succeed(
                "new",
                Examples.part("tube.stl"),
                "-o",
                design,
                "--materials",
                "A,B",
                "--grade",
                axis,
                "--stop",
                "0=100:0",
                "--stop",
                "12=0:100");
        Cli result = Cli.succeed("render", design, "-o", folder.resolve("ramp.png"), "--size", "200x150");
        assertEquals(isHinted, result.err().contains("--cut y"), result.err());
    }

    @Test
    void anEmptyPictureGetsAWarning(@TempDir Path folder) {
        Cli result = Cli.succeed("render", TUBE, "-o", folder.resolve("bore.png"), "--size", "64x64", "--zoom", "50");
        assertTrue(result.err().contains("shows no material"), result.err());
    }
}
