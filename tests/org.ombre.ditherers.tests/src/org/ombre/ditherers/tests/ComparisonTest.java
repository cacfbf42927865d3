package org.ombre.ditherers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.testing.Cli;

class ComparisonTest {
    @Test
    void checkerboardHasTheErrorOfItsOneWave() {
        JsonObject trial = trials(
                        "--machine", "bitplanes", "--set", "layer=0.0635", "--mix", "1:1", "--ditherer", "bayer")
                .get(0);
        // An amplitude of 1/2 at √2/2 cycles a pitch; the window moves a third of it 3% lower on each axis, which adds
        // 2%.
        assertEquals(0.5 / (1 + 2 * Math.PI * Math.PI), error(trial), 6e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"alpha", "bitplanes"})
    void volumeMatrixHasLessErrorThanStackedMatricesAtAQuarter(String machine) {
        List<JsonObject> trials = trials(
                "--machine", machine, "--ditherer", "bayer", "--ditherer", "matrix", "--ditherer", "volume-matrix");
        assertEquals("volume-matrix", trials.get(0).get("id").getAsString());
        assertTrue(error(trials.get(0)) < 0.95 * error(trials.get(1)), trials.toString());
    }

    @Test
    void printsWhatTheLevelsMakeOfAMixAndDrawsIt(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("comparison.png");
        String out = Cli.succeed(
                        "dither",
                        "--mix",
                        "20:50:30",
                        "--ditherer",
                        "matrix:cell=2x2",
                        "--ditherer",
                        "error-diffusion",
                        "-o",
                        file)
                .out();
        assertTrue(out.matches("(?s).*matrix:cell=2x2 [^\n]*prints 25 : 50 : 25\n.*"), out);
        BufferedImage picture = ImageIO.read(file.toFile());
        int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
        assertTrue(Arrays.stream(pixels).filter(rgb -> rgb == 0xffe4572e).count() > 20_000, "the third material shows");
    }

    @Test
    void badInputIsRefused() {
        Cli.run("dither", "--mix", "25").assertFailure(2, "'25'", "shares");
        Cli.run("dither", "--mix", "0:0").assertFailure(2, "all shares are 0");
        Cli.run("dither", "--ditherer", "matrix:8x4").assertFailure(2, "ID:KEY=VALUE");
        Cli.run("dither", "--ditherer", "matrix:cell=8").assertFailure(2, "'cell'");
    }

    private static List<JsonObject> trials(String... options) {
        return Cli.succeed(Stream.concat(Stream.of("dither", "--json"), Stream.of(options))
                        .toArray())
                .json()
                .getAsJsonArray("ditherers")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static double error(JsonObject trial) {
        return trial.get("low_frequency_error").getAsDouble();
    }
}
