package org.ombre.ditherers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.JobSetup;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.RasterMachine;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

/** Dithering to the levels of a greyscale head, read back with the JDK's own decoders. */
class GreyscaleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "ordered,2,3,tiff",
        "matrix,4,7,bmp",
        "volume-matrix,4,15,tiff",
        "bayer,2,2,tiff",
        "error-diffusion,4,7,tiff"
    })
    void levelsFollowARampWithinOneLevelAndAddUp(String ditherer, int bits, int top, String format) throws IOException {
        Path job = build(
                "A,B,C",
                List.of("--grade", "x", "--stop", "0=9:1:0", "--stop", "25.6=0:3:7"),
                "ditherer=" + ditherer,
                "bits=" + bits,
                "top-level=" + top,
                "format=" + format,
                "compression=packbits");
        int[][] planes = {levels(job, "A"), levels(job, "B"), levels(job, "C")};
        double[] sums = new double[3];
        for (int at = 0; at < planes[0].length; at++) {
            double along = (at % 256 + 0.5) / 256;
            double[] meant = {0.9 * (1 - along), 0.1 + 0.2 * along, 0.7 * along};
            assertEquals(top, planes[0][at] + planes[1][at] + planes[2][at]);
            for (int material = 0; material < 3; material++) {
                assertEquals(meant[material] * top, planes[material][at], 1.0001);
                sums[material] += (double) planes[material][at] / top;
            }
        }
        double[] means = {0.45, 0.2, 0.35};
        for (int material = 0; material < 3; material++) {
            assertEquals(means[material], sums[material] / planes[0].length, 0.006);
            assertEquals(
                    sums[material] * 0.001,
                    JobReport.read(job).materials().get(material).volume(),
                    1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "2,3,2", "4,10,6"})
    void saturationIsCappedInProportionAndThinnerMixesAreLeftAlone(int bits, int top, int mostOnAPixel)
            throws IOException {
        // From all void to none; the total passes the limit at 60% of the way.
        Path job = build(
                "A,void,B",
                List.of("--grade", "x", "--stop", "0=0:4:0", "--stop", "25.6=3:0:1"),
                "bits=" + bits,
                "top-level=" + top,
                "saturation=60");
        int[] first = levels(job, "A");
        int[] second = levels(job, "B");
        assertEquals(
                mostOnAPixel,
                IntStream.range(0, first.length)
                        .map(at -> first[at] + second[at])
                        .max()
                        .orElseThrow());
        assertEquals(0.75 * 0.25, mean(first, 0, 128) / top, 0.005);
        assertEquals(0.75 * 0.6, mean(first, 160, 256) / top, 0.005);
        assertEquals(0.25 * 0.6, mean(second, 160, 256) / top, 0.005);
    }

    @Test
    void workbenchGetsTheDropsThatALimitedBuildPrints() throws IOException {
        Path job = build("A,B", List.of("--grade", "x", "--stop", "0=0:1", "--stop", "25.6=1:0"), "saturation=70");
        Design design = DesignFiles.load(folder.resolve("bar.fgm"));
        JobSetup setup = JobSetup.of(design, "bitplanes", JobReport.read(job).settings());
        Drops drops = ((RasterMachine) setup.machine().instance())
                .raster(GradedDesign.of(design, Work.silent()), setup.settings(), Work.silent())
                .cursor()
                .layer(0);
        assertArrayEquals(
                levels(job, "B"),
                IntStream.range(0, 256 * 64)
                        .map(at -> drops.material(at % 256, 63 - at / 256) == 1 ? 1 : 0)
                        .toArray());
    }

    @Test
    void flipsAndPolarityApplyToLevels() throws IOException {
        List<String> grading = List.of("--formula", "A=(x+y)/32");
        int[] plain = levels(build("A,B", grading, "bits=2"), "A");
        int[] turned = levels(build("A,B", grading, "bits=2", "flip-x=true", "flip-y=true", "polarity=white"), "A");
        assertArrayEquals(
                plain,
                IntStream.range(0, turned.length)
                        .map(at -> 3 - turned[turned.length - 1 - at])
                        .toArray());
        assertTrue(plain[255] >= 2 && plain[63 * 256] <= 1, "the highest x and y are at the top right");
    }

    @Test
    void contradictorySettingsAreRefused() {
        Path design = design("A,B", List.of("--mix", "1:1"));
        Cli.run("build", design, "-o", folder.resolve("job"), "--machine", "bitplanes", "--set", "top-level=7")
                .assertFailure(2, "top-level", "bits=1");
        Cli.run(
                        "build",
                        design,
                        "-o",
                        folder.resolve("job"),
                        "--machine",
                        "bitplanes",
                        "--set",
                        "bits=2",
                        "--set",
                        "format=bmp")
                .assertFailure(2, "no 2-bit form");
    }

    private static double mean(int[] levels, int from, int to) {
        return IntStream.range(0, levels.length)
                .filter(at -> at % 256 >= from && at % 256 < to)
                .map(at -> levels[at])
                .average()
                .orElseThrow();
    }

    /** By how dark each pixel looks. */
    private static int[] levels(Path job, String material) throws IOException {
        Map<String, String> settings = JobReport.read(job).settings();
        BufferedImage image = ImageIO.read(
                job.resolve(material + "/layer_00000." + settings.get("format").substring(0, 3))
                        .toFile());
        int highest = (1 << Integer.parseInt(settings.get("bits"))) - 1;
        return Arrays.stream(image.getRGB(0, 0, 256, 64, null, 0, 256))
                .map(rgb -> Math.round((255 - (rgb & 0xff)) * highest / 255f))
                .toArray();
    }

    private Path design(String materials, List<String> grading) {
        return Cli.newDesign(
                folder,
                Meshes.writeStl(Meshes.box(0, 0, 0, 25.6, 6.4, 0.1), folder.resolve("bar.stl")),
                materials,
                grading.toArray(String[]::new));
    }

    private Path build(String materials, List<String> grading, String... settings) {
        Path job = folder.resolve("job");
        Stream<String> all = Stream.concat(Stream.of("layer=0.1", "pitch-x=0.1", "pitch-y=0.1"), Stream.of(settings));
        Cli.succeed(Stream.concat(
                        Stream.of("build", design(materials, grading), "-o", job, "--machine", "bitplanes"),
                        all.flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
        return job;
    }
}
