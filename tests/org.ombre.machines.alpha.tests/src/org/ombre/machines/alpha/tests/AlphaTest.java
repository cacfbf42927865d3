package org.ombre.machines.alpha.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.field.Grid;
import org.ombre.core.job.JobReport;
import org.ombre.core.raster.Drops;
import org.ombre.machines.alpha.internal.Header;
import org.ombre.machines.alpha.internal.PatternMemory;
import org.ombre.machines.alpha.internal.Simulator;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class AlphaTest {
    @TempDir
    Path folder;

    @Test
    void barsOf100And75And50PercentComeOutInThoseRatios() throws IOException {
        for (String boundary : List.of("none", "full")) {
            double[] volumes = new double[3];
            for (int bar = 0; bar < 3; bar++) {
                Path job = build(
                        box(30, 20.2, 0.34),
                        "binder,void",
                        List.of("--mix", 100 - 25 * bar + ":" + 25 * bar),
                        "boundary=" + boundary);
                volumes[bar] = (Printed.of(job, 0).drops().counts(1)[0]
                                + Printed.of(job, 1).drops().counts(1)[0])
                        * 0.01
                        * 0.202
                        * 0.17;
                assertEquals(
                        volumes[bar], JobReport.read(job).materials().get(0).volume(), 1e-9);
            }
            // The skin is a row at each long side and seven drops at each end.
            double core = boundary.equals("none") ? 1 : 0.98 * (1 - 0.42 / 30);
            assertEquals(30 * 20.2 * 0.34, volumes[0], 1e-9);
            assertEquals(1 - 0.25 * core, volumes[1] / volumes[0], 0.001);
            assertEquals(1 - 0.5 * core, volumes[2] / volumes[0], 0.001);
        }
    }

    @Test
    void fifthMaterialEndsWithExitCode1EvenIfForced() {
        Path design = Cli.newDesign(folder, box(1, 1, 1), "A,B,C,D,E", "--mix", "1:1:1:1:1");
        Path job = folder.resolve("job");
        Cli.run("build", design, "-o", job, "--machine", "alpha").assertFailure(1, "5 materials", "pairs", "at most 4");
        Cli.run("build", design, "-o", job, "--machine", "alpha", "--force").assertFailure(1, "at most 4");
        assertFalse(Files.exists(job.resolve("job.json")));
        Cli.succeed("build", design, "-o", job, "--machine", "alpha", "--set", "nozzles=10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,void|1:1|0 0 0 0 0 0 0 0",
                "A,B|1:1|0 0 0 0 1 1 1 1",
                "A,B,C|1:1:1|0 0 1 1 2 2 -1 -1",
                "A,void,B,C,D|1:1:1:1:1|0 0 2 2 3 3 4 4"
            })
    void nozzlesGoToMaterialsInPairs(String materials, String mix, String expected) throws IOException {
        Header header = Printed.of(build(box(1, 1, 0.2), materials, List.of("--mix", mix)), 0)
                .header();
        assertEquals(
                expected,
                header.nozzles().stream().map(nozzle -> "" + nozzle.material()).collect(Collectors.joining(" ")));
    }

    @Test
    void outlineKeepsFullResolutionAndEdgeRowsAreSteeredOntoIt() throws IOException {
        // Five rows reach 1.01 mm, so the top one must rise by a quarter of a row.
        Path part = box(1.01, 1.01 + 0.202 / 4, 0.17);
        Printed printed = Printed.of(build(part, "A,B", List.of("--mix", "1:0")), 0);
        assertEquals(List.of(101), printed.runs(4, 0));
        assertArrayEquals(
                new int[] {0, 0, 0, 0, 8, 0},
                Arrays.stream(printed.deflections()).mapToInt(row -> row[50]).toArray());
        assertEquals(
                0,
                Printed.of(build(part, "A,B", List.of("--mix", "1:0"), "deflection=false"), 0)
                        .deflections()[4][50]);
    }

    @Test
    void deflectedDropsTraceACircle() throws IOException {
        Path job = folder.resolve("job");
        Path design = Cli.newDesign(folder, Examples.part("tube.stl"), "A,B", "--mix", "1:1");
        Cli.succeed("build", design, "-o", job, "--machine", "alpha", "--layers", "30");
        Printed printed = Printed.of(job, 30);
        Grid grid = printed.header().grid();
        for (int column = 1400; column < 2600; column++) {
            for (int row = 0; row < grid.rows(); row++) {
                for (int side = -1; side <= 1 && printed.drops().material(column, row) >= 0; side += 2) {
                    if (row + side < 0 || row + side == grid.rows() || printed.isDry(column / 3 * 3, row + side)) {
                        double y =
                                grid.y(row) + (side / 2.0 + printed.deflections()[row][column] / 32.0) * grid.pitchY();
                        // Undeflected, it would be off by up to 0.1 mm. The facets account for most of the rest.
                        assertEquals(0, Examples.tubeDepth(grid.x(column), y, 6), 0.03);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"full,0", "added,9", "none,21"})
    void thinBoundaryIsRemedied(String boundary, int longestGap) throws IOException {
        Printed printed = Printed.of(
                build(
                        box(6, 2.02, 0.17),
                        "binder,void",
                        List.of("--mix", "1:7"),
                        "boundary=" + boundary,
                        "ditherer=matrix"),
                0);
        for (int row : new int[] {0, 9}) {
            assertEquals(
                    longestGap,
                    printed.runs(row, -1).stream()
                            .mapToInt(length -> length)
                            .max()
                            .orElse(0));
        }
        long closedEnds = IntStream.range(0, 10)
                .filter(row ->
                        printed.drops().material(0, row) == 0 && printed.drops().material(599, row) == 0)
                .count();
        assertEquals(boundary.equals("none") ? 0 : 10, closedEnds);
        assertEquals(21, Collections.max(printed.runs(5, -1)), "the inside is left as designed");
    }

    @Test
    void skinOfASlantedOutlineHasNoSlits() throws IOException {
        Path part = Meshes.writeStl(Meshes.octahedron(3), folder.resolve("part.stl"));
        Printed solid = Printed.of(build(part, "binder,void", List.of("--mix", "1:0"), "pitch-y=0.2"), 17);
        Drops porous = Printed.of(build(part, "binder,void", List.of("--mix", "1:15"), "pitch-y=0.2"), 17)
                .drops();
        for (int row = 1; row < porous.rows() - 1; row++) {
            for (int column = 0; column < porous.columns(); column++) {
                if (solid.drops().material(column, row - 1) < 0 || solid.drops().material(column, row + 1) < 0) {
                    assertEquals(solid.drops().material(column, row), porous.material(column, row));
                }
            }
        }
    }

    @Test
    void fullRampUsesEightPatternsAndLoadsEachOnce() {
        Path job = build(
                box(40, 8.08, 0.17),
                "A,B",
                List.of("--grade", "x", "--stop", "1=0:100", "--stop", "39=100:0"),
                "ditherer=matrix");
        Map<String, Double> figures = JobReport.read(job).figures();
        assertEquals(8, figures.get("most_patterns"));
        assertEquals(8 * 8, figures.get("pattern_loads"));
        assertEquals(10, figures.get("passes"));
        assertEquals(15 + 10 * (0.5 + 40 / 1200.0) + 64 * 0.1, figures.get("layer_time_s"), 1e-9);
    }

    @Test
    void passesAreInterlacedWhereThatSavesLoads() {
        Path job = build(
                box(40, 8.08, 0.17),
                "A,B",
                List.of("--grade", "x", "--stop", "1=0:100", "--stop", "39=100:0"),
                "ditherer=matrix",
                "nozzles=4");
        // Each of four nozzles meets two rows of the matrix, which share at least the solid pattern.
        assertTrue(JobReport.read(job).figures().get("pattern_loads") <= 4 * 15);
    }

    @Test
    void noPlanHasFewerLoads() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            List<List<Long>> needs = Stream.generate(() -> random.longs(random.nextInt(4), 0, 6)
                            .distinct()
                            .boxed()
                            .toList())
                    .limit(10)
                    .toList();
            // The fewest loads that end with each set of patterns in memory.
            int[] fewest =
                    IntStream.range(0, 64).map(held -> held == 0 ? 0 : 99).toArray();
            for (List<Long> pass : needs) {
                int needed = pass.stream().mapToInt(pattern -> 1 << pattern).sum();
                int[] before = fewest.clone();
                Arrays.setAll(
                        fewest,
                        held -> Integer.bitCount(held) > 3 || (needed & ~held) != 0
                                ? 99
                                : IntStream.range(0, 64)
                                        .map(old -> before[old] + Integer.bitCount(held & ~old))
                                        .min()
                                        .orElseThrow());
            }
            assertEquals(Arrays.stream(fewest).min().orElseThrow(), PatternMemory.loads(3, needs));
        }
    }

    @Test
    void errorChangesEachRunByAtMostADrop() throws IOException {
        byte[] file = Printed.bytes(
                build(
                        box(12, 4.04, 0.17),
                        "binder,void",
                        List.of("--mix", "1:3"),
                        "boundary=none",
                        "ditherer=matrix",
                        "ditherer.run=2"),
                0);
        Map<Integer, Integer> lengths = new TreeMap<>();
        new Simulator(file)
                .run((material, row, from, to, deflection) -> lengths.merge(to - from, 1, Integer::sum), true);
        // Two drops were asked for, a thousand times.
        assertEquals(Set.of(3, 6, 9), lengths.keySet());
        lengths.values().forEach(count -> assertEquals(333, count, 60));
    }

    @ParameterizedTest
    @ValueSource(strings = {"volume-matrix", "error-diffusion"})
    void someLayersOnOneThreadEqualThoseOfAWholeBuild(String ditherer) {
        Path design = Cli.newDesign(
                folder,
                Meshes.writeStl(Meshes.octahedron(2), folder.resolve("part.stl")),
                "A,B,void",
                "--grade",
                "surface",
                "--stop",
                "0=3:1:2",
                "--stop",
                "1=0:1:1");
        Cli.succeed(
                "build",
                design,
                "-o",
                folder.resolve("all"),
                "--machine",
                "alpha",
                "--set",
                "ditherer=" + ditherer,
                "--threads",
                3);
        Cli.succeed(
                "build",
                design,
                "-o",
                folder.resolve("some"),
                "--machine",
                "alpha",
                "--set",
                "ditherer=" + ditherer,
                "--threads",
                1,
                "--layers",
                "9-11");
        assertEquals(
                JobReport.read(folder.resolve("all")).files().subList(9, 12),
                JobReport.read(folder.resolve("some")).files());
    }

    private Path box(double x, double y, double z) {
        return Meshes.writeStl(Meshes.box(0, 0, 0, x, y, z), folder.resolve("box.stl"));
    }

    private Path build(Path part, String materials, List<String> grading, String... settings) {
        Path place = folder.resolve("job" + Objects.hash(materials, grading, List.of(settings)));
        Path design = Cli.newDesign(folder, part, materials, grading.toArray(String[]::new));
        Cli.succeed(Stream.concat(
                        Stream.of("build", design, "-o", place.resolve("out"), "--machine", "alpha"),
                        Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
        return place.resolve("out");
    }
}
