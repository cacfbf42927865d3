package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.MachineProfile;
import org.ombre.geometry.Box;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

/** Every writer against its reader, on seeded parts and gradings. */
class SeededRoundTripTest {
    private static final int SEEDS = 2;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({
        "polyjet, ''",
        "bitplanes, ''",
        "bitplanes, format=bmp bits=4 polarity=white",
        "bitplanes, compression=packbits bits=2 flip-y=true",
        "alpha, ''",
        "cli, ''",
        "cli, format=binary split=true",
        "cli, dialect=graded",
        "cli, dialect=graded format=binary",
        "mixing-extruder, ''",
        "mixing-extruder, firmware=reprap",
        "tool-changer, ''",
        "powder-ded, ''",
        "laser-hatch, ''",
        "wire-laser, ''"
    })
    void aJobReadsBackWithTheVolumeOfEachMaterial(String machine, String settings) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Block block = Block.of(new Random(31L * (machine + settings).hashCode() + seed));
            Path design = block.design(scratch);
            Path job = scratch.resolve("job");
            Cli.succeed(Stream.concat(
                            Stream.of("build", design, "-o", job, "--machine", machine),
                            Stream.of(("layer=0.25 " + settings).split(" ")).map(setting -> "--set=" + setting))
                    .toArray());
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

    @ParameterizedTest
    @CsvSource({"tetrahedra, size=4", "voxels, pitch=0.25"})
    void aStoredRepresentationBuildsWhatAFreshOneDoes(String id, String setting) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Block block = Block.of(new Random(31L * id.hashCode() + seed));
            Path design = block.design(scratch);
            Path job = scratch.resolve("job");
            Object[] build = {
                "build",
                design,
                "-o",
                job,
                "--machine",
                "bitplanes",
                "--set",
                "layer=1",
                "--set",
                "representation=" + id,
                "--set",
                "representation." + setting
            };
            Cli.succeed(build);
            Map<String, String> fresh = new TreeMap<>(Jobs.checksums(job));
            Cli.succeed("store", design, id, "--set", setting);
            assertEquals("", Cli.succeed(build).err(), "the stored copy is sound");
            Map<String, String> stored = new TreeMap<>(Jobs.checksums(job));
            fresh.remove("job.json");
            stored.remove("job.json");
            assertEquals(fresh, stored, block.toString());
        }
    }

    @Test
    void designsAndProfilesKeepAnyTextAndNumber() {
        int[] letters = "aZ9 _-.'\"<>&/\\@[]%#é漢😀".codePoints().toArray();
        Random random = new Random(1);
        Path file = Block.of(random).design(scratch);
        for (int round = 0; round < 50; round++) {
            String text = "n"
                    + random.ints(8, 0, letters.length)
                            .mapToObj(at -> Character.toString(letters[at]))
                            .collect(Collectors.joining())
                    + "n";
            Design design = DesignFiles.load(file);
            design.setName(text);
            design.getMaterials().get(round % 2).setName(text);
            design.getMaterials().get(0).setDensity(Math.exp(20 * random.nextGaussian()));
            DesignFiles.save(design, file);
            assertTrue(EcoreUtil.equals(design, DesignFiles.load(file)), text);

            MachineProfile profile = new MachineProfile(
                    text, "polyjet", Map.of("layer", Numbers.exact(0.01 + random.nextDouble())), scratch);
            profile.write(scratch.resolve("shop.json"));
            assertEquals(profile, MachineProfile.read(scratch.resolve("shop.json")));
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
