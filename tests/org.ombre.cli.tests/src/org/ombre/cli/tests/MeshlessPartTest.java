package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ombre.core.Work;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.raster.RasterMachine;
import org.ombre.core.shape.FileHead;
import org.ombre.core.shape.Geometry;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.Importer;
import org.ombre.core.shape.LengthUnit;
import org.ombre.geometry.Solid;
import org.ombre.testing.Cli;
import org.ombre.testing.ThirdParty;
import org.ombre.testing.Torus;

/** This bundle plays a third party whose importer gives a torus that has no mesh. */
public class MeshlessPartTest {
    private static final String DECLARATION = """
            <plugin>
              <extension point="org.ombre.core.importers">
                <importer id="torus" name="Torus" description="Two radii." extensions="torus" class="org.ombre.cli.tests.MeshlessPartTest$Rings"/>
              </extension>
            </plugin>
            """;

    private static final double RING = 7;
    private static final double TUBE = 3;
    private static final double VOLUME = 2 * Math.PI * Math.PI * RING * TUBE * TUBE;

    /** The second material rises from none at the surface to all at the tube's core, and so fills a third, as in a cone. So it does if it rises evenly to two thirds along x. */
    private static final double CORE = VOLUME / 3;

    /** Holds the ring that most tests share, so that it is measured once. */
    @TempDir
    static Path shared;

    @TempDir
    Path scratch;

    /** Reads {@code torus RING TUBE}, and adds to the tube's radius what the file {@code coat} beside it says. */
    public static final class Rings implements Importer {
        @Override
        public boolean recognises(FileHead head) {
            return head.text().startsWith("torus ");
        }

        @Override
        public Imported read(Path file, Settings settings, Work work) throws IOException {
            String[] words = Files.readString(file).strip().split(" ");
            Path coat = file.resolveSibling("coat");
            double tube = Double.parseDouble(words[2])
                    + (Files.exists(coat) ? Double.parseDouble(Files.readString(coat)) : 0);
            Geometry torus = new Torus(Double.parseDouble(words[1]), tube) {
                @Override
                public Solid mesh() {
                    throw new AssertionError("a mesh was asked for");
                }

                @Override
                public List<Path> files() {
                    return List.of(coat);
                }
            };
            return Imported.of(torus, LengthUnit.MILLIMETRE);
        }
    }

    @BeforeAll
    static void contribute() throws IOException {
        Files.writeString(shared.resolve("ring.torus"), "torus " + RING + " " + TUBE);
        ThirdParty.contribute(MeshlessPartTest.class, DECLARATION);
    }

    @AfterAll
    static void withdraw() {
        ThirdParty.withdraw(MeshlessPartTest.class);
    }

    static List<String> machines() {
        return ExtensionPoint.MACHINES.ids();
    }

    @ParameterizedTest
    @MethodSource("machines")
    void itBuildsAndVerifiesOnEveryMachine(String machine) {
        // A tool changer mixes by whole beads, and cannot follow this depth within its tolerance in a mesh of the ring
        // either.
        boolean isByDepth = !machine.equals("tool-changer");
        Path design = isByDepth ? design() : design("--grade", "x", "--stop", "-10=1:0", "--stop", "10=1:2");
        Path job = scratch.resolve("job");
        Cli.succeed("build", design, "-o", job, "--machine", machine, "--set", "layer=0.25");
        JsonObject report = Cli.succeed("verify", design, job, "--json").json();
        boolean isRaster = ExtensionPoint.MACHINES.get(machine).apply(RasterMachine.class::isInstance);
        // Beads fill a round section less closely than voxels do.
        assertVolumes(report, isRaster ? 0.01 : 0.04);
    }

    @Test
    void itIsDescribedProbedAndChecked() {
        Path design = design();
        assertEquals(VOLUME, volumeOf(shared.resolve("ring.torus")), 1e-3 * VOLUME);
        assertVolumes(Cli.succeed("info", design, "--json").json(), 0.002);
        JsonObject probe = Cli.succeed("probe", design, RING, 0, 1, "--json").json();
        assertEquals(2.0 / 3, probe.getAsJsonObject("fractions").get("B").getAsDouble(), 1e-9);
        assertTrue(Cli.succeed("check", design, "--machine", "mixing-extruder")
                .toString()
                .contains("overhang"));
    }

    @Test
    void aPurgePlaceInItsHoleIsMeasuredFromTheRim() {
        Cli result = Cli.run(
                "check",
                design(),
                "--machine",
                "tool-changer",
                "--set",
                "purge-x=1",
                "--set",
                "purge-y=0",
                "--set",
                "shift=0,0,0");
        assertTrue(result.toString().contains("is 3 mm from the part"), result.toString());
    }

    @Test
    void itIsStoredAsVoxelsAndPosed() {
        Path design = design();
        Cli.succeed("store", design, "voxels", "--set", "pitch=0.25", "--set", "distance=transform");
        Cli.succeed("place", design, "--turn", "30,0,0", "--copies", "2", "--arrange");
        assertEquals(2 * VOLUME, volumeOf(design), 2e-3 * VOLUME);
        Path job = scratch.resolve("job");
        Cli.succeed("build", design, "-o", job, "--machine", "bitplanes", "--set", "layer=0.5");
        Cli.succeed("verify", design, job);
    }

    @Test
    void aFileThatTheGeometryReadIsPartOfIt() throws IOException {
        Path part = Files.copy(shared.resolve("ring.torus"), scratch.resolve("ring.torus"));
        Path design = Cli.newDesign(scratch, part, "A,B", "--mix", "1:1");
        Files.writeString(scratch.resolve("coat"), "1");
        assertEquals(VOLUME * 16 / 9, volumeOf(design), 2e-3 * VOLUME);
        Files.writeString(scratch.resolve("coat"), "-3.0");
        Cli.run("info", design).assertFailure(2, "ring.torus", "holds no solid");
    }

    private Path design() {
        return design("--grade", "depth", "--stop", "0=1:0", "--stop", TUBE + "=0:1");
    }

    private Path design(String... grading) {
        return Cli.newDesign(scratch, shared.resolve("ring.torus"), "A,B", grading);
    }

    private static double volumeOf(Path file) {
        return Cli.succeed("info", file, "--json").json().get("volume_mm3").getAsDouble();
    }

    private static void assertVolumes(JsonObject report, double share) {
        assertArrayEquals(
                new double[] {VOLUME - CORE, CORE},
                report.getAsJsonArray("materials").asList().stream()
                        .mapToDouble(material ->
                                material.getAsJsonObject().get("volume_mm3").getAsDouble())
                        .toArray(),
                share * VOLUME);
    }
}
