package org.ombre.machines.raster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.geometry.Mesh;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

class VerifyStackTest {
    private static final double PITCH = 0.1;

    @TempDir
    Path scratch;

    private Path design;
    private Stack stack;

    /** A bar of 12 × 4 × 4 mm with a tower on its high-x end, pure A at x = 0 and half B at x = 12. */
    @BeforeEach
    void build() {
        Mesh part = Meshes.joined(Meshes.box(0, 0, 0, 12, 4, 4), Meshes.box(8, 0, 4, 12, 4, 6));
        design = Cli.newDesign(
                scratch,
                Meshes.writeStl(part, scratch.resolve("part.stl")),
                "A,B",
                "--grade",
                "x",
                "--stop",
                "0=1:0",
                "--stop",
                "12=1:1");
        stack = Stack.build(design, PITCH, PITCH, PITCH);
    }

    @Test
    void anUntouchedJobMatches() {
        JsonObject result =
                Cli.succeed("verify", design, stack.folder(), "--json").json();
        assertEquals(
                0,
                result.get("missing_mm3").getAsDouble()
                        + result.get("surplus_mm3").getAsDouble(),
                1e-3);
        assertTrue(result.getAsJsonObject("composition_error").get("mean").getAsDouble() < 0.01);
        // B is x/24: 192 mm³ at a mean of 1/4, and 32 mm³ at 10/24.
        assertEquals(
                48 + 32 * 10.0 / 24,
                result.getAsJsonArray("materials")
                        .get(1)
                        .getAsJsonObject()
                        .get("volume_mm3")
                        .getAsDouble(),
                0.2);
    }

    @Test
    void theGradedTubeMatchesWithDefaultSettings() {
        Cli.succeed("build", Examples.design("tube"), "-o", scratch.resolve("tube"));
        assertTrue(Cli.succeed("verify", Examples.design("tube"), scratch.resolve("tube"))
                .out()
                .contains("matches"));
    }

    @Test
    void aMirroredStackHasItsTowerAtTheWrongEnd() throws IOException {
        edit(0, 60, (image, x, y) -> image.getRGB(image.getWidth() - 1 - x, y));
        JsonObject result = rejected();
        assertEquals(32, result.get("missing_mm3").getAsDouble(), 0.01);
        assertEquals(32, result.get("surplus_mm3").getAsDouble(), 0.01);
        assertTrue(coordinate(result, "missing_where", 0) > 8 && coordinate(result, "missing_where", 2) > 4);
        assertTrue(coordinate(result, "surplus_where", 0) < 4 && coordinate(result, "surplus_where", 2) > 4);
    }

    @Test
    void swappedMaterialsAreWorstWhereTheMixIsPurest() throws IOException {
        edit(0, 60, this::swapped);
        JsonObject error = rejected().getAsJsonObject("composition_error");
        assertTrue(coordinate(error, "where", 0) < 1);
        // The error is 1 - x/12, weighted as above.
        assertEquals((192 * 0.5 + 32 * 2.0 / 12) / 224, error.get("mean").getAsDouble(), 0.005);
    }

    @Test
    void materialsSwappedInOneLayerAreFound() throws IOException {
        edit(21, 22, this::swapped);
        assertEquals(2.15, coordinate(finding(rejected(), "layer"), "where", 2), 1e-6);
    }

    @Test
    void aMissingLayerIsNamed() throws IOException {
        Files.delete(stack.slice(17));
        JsonObject result = rejected();
        assertEquals(1.75, coordinate(finding(result, "damaged-file"), "where", 2), 1e-6);
        assertEquals(4.8, result.get("missing_mm3").getAsDouble(), 0.01);
    }

    @Test
    void aCutOffFileIsNamed() throws IOException {
        Files.write(stack.slice(30), Arrays.copyOf(Files.readAllBytes(stack.slice(30)), 200));
        String message = finding(rejected(), "damaged-file").get("message").getAsString();
        assertTrue(message.contains("slice_0030.png: the file is cut off"), message);
    }

    @Test
    void aStrayColourIsNamed() throws IOException {
        edit(3, 4, (image, x, y) -> x == 5 && y == 6 ? 0xff123456 : image.getRGB(x, y));
        assertTrue(finding(rejected(), "damaged-file")
                .get("message")
                .getAsString()
                .contains("column 5 of row 6 has the colour #123456"));
    }

    @Test
    void slicesSavedAgainByAnotherProgramMatchOnlyOnceTheirChecksumsDo() throws IOException {
        edit(0, 60, BufferedImage::getRGB);
        finding(Cli.run("verify", design, stack.folder(), "--json").json(), "checksum");
        Jobs.reseal(stack.folder());
        Cli.succeed("verify", design, stack.folder());
    }

    @Test
    void aJobFromAnotherDesignIsStillMeasured() {
        Path other = Cli.newDesign(
                scratch,
                Meshes.writeStl(Meshes.box(-6, 0, 0, 6, 4, 4), scratch.resolve("other.stl")),
                "B,C",
                "--mix",
                "1:1");
        JsonObject result = Cli.run("verify", other, stack.folder(), "--json").json();
        assertEquals(96, result.get("missing_mm3").getAsDouble(), 0.1);
        assertEquals(128, result.get("surplus_mm3").getAsDouble(), 0.1);
        assertEquals(3, result.getAsJsonArray("materials").size());
    }

    @Test
    void aRangeOfLayersIsComparedWithThoseLayersAlone() {
        Path part = scratch.resolve("part");
        Cli.succeed("build", design, "-o", part, "--layers", "70-99");
        assertEquals(
                30 * 0.027 * 48,
                Cli.succeed("verify", design, part, "--json")
                        .json()
                        .get("design_volume_mm3")
                        .getAsDouble(),
                0.4);
    }

    @Test
    void voidCountsAsPartOfTheMixAndNotAsMissing() {
        Path porous = Cli.newDesign(scratch, scratch.resolve("part.stl"), "A,void", "--mix", "15:85");
        assertEquals(
                0,
                Cli.succeed(
                                "verify",
                                porous,
                                Stack.build(porous, PITCH, PITCH, PITCH).folder(),
                                "--json")
                        .json()
                        .get("missing_mm3")
                        .getAsDouble());
    }

    @Test
    void theReportHoldsItsPicturesAndKeepsNamesAsText() throws IOException {
        Path named = Cli.newDesign(scratch, scratch.resolve("part.stl"), "<script>x</script>,B", "--mix", "1:1");
        Path page = scratch.resolve("report.html");
        assertEquals(
                1, Cli.run("verify", named, stack.folder(), "--report", page).exitCode());
        String html = Files.readString(page);
        assertTrue(html.contains("&lt;script&gt;x") && !html.contains("<script"));
        assertEquals(4, html.split("src=\"data:image/png").length - 1);
        assertEquals(4, html.split("src=|href=").length - 1);
    }

    private interface Edit {
        int pixel(BufferedImage image, int x, int y);
    }

    private int swapped(BufferedImage image, int x, int y) {
        int both = stack.report().materials().get(0).material().color()
                ^ stack.report().materials().get(1).material().color();
        return image.getRGB(x, y) == 0xff000000 ? 0xff000000 : image.getRGB(x, y) ^ both;
    }

    private void edit(int from, int to, Edit edit) throws IOException {
        for (int layer = from; layer < to; layer++) {
            BufferedImage before = ImageIO.read(stack.slice(layer).toFile());
            BufferedImage after = new BufferedImage(before.getWidth(), before.getHeight(), BufferedImage.TYPE_INT_ARGB);
            for (int at = 0; at < before.getWidth() * before.getHeight(); at++) {
                after.setRGB(
                        at % before.getWidth(),
                        at / before.getWidth(),
                        edit.pixel(before, at % before.getWidth(), at / before.getWidth()));
            }
            ImageIO.write(after, "png", stack.slice(layer).toFile());
        }
    }

    private JsonObject rejected() throws IOException {
        Jobs.reseal(stack.folder());
        Cli result = Cli.run("verify", design, stack.folder(), "--json");
        assertEquals(1, result.exitCode(), result.err());
        return result.json();
    }

    private static JsonObject finding(JsonObject result, String rule) {
        return result.getAsJsonArray("findings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> finding.get("rule").getAsString().equals(rule))
                .findFirst()
                .orElseThrow(() -> new AssertionError(result));
    }

    private static double coordinate(JsonObject json, String key, int axis) {
        return json.getAsJsonArray(key).get(axis).getAsDouble();
    }
}
