package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.ombre.designers.tests.Bench.A;
import static org.ombre.designers.tests.Bench.B;
import static org.ombre.designers.tests.Bench.RAMP;
import static org.ombre.designers.tests.Bench.assertFollows;
import static org.ombre.designers.tests.Bench.ramp;
import static org.ombre.designers.tests.Bench.unit;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.design.GradedDesign;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class LayeringTest extends OnBench {
    private static final String LEFT = "--grade faces --face-at 0,15,10";
    private static final String RIGHT = "--mix 0:1 --face-at 40,15,10";
    private static final String TOP = "--grade faces --face-at 20,15,20";

    private GradedDesign region(String settings) {
        return bench.onBlock("--grade region --set edge=4 --set " + settings, "--child", B, "--child", A);
    }

    @Test
    void regionsHaveSoftEdges() {
        assertFollows(region("radius=8"), EXACT, (x, y, z) -> unit((10 - Vector3d.length(x - 20, y - 15, z - 10)) / 4));
        assertFollows(
                region("shape=cylinder --set direction=0,1,0 --set radius=6"),
                EXACT,
                (x, y, z) -> unit((8 - Math.hypot(x - 20, z - 10)) / 4));
        assertFollows(
                region("shape=cylinder --set radius=100 --set length=8"),
                EXACT,
                (x, y, z) -> unit((6 - Math.abs(z - 10)) / 4));
        assertFollows(region("shape=box --set size=10,20,100 --set turn=90"), EXACT, (x, y, z) -> {
            double dx = Math.abs(x - 20) - 10;
            double dy = Math.abs(y - 15) - 5;
            return unit((2 - (dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy))) / 4);
        });
        assertFollows(
                region("radius=8 --set edge=0"),
                EXACT,
                (x, y, z) -> Vector3d.length(x - 20, y - 15, z - 10) < 8 ? 1 : 0);
    }

    @Test
    void aHelperBodyConfinesOneGradientOverAnother() {
        Path helper = bench.stl("helper", Meshes.box(-50, -50, -50, 15, 80, 80));
        GradedDesign design = bench.onBlock(
                "--grade region --set shape=body --set edge=10",
                "--body",
                helper,
                "--child",
                "--grade surface" + RAMP,
                "--child",
                "--grade x --stop 10=0:1 --stop 20=1:0");
        assertFollows(design, EXACT, (x, y, z) -> {
            double weight = unit((20 - x) / 10);
            return weight * (1 - weight) + (1 - weight) * ramp(Bench.blockDepth(x, y, z));
        });
    }

    @Test
    void faultsInTheNestingAreExplained() {
        bench.run(bench.block(), "--grade region", "--child", A).assertFailure(2, "needs two compositions", "has 1");
        bench.run(bench.block(), A, "--child", B).assertFailure(2, "--child does not go with designer 'uniform'");
        bench.run(bench.block(), "--grade region", "--child", "--mix '1:0").assertFailure(2, "quote is not closed");
        bench.run(bench.block(), "--grade region", "--child", "--max 1:0").assertFailure(2, "--child", "--max");
        bench.run(bench.block(), "--grade transition", "--child", LEFT + RAMP, "--child", LEFT + RAMP)
                .assertFailure(2, "composition 2", "earlier composition");
    }

    @Test
    void theNearestFaceChoosesTheProfile() {
        Path slab = bench.stl("slab", Meshes.box(0, 0, 0, 40, 30, 8));
        GradedDesign design = bench.design(
                slab,
                "--grade nearest-face --stop 0=0:1 --stop 10=1:1 --set blend=2",
                "--child",
                "--grade faces --face-at 20,15,8" + RAMP);
        assertFollows(design, EXACT, (x, y, z) -> {
            double others = Math.min(z, Math.min(20 - Math.abs(x - 20), 15 - Math.abs(y - 15)));
            double weight = unit(0.5 + (others - (8 - z)) / 4);
            return weight * ramp(8 - z) + (1 - weight) * Math.min(others, 8 - z) / 20;
        });
    }

    @Test
    void theBlendIsAsWideAsAsked() {
        GradedDesign design =
                bench.onBlock("--grade nearest-face --stop 0=0:1 --set blend=3", "--child", TOP + " --stop 0=1:0");
        assertArrayEquals(
                new double[] {0, 0, 0.5, 1, 1},
                Stream.of(8.0, 8.5, 10.0, 11.5, 12.0)
                        .mapToDouble(z -> design.fractionsAt(20, 15, z).orElseThrow()[0])
                        .toArray(),
                EXACT);
    }

    @Test
    void aTransitionWeighsByInverseDistance() {
        assertFollows(
                bench.onBlock("--grade transition", "--child", LEFT + " --stop 0=1:0", "--child", RIGHT),
                EXACT,
                (x, y, z) -> 1 - x / 40);
        GradedDesign three = bench.onBlock(
                "--grade transition --set power=2",
                "--child",
                LEFT + " --stop 0=1:0",
                "--child",
                RIGHT,
                "--child",
                TOP + " --stop 0=1:3");
        assertFollows(
                three,
                EXACT,
                (x, y, z) -> (Math.pow(x, -2) + 0.25 * Math.pow(20 - z, -2))
                        / (Math.pow(x, -2) + Math.pow(40 - x, -2) + Math.pow(20 - z, -2)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void rowsAgreeWithPointsInSeededDesigns(int seed) {
        Random random = new Random(seed);
        String inner = region(random) + " --child '" + leaf(random) + "' --child '" + leaf(random) + "'";
        Bench.assertRowsAgree(bench.design(
                Examples.part("tube.stl"),
                "--materials A,B,C " + region(random),
                "--child",
                inner,
                "--child",
                leaf(random)));
    }

    @Test
    void rowsAgreeWithPointsWhereFacesFadeIntoADepthGradient() {
        Bench.assertRowsAgree(bench.design(
                Examples.part("tube.stl"),
                "--grade faces --face 3,4 --stop 0=1:0 --stop 2=2:3 --set fade=3",
                "--child",
                "--grade surface --stop 0=0:1 --stop 5=1:0"));
    }

    private static String region(Random random) {
        return "--grade region --set shape=" + pick(random, "box", "sphere", "cylinder") + " --set profile="
                + pick(random, "linear", "smooth") + " --set edge=" + random.nextDouble(1, 12) + " --set origin="
                + point(random) + " --set direction=" + point(random);
    }

    private static String leaf(Random random) {
        return "--grade "
                + pick(
                        random,
                        "surface",
                        "z",
                        "faces --face 3",
                        "faces --face 1,4",
                        "point --set origin=" + point(random),
                        "radial --set direction=" + point(random))
                + " --set profile=" + pick(random, "linear", "smooth", "sine", "power")
                + " --stop 0=1:0:" + random.nextInt(3) + " --stop " + random.nextDouble(2, 12) + "=0:"
                + random.nextInt(3) + ":1";
    }

    private static String point(Random random) {
        return random.nextDouble(-15, 15) + "," + random.nextDouble(-15, 15) + "," + random.nextDouble(12);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
