package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.geometry.Box;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

/** Every writer against its reader, on seeded parts and gradings. */
class SeededRoundTripTest {
    private static final int SEEDS = 2;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "polyjet",
                "bitplanes",
                "alpha",
                "cli",
                "mixing-extruder",
                "tool-changer",
                "powder-ded",
                "laser-hatch",
                "wire-laser"
            })
    void aJobReadsBackWithTheVolumeOfEachMaterial(String machine) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Block block = Block.of(new Random(31L * machine.hashCode() + seed));
            Path design = block.design(scratch);
            Path job = scratch.resolve("job");
            Cli.succeed("build", design, "-o", job, "--machine", machine, "--set", "layer=0.25");
            JsonArray read = Cli.run("verify", design, job, "--json").json().getAsJsonArray("materials");
            double share = block.fraction(0.5);
            // Beads round the corners, and a tool changer has only so many layers to mix with.
            assertEquals(
                    share * block.volume(),
                    read.get(0).getAsJsonObject().get("volume_mm3").getAsDouble(),
                    0.05 * block.volume(),
                    block.toString());
            assertEquals(
                    (1 - share) * block.volume(),
                    read.get(1).getAsJsonObject().get("volume_mm3").getAsDouble(),
                    0.05 * block.volume(),
                    block.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "vtu, size=6, true",
        "msh, version=4.1, true",
        "msh, version=2.2, true",
        "3mf, pitch=0.5, true",
        "inp, size=6, false",
        "amf, size=6, false",
        "igs, layer=0.5, false"
    })
    void anExportReadsBackAsTheSameSolid(String extension, String setting, boolean keepsTheField) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Block block = Block.of(new Random(31L * setting.hashCode() + seed));
            Path file = scratch.resolve("export-" + seed + "." + extension);
            Cli.succeed("export", block.design(scratch), "-o", file, "--set", setting);
            JsonObject info = Cli.succeed("info", file, "--json").json();
            assertEquals(block.volume(), info.get("volume_mm3").getAsDouble(), 1e-3 * block.volume(), block.toString());
            assertEquals(block.box.minX(), info.getAsJsonArray("bounds").get(0).getAsDouble(), 1e-3);
            if (keepsTheField) {
                Path back = scratch.resolve("back-" + seed + ".fgm");
                Cli.succeed("new", file, "-o", back);
                JsonObject probe = Cli.succeed(
                                "probe",
                                back,
                                block.box.centre(0),
                                block.box.centre(1),
                                0.3 * block.box.maxZ(),
                                "--json")
                        .json();
                assertEquals(
                        block.fraction(0.3),
                        probe.getAsJsonObject("fractions").get("A").getAsDouble(),
                        0.01,
                        block.toString());
            }
        }
    }

    /** A box of whole layers whose percentage of A is linear in z. */
    private record Block(Box box, int bottom, int top) {
        static Block of(Random random) {
            double x = 20 + 30 * random.nextDouble();
            double y = 20 + 30 * random.nextDouble();
            return new Block(
                    new Box(
                            x,
                            y,
                            0,
                            x + 9 + 4 * random.nextDouble(),
                            y + 9 + 4 * random.nextDouble(),
                            4 + random.nextInt(3)),
                    random.nextInt(101),
                    random.nextInt(101));
        }

        double volume() {
            return box.size(0) * box.size(1) * box.size(2);
        }

        double fraction(double shareOfHeight) {
            return (bottom + shareOfHeight * (top - bottom)) / 100;
        }

        Path design(Path folder) {
            Path part = Meshes.writeStl(
                    Meshes.box(box.minX(), box.minY(), 0, box.maxX(), box.maxY(), box.maxZ()),
                    folder.resolve("block-" + bottom + "-" + top + ".stl"));
            return Cli.newDesign(
                    folder,
                    part,
                    "A,B",
                    "--grade",
                    "z",
                    "--stop",
                    "0=" + bottom + ":" + (100 - bottom),
                    "--stop",
                    box.maxZ() + "=" + top + ":" + (100 - top));
        }
    }
}
