package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.designers.tests.Bench.RAMP;
import static org.ombre.designers.tests.Bench.assertFollows;
import static org.ombre.designers.tests.Bench.ramp;
import static org.ombre.designers.tests.Bench.unit;

import java.nio.file.Path;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.design.GradedDesign;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class MeasureTest extends OnBench {
    @Test
    void uniform() {
        assertFollows(bench.onBlock("--mix 25:75"), EXACT, (x, y, z) -> 0.25);
    }

    @Test
    void depth() {
        assertFollows(bench.onBlock("--grade surface" + RAMP), EXACT, (x, y, z) -> ramp(Bench.blockDepth(x, y, z)));
    }

    @Test
    void axis() {
        assertFollows(bench.onBlock("--grade y" + RAMP), EXACT, (x, y, z) -> ramp(y));
        assertFollows(bench.onBlock("--grade z" + RAMP), EXACT, (x, y, z) -> ramp(z));
        assertTrue(bench.run(bench.block(), "--grade z --stop 50=1:0 --stop 60=0:1")
                .err()
                .contains("outside the part"));
    }

    @ParameterizedTest
    @CsvSource({
        "surface, 10, 30, no position is over 10",
        "surface, -5, 0, no position is under 0",
        "angular, 400, 500, no position is over 360",
        "point, 100, 200, no position is over"
    })
    void stopsThatThePartDoesNotReachAreToldOf(String grading, int first, int last, String warning) {
        String grade = "--grade " + grading;
        String said = bench.run(bench.block(), grade + " --stop " + first + "=1:0 --stop " + last + "=0:1")
                .err();
        assertTrue(said.contains(warning), said);
        assertEquals("", bench.run(bench.block(), grade + RAMP).err());
    }

    @Test
    void formula() {
        assertFollows(bench.onBlock("--formula A=0.5+0.5*sin(x)"), EXACT, (x, y, z) -> 0.5 + 0.5 * Math.sin(x));
        assertFollows(bench.onBlock("--formula A=x*d/400"), EXACT, (x, y, z) -> x * Bench.blockDepth(x, y, z) / 400);
        assertFollows(bench.onBlock("--formula A=exp(-d)"), EXACT, (x, y, z) -> Math.exp(-Bench.blockDepth(x, y, z)));
        bench.run(bench.block(), "--formula A=sqrt(x-20)").assertFailure(2, "'A' is not a number at");
    }

    @Test
    void point() {
        assertFollows(
                bench.onBlock("--grade point --set origin=10,12,6" + RAMP),
                EXACT,
                (x, y, z) -> ramp(Vector3d.length(x - 10, y - 12, z - 6)));
    }

    @Test
    void line() {
        assertFollows(
                bench.onBlock("--grade line --set origin=0,0,6 --set direction=4,3,0" + RAMP),
                EXACT,
                (x, y, z) -> ramp(Math.hypot((3 * x - 4 * y) / 5, z - 6)));
        assertFollows(
                bench.onBlock("--grade line --set direction=1,0,0 --set length=10" + RAMP),
                EXACT,
                (x, y, z) -> ramp(Vector3d.length(Math.max(0, Math.abs(x - 20) - 5), y - 15, z - 10)));
        bench.run(bench.block(), "--grade line --set direction=0,0,0" + RAMP).assertFailure(2, "'direction'");
    }

    @Test
    void plane() {
        String options = "--grade plane --set direction=3,0,4" + RAMP;
        assertFollows(bench.onBlock(options), EXACT, (x, y, z) -> ramp(Math.abs(0.6 * x + 0.8 * z - 20)));
        assertFollows(bench.onBlock(options + " --set signed=true"), EXACT, (x, y, z) -> ramp(0.6 * x + 0.8 * z - 20));
    }

    @Test
    void body() {
        Path insert = bench.stl("insert", Meshes.box(-10, -10, -10, 15, 10, 40));
        GradedDesign design = bench.onBlock("--grade body" + RAMP, "--body", insert);
        assertEquals(1, design.parts().size());
        assertFollows(design, EXACT, (x, y, z) -> ramp(Math.hypot(Math.max(0, x - 15), Math.max(0, y - 10))));
        bench.run(bench.block(), "--grade body" + RAMP).assertFailure(2, "no body is chosen");
    }

    @Test
    void radialAndAngular() {
        assertFollows(bench.onBlock("--grade radial" + RAMP), EXACT, (x, y, z) -> ramp(Math.hypot(x - 20, y - 15)));
        assertFollows(
                bench.onBlock("--grade angular --stop 0=0:1 --stop 360=1:0 --set start=0,1,0"),
                EXACT,
                (x, y, z) -> (Math.atan2(20 - x, y - 15) / (2 * Math.PI) + 1) % 1);
        bench.run(bench.block(), "--grade angular --set start=0,0,2" + RAMP).assertFailure(2, "'start'");
    }

    @Test
    void faces() {
        assertFollows(
                bench.onBlock("--grade faces --face-at 20,15,20 --face-at 0,15,10" + RAMP),
                EXACT,
                (x, y, z) -> ramp(Math.min(20 - z, x)));
        // The tube's facets lie up to 0.02 mm from its bore.
        assertFollows(
                bench.design(Examples.part("tube.stl"), "--grade faces --face-at 10,0,6" + RAMP),
                0.002,
                (x, y, z) -> ramp(Math.hypot(x, y) - 10));
    }

    @Test
    void withoutFacesTheLastMixHolds() {
        assertTrue(bench.run(bench.block(), "--grade faces" + RAMP).err().contains("no face is chosen"));
        assertFollows(bench.onBlock("--grade faces" + RAMP), EXACT, (x, y, z) -> 0);
    }

    @Test
    void aSourceFadesIntoTheCompositionBeneath() {
        GradedDesign design =
                bench.onBlock("--grade point --stop 0=1:0 --stop 4=1:1 --set fade=5", "--child", "--formula A=x/40");
        assertFollows(design, EXACT, (x, y, z) -> {
            double distance = Vector3d.length(x - 20, y - 15, z - 10);
            return distance < 4 ? 1 - distance / 8 : 0.5 + unit((distance - 4) / 5) * (x / 40 - 0.5);
        });
    }
}
