package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Poses;
import org.ombre.core.field.Grid;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.JobSetup;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

/** A pad of 16 × 10 × 0.8 mm, which turns from A to B over its first 8 mm: a quarter of it is A. */
class PosedCopiesTest {
    private static final double[] VOLUMES = {32, 96};

    @TempDir
    Path folder;

    private Path pad = Path.of("");

    @BeforeEach
    void makePad() {
        Path part = Meshes.writeStl(Meshes.box(0, 0, 0, 16, 10, 0.8), folder.resolve("pad.stl"));
        pad = Cli.newDesign(folder, part, "A,B", "--grade", "x", "--stop", "0=1:0", "--stop", "8=0:1");
    }

    @Test
    void tenCopiesHaveTheOriginalsVolumesInTheSlices() throws IOException {
        double[] original = inSlices(build("polyjet", "one", "layer=0.1"))[0];
        assertArrayEquals(VOLUMES, original, 1);
        tenCopies("polyjet");
        Path job = build("polyjet", "ten", "layer=0.1");

        double[][] copies = inSlices(job);
        assertEquals(10, copies.length);
        for (double[] copy : copies) {
            // Half a percent of the pad: an edge may gain or lose a row of voxels.
            assertArrayEquals(original, copy, 0.64);
        }
        Cli.succeed("verify", pad, job);
    }

    @Test
    void tenCopiesHaveTheOriginalsVolumesInTheProgram() throws IOException {
        Cli.succeed("place", pad, "--arrange", "--machine", "tool-changer");
        double[] original = inProgram(build("tool-changer", "one", "layer=0.2"))[0];
        assertArrayEquals(VOLUMES, original, 2.5);
        tenCopies("tool-changer");
        Path job = build("tool-changer", "ten", "layer=0.2");

        double[][] copies = inProgram(job);
        assertEquals(10, copies.length);
        for (double[] copy : copies) {
            // Two percent of the pad: a tool is chosen for each whole piece of a bead.
            assertArrayEquals(original, copy, 2.5);
        }
        Cli.succeed("verify", pad, job);
    }

    @Test
    void aToolChangerGivesEveryTurnAndPlaceTheSameVolumes() throws IOException {
        Design design = DesignFiles.load(pad);
        for (int copy = 0; copy < 25; copy++) {
            Matrix4x3d pose = Poses.turn(0, 0, 13 * copy).setTranslation(60 + copy % 5 * 36.1, 40 + copy / 5 * 36.1, 0);
            design.getParts().get(0).getPoses().add(Poses.of(pose));
        }
        DesignFiles.save(design, pad);

        for (double[] copy : inProgram(build("tool-changer", "turns", "layer=0.2"))) {
            assertArrayEquals(VOLUMES, copy, 2.5);
        }
    }

    @Test
    void infoWeighsTheTray() {
        Cli.succeed("place", pad, "--turn", "0,0,90", "--move", "100,0,0", "--copies", 2);
        JsonObject info = Cli.succeed("info", pad, "--json").json();
        assertEquals(256, info.get("volume_mm3").getAsDouble(), 1e-4);
        assertEquals(
                64,
                info.getAsJsonArray("materials")
                        .get(0)
                        .getAsJsonObject()
                        .get("volume_mm3")
                        .getAsDouble(),
                0.05);
        assertEquals("[\"pad #1\",\"pad #2\"]", info.get("parts").toString());
        assertEquals(103, info.getAsJsonArray("bounds").get(0).getAsDouble(), 1e-6);
    }

    @Test
    void theCentreOfMassTurnsWithThePart() {
        Path part = folder.resolve("pad.stl");
        Cli.newDesign(folder, part, "A,void", "--grade", "x", "--stop", "0=1:0", "--stop", "8=0:1");
        Cli.succeed("place", pad, "--turn", "0,0,90", "--move", "100,0,0");
        // A wedge's centre is a third of the way along it, at x = 8/3, which the turn about (8, 5) takes to y = 8/3 -
        // 3.
        double[] centre = Cli.succeed("info", pad, "--json").json().getAsJsonArray("centre_of_mass").asList().stream()
                .mapToDouble(each -> each.getAsDouble())
                .toArray();
        assertArrayEquals(new double[] {108, 8.0 / 3 - 3, 0.4}, centre, 0.01);
    }

    @Test
    void aStoredRepresentationOutlivesAPoseAndServesAllCopies() {
        Cli.succeed("store", pad, "voxels", "--set", "pitch=0.4");
        Cli.succeed("place", pad, "--turn", "10,20,30", "--copies", 3);
        GradedDesign design = tray();
        Work strict = Work.silent().reportingTo(problem -> assertEquals("", problem.message()));
        List<GradedPart> copies = JobSetup.of(design.source(), "polyjet", Map.of("representation", "voxels"))
                .represent(design, strict)
                .parts();
        assertSame(copies.get(0).original(), copies.get(2).original());
        assertTrue(copies.get(2).offsetFrom(copies.get(0)).isPresent());
        // The whole voxel from 2 to 2.4 mm has the mix of its middle.
        assertEquals(1 - 2.2 / 8, shareOfA(copies.get(2), new Vector3d(2.39, 5, 0.3)), 0.004);
    }

    @Test
    void aCalibrationCorrectsEveryCopy() throws IOException {
        Path table = Files.writeString(folder.resolve("bars.csv"), "material,nominal,measured\nA,0.5,0.75\n");
        Cli.succeed("place", pad, "--turn", "10,20,30", "--copies", 2);
        for (GradedPart copy : JobSetup.of(tray().source(), "polyjet", Map.of("calibration", table.toString()))
                .represent(tray(), Work.silent())
                .parts()) {
            assertEquals(0.5, shareOfA(copy, new Vector3d(2, 5, 0.4)), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3mf", "vtu", "msh"})
    void anExportHoldsEveryCopyWhereItLies(String format) {
        Cli.succeed("place", pad, "--turn", "10,20,30", "--move", "50,0,20", "--copies", 2);
        Path file = folder.resolve("tray." + format);
        Cli.succeed("export", pad, "-o", file, "--set", format.equals("3mf") ? "pitch=0.25" : "size=2");
        Path back = folder.resolve("back.fgm");
        Cli.succeed("new", file, "-o", back);

        GradedDesign read = GradedDesign.of(DesignFiles.load(back), Work.silent());
        assertEquals(256, read.volume(Work.silent()), 1);
        for (GradedPart copy : tray().parts()) {
            Vector3d point = copy.pose().transformPosition(new Vector3d(2, 5, 0.4));
            assertEquals(0.75, read.fractionsAt(point.x, point.y, point.z).orElseThrow()[0], 0.05);
        }
    }

    @Test
    void copiesAreItemsOfOneObjectIn3mf() throws IOException {
        Cli.succeed("place", pad, "--copies", 4);
        Cli.succeed("export", pad, "-o", folder.resolve("tray.3mf"), "--set", "pitch=1");
        try (ZipFile zip = new ZipFile(folder.resolve("tray.3mf").toFile())) {
            String model = new String(
                    zip.getInputStream(zip.getEntry("3D/3dmodel.model")).readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(1, Pattern.compile("<object ").matcher(model).results().count());
            assertEquals(4, Pattern.compile("<item ").matcher(model).results().count());
        }
    }

    @Test
    void aFaultOfThePartIsReportedOnceForAllItsCopies() {
        String[] rule = {"--set", "rule.thinnest-wall=2"};
        String alone = Cli.run("check", pad, rule[0], rule[1]).out();
        Cli.succeed("place", pad, "--copies", 4);
        assertTrue(alone.contains("thinner"), alone);
        assertEquals(alone, Cli.run("check", pad, rule[0], rule[1]).out());
    }

    /** Some of them turned, one upside down. */
    private void tenCopies(String machine) {
        Cli.succeed("place", pad, "--copies", 10);
        Cli.succeed("place", pad, "--copy", 2, "--turn", "0,0,90");
        Cli.succeed("place", pad, "--copy", 5, "--turn", "180,0,0");
        Cli.succeed("place", pad, "--copy", 9, "--turn", "0,0,33");
        assertFalse(Cli.succeed("place", pad, "--arrange", "--gap", 2, "--machine", machine)
                .err()
                .contains("warning"));
    }

    private Path build(String machine, String name, String layer) {
        Cli.succeed("build", pad, "-o", folder.resolve(name), "--machine", machine, "--set", layer);
        return folder.resolve(name);
    }

    private GradedDesign tray() {
        return GradedDesign.of(DesignFiles.load(pad), Work.silent());
    }

    private static double shareOfA(GradedPart copy, Vector3d modelled) {
        Vector3d point = copy.pose().transformPosition(modelled);
        double[] mix = new double[2];
        copy.field().fractionsAt(point.x, point.y, point.z, mix);
        return mix[0];
    }

    /** Each copy's volumes, from the pixels of each material's colour. */
    private double[][] inSlices(Path job) throws IOException {
        GradedDesign tray = tray();
        Grid grid = JobReport.read(job).grid();
        double[][] volumes = new double[tray.parts().size()][2];
        for (int layer = 0; layer < grid.layers(); layer++) {
            BufferedImage slice = ImageIO.read(job.resolve(String.format(Locale.ROOT, "slice_%04d.png", layer))
                    .toFile());
            int[] pixels = slice.getRGB(0, 0, grid.columns(), grid.rows(), null, 0, grid.columns());
            for (int at = 0; at < pixels.length; at++) {
                for (int material = 0; material < 2; material++) {
                    if ((pixels[at] & 0xffffff)
                            == tray.materials().get(material).color()) {
                        int copy = copyAt(
                                tray, grid.x(at % grid.columns()), grid.y(grid.rows() - 1 - at / grid.columns()));
                        volumes[copy][material] += grid.voxelVolume();
                    }
                }
            }
        }
        return volumes;
    }

    /** Each copy's volumes, from the 1.75 mm filament that each tool feeds while it moves. */
    private double[][] inProgram(Path job) throws IOException {
        GradedDesign tray = tray();
        double[][] volumes = new double[tray.parts().size()][2];
        int tool = 0;
        for (String line : Files.readAllLines(job.resolve("pad.gcode"))) {
            Map<Character, Double> words = new HashMap<>();
            Pattern.compile("([A-Z])(-?[\\d.]+)")
                    .matcher(line.replaceFirst(";.*", ""))
                    .results()
                    .forEach(word -> words.put(word.group(1).charAt(0), Double.valueOf(word.group(2))));
            if (line.matches("T\\d+.*")) {
                tool = words.get('T').intValue();
            } else if (line.startsWith("G1 ") && words.keySet().containsAll(List.of('X', 'Y', 'E'))) {
                volumes[copyAt(tray, words.get('X'), words.get('Y'))][tool] +=
                        words.get('E') * Math.PI * 1.75 * 1.75 / 4;
            }
        }
        return volumes;
    }

    private static int copyAt(GradedDesign tray, double x, double y) {
        for (int copy = 0; copy < tray.parts().size(); copy++) {
            if (tray.parts().get(copy).shape().bounds().grown(0.1).contains(x, y, 0.4)) {
                return copy;
            }
        }
        throw new AssertionError("material at " + x + ", " + y + ", where no copy is");
    }
}
