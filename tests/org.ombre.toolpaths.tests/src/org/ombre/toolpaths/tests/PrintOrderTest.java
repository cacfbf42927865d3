package org.ombre.toolpaths.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.path.PathPlan;
import org.ombre.core.path.Toolpath;
import org.ombre.core.path.Toolpath.Role;
import org.ombre.testing.Cli;
import org.ombre.toolpaths.BeadPlanner;
import org.ombre.toolpaths.BeadPlanner.Fill;
import org.ombre.toolpaths.LayerStack;
import org.ombre.toolpaths.MixBands;

/** What makes a fill fit to print: long beads, crossed layers, and walls in their order. */
class PrintOrderTest {
    private static final double WIDTH = 0.45;
    private static final Geometry SQUARE = Sketch.box(0, 0, 20, 20);
    private static final Geometry PLATE =
            Sketch.box(0, 0, 40, 30).difference(Sketch.disc(10, 12, 3)).difference(Sketch.box(22, 8, 31, 20));

    @TempDir
    Path folder;

    @Test
    void aSquareIsTwoWallsFromTheInsideOutAndOneZigzagWithNoNeedlessPoint() {
        List<List<Toolpath>> beads =
                beads(planner(SQUARE, Fill.AUTO, "--mix 1:1").mixed().paths(0));

        assertEquals(
                List.of(Role.PERIMETER, Role.PERIMETER, Role.FILL),
                beads.stream().map(bead -> bead.get(0).role()).toList());
        assertEquals(4 * (20 - 3 * WIDTH), length(beads.get(0)), 0.05);
        assertEquals(4 * (20 - WIDTH), length(beads.get(1)), 0.05);
        assertEquals(4, moves(beads.get(1)));
        // A move for each line and for each link. The lines are a width apart along the diagonal.
        assertEquals(2 * Math.sqrt(2) * (20 - 4 * WIDTH) / WIDTH, moves(beads.get(2)), 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "CONCENTRIC"})
    void aPlateWithHolesTakesFewBeadsAndAllWallsComeFirst(Fill fill) {
        for (int layer = 0; layer < 2; layer++) {
            List<Toolpath> paths = planner(PLATE, fill, "--mix 1:1").mixed().paths(layer);
            List<List<Toolpath>> beads = beads(paths);

            // Two walls for each of three contours, and the fill in pieces of 100 mm or more on average.
            assertTrue(beads.size() <= 6 + PLATE.getArea() / WIDTH / 100, beads.size() + " beads");
            assertEquals(
                    6,
                    beads.stream()
                            .takeWhile(bead -> bead.get(0).role() == Role.PERIMETER)
                            .count());
            assertTrue(beads.stream().skip(6).flatMap(List::stream).allMatch(path -> path.role() == Role.FILL));
            assertTrue(beads.stream().allMatch(bead -> length(bead) >= 1));
            assertEquals(PLATE.getArea(), amount(paths, 0) + amount(paths, 1), 0.005 * PLATE.getArea());
        }
    }

    @Test
    void noLinkCrossesASlot() {
        Geometry comb = Sketch.box(0, 0, 20, 20)
                .difference(Sketch.box(4, 3, 4.2, 20))
                .difference(Sketch.box(4.6, 3, 4.8, 20))
                .difference(Sketch.box(8, 6, 8.1, 14));

        for (Fill fill : Fill.values()) {
            for (Toolpath path : planner(comb, fill, "--mix 1:1").mixed().paths(1)) {
                Coordinate[] points = new Coordinate[path.pointCount()];
                Arrays.setAll(points, at -> new Coordinate(path.x(at), path.y(at)));
                assertTrue(comb.covers(new GeometryFactory().createLineString(points)));
            }
        }
    }

    /** The amounts are the integrals of the ramps over the square. */
    @ParameterizedTest
    @CsvSource({
        "--mix 1:1, 200",
        "--grade y --stop 0=1:0 --stop 100=0:1, 40",
        "--grade y --stop 0=1:0 --stop 40=0:1, 100",
        "--grade x --stop 0=1:0 --stop 20=0:1, 200",
        "--formula B=(x+y)/50, 160",
        "'--formula B=if(y<8,0.5+0.5*sin(y*pi/2),0.5)', 200"
    })
    void layersCrossAndEachMaterialKeepsItsAmount(String grading, double second) {
        PathPlan plan = planner(SQUARE, Fill.AUTO, grading).mixed();

        for (int layer = 0; layer < 4; layer++) {
            double turn = direction(plan.paths(layer)) - direction(plan.paths(layer + 1));
            assertEquals(1, Math.abs(Math.sin(turn)), 0.05);
            assertEquals(second, amount(plan.paths(layer), 1), 0.01 * second);
        }
    }

    /** Each is steep over all of the square, or has a skin that is most of it. The amounts are the integrals. */
    @ParameterizedTest
    @CsvSource({
        "--formula B=0.5+0.5*sin(y*pi/10), 200",
        "--formula B=0.5+0.5*sin(x*pi/5), 200",
        "--formula B=0.5+0.5*sin(y*pi*0.3), 200",
        "--formula B=0.5+0.5*sin((x+2*y)*pi/10), 200",
        "'--formula B=clamp((10-max(abs(x-10),abs(y-10)))/3,0,1)', 292",
        "'--formula B=(10-max(abs(x-10),abs(y-10)))/10', 133.33"
    })
    void steepGradientsAreCrossedByZigzags(String grading, double second) {
        PathPlan plan = planner(SQUARE, Fill.AUTO, grading).mixed();

        for (int layer = 0; layer < 4; layer++) {
            List<Toolpath> paths = plan.paths(layer);
            // Strokes of 2.3 widths give one to their links, which run along the layer below.
            double crossed = crossedShare(paths, plan.paths(layer + 1));
            assertTrue(crossed > 0.5, crossed + " of layer " + layer);
            // Strokes that were left unjoined would be 1 to 1.5 mm long.
            double mean = length(fill(paths)) / beads(fill(paths)).size();
            assertTrue(mean > 4, "beads of " + mean + " mm in layer " + layer);
            assertEquals(second, amount(paths, 1), 0.01 * second);
        }
    }

    @Test
    void bandsComeInOrderOfMixEachAsOneZigzagAndTheirJointsDoNotStack() {
        PathPlan plan = planner(SQUARE, Fill.AUTO, "--grade y --stop 0=1:0 --stop 100=0:1")
                .mixed();
        List<Toolpath> paths = plan.paths(0);

        for (int at = 1; at < paths.size(); at++) {
            assertEquals(0.04, paths.get(at).mix()[1] - paths.get(at - 1).mix()[1], 0.04 + 1e-9);
        }
        // Five bands, whose borders are at y = 2.5, 7.5 and so on. A corner of each may be left to a second bead.
        assertTrue(beads(fill(paths)).size() <= 2 * 5);
        assertFalse(spans(plan.paths(0), 7.5));
        assertTrue(spans(plan.paths(2), 7.5));
    }

    @Test
    void aWallIsOneLoopOnlyIfTheMachineCanFollowItsMix() {
        BeadPlanner planner = planner(PLATE, Fill.AUTO, "--grade x --stop 0=1:0 --stop 40=0:1");

        List<Toolpath> quick = planner.mixed(2).paths(0);
        assertEquals(
                6,
                beads(quick.stream()
                                .filter(path -> path.role() == Role.PERIMETER)
                                .toList())
                        .size());
        // Around the outline, the mix would turn faster than a smear of 60 mm can follow. So it only ever rises.
        List<Toolpath> slow = planner.mixed(60).paths(0);
        assertTrue(IntStream.range(1, slow.size())
                .allMatch(at -> slow.get(at).mix()[1] > slow.get(at - 1).mix()[1] - 0.15));
        assertTrue(beads(slow.stream()
                                .filter(path -> path.role() == Role.PERIMETER)
                                .toList())
                        .size()
                > 20);
    }

    @Test
    void aRampNarrowerThanABeadIsAStep() {
        List<Toolpath> paths = planner(SQUARE, Fill.LINES, "--grade x --stop 9.9=1:0 --stop 10.1=0:1")
                .mixed()
                .paths(0);

        assertTrue(paths.stream().allMatch(path -> path.mix()[0] < 0.05 || path.mix()[0] > 0.95));
        assertEquals(200, amount(paths, 0), 2);
    }

    @Test
    void aGradedSkinIsFollowedAndItsCoreIsCrossed() {
        PathPlan plan = planner(
                        Sketch.box(0, 0, 30, 30), Fill.AUTO, "--formula B=clamp((15-max(abs(x-15),abs(y-15)))/3,0,1)")
                .mixed();

        List<Toolpath> skin =
                plan.paths(0).stream().filter(path -> path.mix()[1] < 0.9).toList();
        assertEquals(6, beads(skin).size());
        assertEquals(
                Math.PI / 4,
                direction(plan.paths(0).stream()
                        .filter(path -> path.mix()[1] > 0.99)
                        .toList()),
                0.2);
    }

    @Test
    void aToolLaysSeveralLinesAtATimeAndGetsItsShare() {
        PathPlan plan = planner(PLATE, Fill.AUTO, "--mix 3:7").interleaved();
        List<Toolpath> block = IntStream.range(0, 4)
                .mapToObj(plan::paths)
                .flatMap(List::stream)
                .toList();

        assertEquals(0.3, amount(block, 0) / (4 * PLATE.getArea()), 0.02);
        // About 150 lines cross a layer, counting those that the holes part.
        assertTrue(beads(plan.paths(0)).size() < 60, beads(plan.paths(0)).size() + " beads");
    }

    private BeadPlanner planner(Geometry section, Fill fill, String grading) {
        Path file = Cli.newDesign(folder, Sketch.stack(folder, section), "A,B", grading.split(" "));
        GradedDesign design = GradedDesign.of(DesignFiles.load(file), Work.silent());
        return new BeadPlanner(new LayerStack(design, 0.2), WIDTH, fill, 2, new MixBands(0.05));
    }

    /** The runs of paths that follow each other without a travel. */
    private static List<List<Toolpath>> beads(List<Toolpath> paths) {
        List<List<Toolpath>> beads = new ArrayList<>();
        for (int at = 0; at < paths.size(); at++) {
            Toolpath last = paths.get(Math.max(0, at - 1));
            int end = last.pointCount() - 1;
            if (at == 0
                    || Math.hypot(
                                    last.x(end) - paths.get(at).x(0),
                                    last.y(end) - paths.get(at).y(0))
                            > 1e-6) {
                beads.add(new ArrayList<>());
            }
            beads.get(beads.size() - 1).add(paths.get(at));
        }
        return beads;
    }

    private static List<Toolpath> fill(List<Toolpath> paths) {
        return paths.stream().filter(path -> path.role() == Role.FILL).toList();
    }

    /** Whether a line of the fill runs well across a y. */
    private static boolean spans(List<Toolpath> paths, double y) {
        return fill(paths).stream()
                .anyMatch(path -> IntStream.range(1, path.pointCount())
                        .anyMatch(at -> Math.min(path.y(at - 1), path.y(at)) < y - 1.5
                                && Math.max(path.y(at - 1), path.y(at)) > y + 1.5));
    }

    /** The mean direction of the fill, in which long moves count most. */
    private static double direction(List<Toolpath> paths) {
        double cosine = 0;
        double sine = 0;
        for (Toolpath path : fill(paths)) {
            for (int at = 1; at < path.pointCount(); at++) {
                double dx = path.x(at) - path.x(at - 1);
                double dy = path.y(at) - path.y(at - 1);
                cosine += dx * dx - dy * dy;
                sine += 2 * dx * dy;
            }
        }
        return Math.atan2(sine, cosine) / 2;
    }

    /** The share of the square's fill in which the nearest moves of two layers differ by 30 degrees or more. */
    private static double crossedShare(List<Toolpath> lower, List<Toolpath> upper) {
        Random random = new Random(1);
        return IntStream.range(0, 400)
                .mapToObj(point -> new Coordinate(1 + 18 * random.nextDouble(), 1 + 18 * random.nextDouble()))
                .mapToInt(point -> Math.abs(Math.sin(angleAt(lower, point) - angleAt(upper, point))) >= 0.5 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double angleAt(List<Toolpath> paths, Coordinate point) {
        return paths.stream()
                .flatMap(path -> IntStream.range(1, path.pointCount())
                        .mapToObj(at -> new LineSegment(path.x(at - 1), path.y(at - 1), path.x(at), path.y(at))))
                .min(Comparator.comparingDouble(move -> move.distance(point)))
                .orElseThrow()
                .angle();
    }

    private static double amount(List<Toolpath> paths, int material) {
        return paths.stream()
                .mapToDouble(path -> path.length() * path.width() * path.mix()[material])
                .sum();
    }

    private static double length(List<Toolpath> bead) {
        return bead.stream().mapToDouble(Toolpath::length).sum();
    }

    private static int moves(List<Toolpath> bead) {
        return bead.stream().mapToInt(path -> path.pointCount() - 1).sum();
    }
}
