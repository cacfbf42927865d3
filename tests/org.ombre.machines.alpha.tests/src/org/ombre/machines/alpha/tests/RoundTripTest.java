package org.ombre.machines.alpha.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.JobSetup;
import org.ombre.core.raster.Drops;
import org.ombre.geometry.Mesh;
import org.ombre.machines.alpha.internal.Encoder;
import org.ombre.machines.alpha.internal.LayerSlicer;
import org.ombre.machines.alpha.internal.Setup;
import org.ombre.machines.alpha.internal.Slices;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

/** The decoded drops equal the encoded ones, on seeded random designs and settings. */
class RoundTripTest {
    private static final List<String> DITHERERS =
            List.of("volume-matrix", "matrix", "ordered", "bayer", "error-diffusion");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void decodedDropsEqualEncodedOnes(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Design source = DesignFiles.load(randomDesign(random, 1 + seed % 4));
        Map<String, String> values = new HashMap<>(Map.of(
                "ditherer",
                DITHERERS.get(seed % 5),
                "boundary",
                List.of("full", "added", "none").get(seed % 3)));
        if (seed >= 12) {
            values.putAll(Map.of(
                    "run",
                    "" + random.nextInt(1, 6),
                    "patterns",
                    "" + random.nextInt(1, 5),
                    "nozzles",
                    "" + random.nextInt(8, 20)));
        }
        if (seed >= 10 && seed % 5 < 2) {
            values.put("ditherer.cell", List.of("5x3", "7x3x2", "64x2", "65x1").get(seed % 4));
        }
        Settings settings = JobSetup.of(source, "alpha", values).settings();
        GradedDesign design = GradedDesign.of(source, Work.silent());
        Setup setup = Setup.of(design, settings, Work.silent());
        LayerSlicer slicer = new LayerSlicer(setup);
        Encoder encoder = new Encoder(setup);
        long printed = 0;
        for (int layer = 1; layer < setup.grid().layers(); layer += 7) {
            Slices slices = slicer.slice(layer);
            Encoder.Encoded encoded = encoder.encode(slices);
            Printed decoded = Printed.of(encoded.file());
            assertTrue(encoded.tally().mostPatterns() <= Math.min(8, settings.integer("patterns")));
            assertSameDrops(setup, slices, decoded);
            printed += decoded.drops().counts(1)[0];
        }
        assertTrue(printed > 100);
    }

    private static void assertSameDrops(Setup setup, Slices slices, Printed decoded) {
        Drops meant = new Drops(setup.grid().columns(), setup.grid().rows());
        slices.paint(meant);
        List<Integer> printing = setup.head().printed();
        for (int row = 0; row < meant.rows(); row++) {
            for (int column = 0; column < meant.columns(); column++) {
                int material = printing.contains(meant.material(column, row)) ? meant.material(column, row) : -1;
                assertEquals(material, decoded.drops().material(column, row));
                int deflection = slices.deflections()[slices.material().offset(row) + column / setup.run()];
                assertEquals(material < 0 ? 0 : deflection, decoded.deflections()[row][column]);
            }
            for (int material = -1; material < printing.size(); material++) {
                assertTrue(
                        decoded.runs(row, material).stream().allMatch(length -> length >= setup.run()), "a short run");
            }
        }
    }

    /** An octahedron, and a box a few PELs beside it. */
    private Path randomDesign(SplittableRandom random, int printing) {
        double radius = random.nextDouble(2, 3);
        double gap = radius + random.nextDouble(0.05);
        Mesh mesh = Meshes.joined(
                Meshes.octahedron(radius),
                Meshes.box(gap, -random.nextDouble(0.2, 2), -1, gap + random.nextDouble(0.01, 2), 1, 1));
        List<String> names = new ArrayList<>(List.of("A", "B", "C", "D").subList(0, printing));
        if (printing == 1 || random.nextBoolean()) {
            names.add("void");
        }
        List<String> grading = new ArrayList<>();
        for (String name : names.subList(0, names.size() - 1)) {
            grading.add("--formula");
            grading.add(String.format(
                    Locale.ROOT,
                    "%s=(1+sin(%f*x+%f*y+%f*z))/%d",
                    name,
                    random.nextDouble(3),
                    random.nextDouble(3),
                    random.nextDouble(3),
                    2 * names.size() - 2));
        }
        return Cli.newDesign(
                folder,
                Meshes.writeStl(mesh, folder.resolve("part.stl")),
                String.join(",", names),
                grading.toArray(String[]::new));
    }
}
