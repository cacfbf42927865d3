package org.ombre.machines.alpha.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

class VerifyTest {
    @TempDir
    Path folder;

    @Test
    void gradedTubeVerifiesWithoutAWarning() {
        Path design = Examples.design("tube");
        assertEquals(
                "",
                Cli.succeed("build", design, "-o", folder, "--machine", "alpha")
                        .err()
                        .replaceAll("(?m)^(?!warning).*\n?", ""));
        JsonObject result = Cli.succeed("verify", design, folder, "--json").json();
        assertEquals(
                0,
                result.get("missing_mm3").getAsDouble()
                        + result.get("surplus_mm3").getAsDouble(),
                0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "'A,void',boundary=full",
        "'A,void',boundary=added",
        "'A,void',boundary=none",
        "'A,B',drop-error=true",
        "'A,B',ditherer=matrix",
        "'A,B',ditherer=ordered",
        "'A,B',ditherer=error-diffusion"
    })
    void otherSettingsVerify(String materials, String setting) {
        Path design = block(materials);
        Cli.succeed("build", design, "-o", job(), "--machine", "alpha", "--set", setting);
        Cli result = Cli.run("verify", design, job());
        assertEquals(0, result.exitCode(), result.out() + result.err());
    }

    @Test
    void swappedMaterialsFail() throws IOException {
        Path design = built();
        for (int layer = 0; layer < 12; layer++) {
            String text = new String(Printed.bytes(job(), layer), StandardCharsets.ISO_8859_1)
                    .replaceFirst("\1A\1B", "\1B\1A");
            byte[] file = text.getBytes(StandardCharsets.ISO_8859_1);
            CRC32 checksum = new CRC32();
            checksum.update(file, 0, file.length - 4);
            ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(file.length - 4, (int) checksum.getValue());
            Files.write(file(layer), file);
        }
        // The mix is furthest from even at the low end of x.
        assertTrue(failure(design)
                        .getAsJsonObject("composition_error")
                        .getAsJsonArray("where")
                        .get(0)
                        .getAsDouble()
                < 1);
    }

    @Test
    void missingCutOffAndMisplacedLayersFailWhereTheyAre() throws IOException {
        Path design = built();
        Files.delete(file(2));
        Files.write(file(5), Arrays.copyOf(Printed.bytes(job(), 5), 200));
        Files.write(file(9), Printed.bytes(job(), 7));
        String findings = failure(design).get("findings").toString();
        for (String expected : List.of(
                "layer 2: .*?no such file",
                "layer 5: .*?layer_00005.alpha: at byte 200: the file is cut off",
                "layer 9: .*?it holds layer 7")) {
            assertTrue(Pattern.compile(expected).matcher(findings).find(), findings);
        }
    }

    @Test
    void thinSurfaceIsReportedUnlessItIsRemedied() {
        Path design = block("A,void");
        assertTrue(Cli.run("check", design, "--machine", "alpha", "--set", "boundary=none", "--json")
                .json()
                .get("findings")
                .toString()
                .contains("surface-concentration"));
        assertFalse(Cli.run("check", design, "--machine", "alpha", "--json")
                .json()
                .get("findings")
                .toString()
                .contains("surface-concentration"));
    }

    private JsonObject failure(Path design) throws IOException {
        Jobs.reseal(job());
        Cli result = Cli.run("verify", design, job(), "--json");
        assertEquals(1, result.exitCode(), result.err());
        return result.json();
    }

    private Path built() {
        Path design = block("A,B");
        Cli.succeed("build", design, "-o", job(), "--machine", "alpha");
        return design;
    }

    private Path block(String materials) {
        return Cli.newDesign(
                folder,
                Meshes.writeStl(Meshes.box(0, 0, 0, 8, 5, 2), folder.resolve("block.stl")),
                materials,
                "--grade",
                "x",
                "--stop",
                "0=1:9",
                "--stop",
                "8=6:4");
    }

    private Path job() {
        return folder.resolve("job");
    }

    private Path file(int layer) {
        return job().resolve(String.format(Locale.ROOT, "layer_%05d.alpha", layer));
    }
}
