package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.designers.tests.Bench.RAMP;
import static org.ombre.designers.tests.Bench.assertFollows;
import static org.ombre.designers.tests.Bench.blockDepth;
import static org.ombre.designers.tests.Bench.ramp;
import static org.ombre.designers.tests.Bench.unit;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.testing.Cli;

/** Masks against closed forms. {@link Bench#assertFollows} also holds the rows to the points. */
class MaskTest extends OnBench {
    private static final String GYROID = "gyroid=sin(x)*cos(y)+sin(y)*cos(z)+sin(z)*cos(x)";

    private static double gyroid(double x, double y, double z) {
        return Math.sin(x) * Math.cos(y) + Math.sin(y) * Math.cos(z) + Math.sin(z) * Math.cos(x);
    }

    private GradedDesign walls(String grading, Object... further) {
        return bench.onBlock(grading + " --scalar " + GYROID + " --mask abs(gyroid)<0.4", further);
    }

    @Test
    void aGyroidIsGradedByDepthWithVoidOutside() {
        GradedDesign design = walls("--grade surface" + RAMP);
        assertEquals(List.of("A", "B", "void"), design.materialNames());
        assertFollows(design, EXACT, (x, y, z) -> Math.abs(gyroid(x, y, z)) < 0.4 ? ramp(blockDepth(x, y, z)) : 0);
        // The formula is 1.5 at its peaks.
        assertEquals(
                1, design.fractionsAt(Math.PI / 4, Math.PI / 4, Math.PI / 4).orElseThrow()[2]);
    }

    @Test
    void aGyroidIsGradedInHardnessAlongZWithASoftEdge() {
        GradedDesign design = walls("--property A:hardness=90 --property B:hardness=30 --grade property --set by=z"
                + " --set at=0,20 --set values=90,45 --mask-edge 0.3");
        assertFollows(
                design, FITTED, (x, y, z) -> (1 - 0.75 * z / 20) * unit((0.55 - Math.abs(gyroid(x, y, z))) / 0.3));
    }

    /** Moving a gyroid's point through the origin changes the formula's sign, so whole cells are half above 0. */
    @Test
    void aBuildOfWholeCellsIsHalfSolidAndVerifies() throws IOException {
        Cli.succeed(
                "new",
                "box:8x8x4",
                "-o",
                bench.file(),
                "--materials",
                "A,void",
                "--mix",
                "1:0",
                "--scalar",
                "k=pi/2",
                "--mask",
                "sin(k*x)*cos(k*y)+sin(k*y)*cos(k*z)+sin(k*z)*cos(k*x) > 0",
                "--set",
                "layer=0.1");
        Path job = bench.folder().resolve("job");
        Cli.succeed("build", bench.file(), "-o", job);
        JsonObject built = JsonParser.parseString(Files.readString(job.resolve("job.json")))
                .getAsJsonObject();
        double[] volumes = built.getAsJsonArray("materials").asList().stream()
                .mapToDouble(
                        material -> material.getAsJsonObject().get("volume_mm3").getAsDouble())
                .toArray();
        assertEquals(0.5, volumes[0] / (volumes[0] + volumes[1]), 0.002);
        Cli.succeed("verify", bench.file(), job);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,90", "20,30,40"})
    void aTurnedMaskKeepsItsMaterialAndItsRows(String turn) {
        GradedDesign before =
                bench.onBlock("--grade z" + RAMP + " --scalar " + GYROID + " --mask gyroid>0 --mask-edge 0.5");
        Cli.succeed("place", bench.file(), "--turn", turn);
        GradedDesign after = GradedDesign.of(DesignFiles.load(bench.file()), Work.silent());
        Matrix4x3d back = after.parts().get(0).pose().invert(new Matrix4x3d());
        assertFalse(before.bounds().equals(after.bounds()));
        assertFollows(after, EXACT, (x, y, z) -> {
            Vector3d at = back.transformPosition(new Vector3d(x, y, z));
            return ramp(at.z) * unit(0.5 + 2 * gyroid(at.x, at.y, at.z));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set level=5 --set edge=4 | 3 | 7
            --set ramp=2,12            | 2 | 12
            --set ramp=12,2            | 12 | 2
            """)
    void anEdgeOrRampBlendsOverAnyKind(String settings, double first, double second) {
        GradedDesign design =
                bench.onBlock("--grade mask --set by=point " + settings, "--child", Bench.A, "--child", Bench.B);
        assertFollows(
                design,
                EXACT,
                (x, y, z) -> unit((second - new Vector3d(x, y, z).distance(20, 15, 10)) / (second - first)));
    }

    @Test
    void aMaskMayShareItsScalarWithTheStops() {
        GradedDesign design = bench.onBlock(
                "--scalar r=radial --grade r --stop 0=1:0 --stop 16=0:1 --mask r>8 --mask-edge 12",
                "--outside",
                Bench.B);
        assertFollows(design, EXACT, (x, y, z) -> {
            double radius = Math.hypot(x - 20, y - 15);
            return unit(1 - radius / 16) * unit((radius - 2) / 12);
        });
    }

    @Test
    void bothSidesMayBeFormulas() {
        GradedDesign design = bench.onBlock(
                "--formula A=0.5+0.4*sin(x/2)*cos(y/3) --mask z-x/4<5 --mask-edge 6",
                "--outside",
                "--formula A=0.5+0.4*cos(x/3+y/2)");
        assertFollows(design, EXACT, (x, y, z) -> {
            double inside = unit((8 - z + x / 4) / 6);
            return 0.5 + 0.4 * (inside * Math.sin(x / 2) * Math.cos(y / 3) + (1 - inside) * Math.cos(x / 3 + y / 2));
        });
    }

    @Test
    void aConditionOfSeveralComparisonsKeepsASkin() {
        GradedDesign design = bench.onBlock(Bench.A, "--mask", "sin(x/2)*cos(y/2) > 0.3 or d < 2");
        assertFollows(
                design, 0, (x, y, z) -> Math.sin(x / 2) * Math.cos(y / 2) > 0.3 || blockDepth(x, y, z) < 2 ? 1 : 0);
    }

    /** The formula is 1 from x = 10 to 20. */
    @ParameterizedTest
    @CsvSource({
        "floor(x/10)<1, 100", "floor(x/10)<=1, 110", "floor(x/10)>1, 001", "floor(x/10)>=1, 011",
        "1<floor(x/10), 001", "1>=floor(x/10), 110", "floor(x/10)<=2-1, 110", "floor(x/10)==1, 010"
    })
    void aComparisonHoldsAtItsLevelOnlyIfItSaysSo(String condition, String kept) {
        GradedDesign design = bench.onBlock(Bench.A, "--mask", condition);
        assertFollows(design, 0, (x, y, z) -> kept.charAt(Math.min(2, (int) (x / 10))) - '0');
    }

    @Test
    void editReplacesTheConditionOfAMaskAndNestsOnRequest() {
        assertTrue(bench.run(bench.block(), Bench.A + " --mask x<10").err().contains("'void' is added"));
        Cli.succeed("edit", bench.file(), "--mask", "x>20");
        Cli.succeed("edit", bench.file(), "--composition", "Inside", "--mask", "z<5");
        assertFollows(
                GradedDesign.of(DesignFiles.load(bench.file()), Work.silent()),
                0,
                (x, y, z) -> x > 20 && z < 5 ? 1 : 0);
    }

    @Test
    void mistakesAreNamed() {
        bench.run(bench.block(), Bench.A + " --mask wall<1").assertFailure(2, "--mask", "unknown name 'wall'");
        bench.run(bench.block(), Bench.A + " --mask-edge 1").assertFailure(2, "goes with --mask");
        bench.run(bench.block(), "--grade mask", "--child", Bench.A).assertFailure(2, "two compositions");
        bench.run(bench.block(), "--grade mask --set ramp=1", "--child", Bench.A, "--child", Bench.B)
                .assertFailure(2, "'ramp'");
        assertTrue(bench.run(bench.block(), Bench.A + " --mask z>25").err().contains("stays within 0 to 20"));
    }
}
