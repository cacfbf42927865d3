package org.ombre.machines.raster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.job.JobReport;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class OneBitPlanesTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({
        "tiff, none, black, false, false",
        "tiff, packbits, white, true, false",
        "bmp, none, black, false, true",
        "bmp, none, white, true, true"
    })
    void planesHoldTheSameDropsAsTheColourStack(
            String format, String compression, String polarity, boolean flipX, boolean flipY) throws IOException {
        Path part = Meshes.writeStl(Meshes.octahedron(10), scratch.resolve("part.stl"));
        Path design = Cli.newDesign(
                scratch, part, "Ink/1,Ink 2,void", "--formula", "Ink/1=(x+10)/40", "--formula", "Ink 2=(y>2)/2");
        Stack stack = Stack.build(design, 0.0163, 0.3, 4);
        Path job = scratch.resolve("planes");
        Cli.succeed(
                "build",
                design,
                "-o",
                job,
                "--machine",
                "bitplanes",
                "--set",
                "pitch-x=0.0163",
                "--set",
                "pitch-y=0.3",
                "--set",
                "layer=4",
                "--set",
                "format=" + format,
                "--set",
                "compression=" + compression,
                "--set",
                "polarity=" + polarity,
                "--set",
                "flip-x=" + flipX,
                "--set",
                "flip-y=" + flipY);

        assertEquals(2 * 5, JobReport.read(job).files().size());
        int[][] expected = stack.materials(2);
        for (int material = 0; material < 2; material++) {
            BufferedImage plane =
                    ImageIO.read(job.resolve("Ink_" + (material + 1) + "/layer_00002." + format.substring(0, 3))
                            .toFile());
            assertEquals(1, plane.getColorModel().getPixelSize());
            for (int row = 0; row < expected.length; row++) {
                for (int column = 0; column < expected[row].length; column++) {
                    int pixel = plane.getRGB(
                            flipX ? expected[row].length - 1 - column : column,
                            flipY ? row : expected.length - 1 - row);
                    assertEquals(expected[row][column] == material, (pixel == 0xff000000) == polarity.equals("black"));
                }
            }
        }
    }
}
