package org.ombre.ditherers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

/** Jobs of every ditherer and depth verify, and damaged bit planes do not. */
class RasterVerifyTest {
    @TempDir
    Path folder;

    @Test
    void gradedTubeVerifiesOnBitplanes() {
        Cli.succeed("build", Examples.design("tube"), "-o", job(), "--machine", "bitplanes");
        Cli.succeed("verify", Examples.design("tube"), job());
    }

    @ParameterizedTest
    @CsvSource({
        "polyjet,ditherer=volume-matrix",
        "polyjet,ditherer=matrix",
        "polyjet,ditherer=error-diffusion",
        "bitplanes,ditherer=bayer format=bmp",
        "bitplanes,bits=2 flip-x=true compression=packbits saturation=95",
        "bitplanes,bits=4 top-level=7 format=bmp flip-y=true polarity=white first-index=1"
    })
    void otherSettingsVerify(String machine, String settings) {
        Cli result = Cli.run("verify", build(machine, settings), job());
        assertEquals(0, result.exitCode(), result.out() + result.err());
    }

    @Test
    void swappedFoldersFail() throws IOException {
        Path design = build("bitplanes", "bits=1");
        Files.move(job().resolve("A"), job().resolve("kept"));
        Files.move(job().resolve("B"), job().resolve("A"));
        Files.move(job().resolve("kept"), job().resolve("B"));
        // A and B differ most at the low end of x.
        assertTrue(failure(design)
                        .getAsJsonObject("composition_error")
                        .getAsJsonArray("where")
                        .get(0)
                        .getAsDouble()
                < 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tif", "bmp"})
    void missingAndCutOffPlanesFailWhereTheyAre(String type) throws IOException {
        Path design = build("bitplanes", type.equals("tif") ? "format=tiff" : "format=bmp");
        Files.delete(job().resolve("A/layer_00003." + type));
        Path cut = job().resolve("B/layer_00011." + type);
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), (int) Files.size(cut) - 9));
        String findings = failure(design).get("findings").toString();
        assertTrue(findings.matches(".*layer 3: .*no such file.*layer 11: .*layer_00011.*cut off.*"), findings);
    }

    @Test
    void saturationIsARuleWithADesignJustInsideAndJustOutside() {
        Path design = build("bitplanes", "bits=1");
        for (int limit : new int[] {89, 91}) {
            String findings = Cli.run(
                            "check", design, "--machine", "bitplanes", "--set", "saturation=" + limit, "--json")
                    .json()
                    .get("findings")
                    .toString();
            assertEquals(limit < 90, findings.contains("saturation"), findings);
        }
    }

    private JsonObject failure(Path design) throws IOException {
        Jobs.reseal(job());
        Cli result = Cli.run("verify", design, job(), "--json");
        assertEquals(1, result.exitCode(), result.err());
        return result.json();
    }

    private Path build(String machine, String settings) {
        Path part = Meshes.writeStl(Meshes.box(0, 0, 0, 5.1, 3, 1), folder.resolve("block.stl"));
        Path design = Cli.newDesign(
                folder, part, "A,B,void", "--formula", "A=0.1+0.05*x+0.02*y", "--formula", "B=0.8-0.05*x-0.02*y");
        Cli.succeed(Stream.concat(
                        Stream.of("build", design, "-o", job(), "--machine", machine),
                        Stream.of(settings.split(" ")).flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
        return design;
    }

    private Path job() {
        return folder.resolve("job");
    }
}
