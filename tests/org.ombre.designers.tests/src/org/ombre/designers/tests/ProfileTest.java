package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Profiles;

class ProfileTest extends OnBench {
    private void assertShape(String settings, DoubleUnaryOperator secondShare) {
        GradedDesign design = bench.onBlock("--grade x --stop 5=1:0 --stop 35=0:1 --set " + settings);
        Bench.assertFollows(
                design, FITTED, (x, y, z) -> x >= 35 ? 0 : 1 - secondShare.applyAsDouble(Bench.unit((x - 5) / 30)));
    }

    @Test
    void shapesFollowTheirClosedForms() {
        assertShape("profile=linear", t -> t);
        assertShape("profile=smooth", t -> 3 * t * t - 2 * t * t * t);
        assertShape("profile=stepped", t -> 0);
        assertShape("profile=stepped --set steps=4", t -> Math.floor(4 * t) / 4);
        assertShape("profile=power --set exponent=3", t -> t * t * t);
        assertShape("profile=power --set exponent=0.5", Math::sqrt);
        assertShape("profile=sine --set waves=2", t -> Math.pow(Math.sin(2.5 * Math.PI * t), 2));
        assertShape("profile=function --set function=3*t/(1+2*t)", t -> 3 * t / (1 + 2 * t));
    }

    @Test
    void eachPieceHasItsOwnFunction() {
        GradedDesign design = bench.onBlock(
                "--grade x --stop 0=1:0 --stop 10=0:1 --stop 40=1:0 --set profile=function",
                "--set",
                "function=t^2; 4/3*(s - 10)/s");
        Bench.assertFollows(design, FITTED, (x, y, z) -> x < 10 ? 1 - x * x / 100 : 4 * (x - 10) / 3 / x);
    }

    @Test
    void theCurveNeedsNoGeometry() throws IOException {
        bench.onBlock("--grade surface --set profile=power" + Bench.RAMP);
        Files.delete(bench.folder().resolve("block.stl"));
        double[] mix = new double[2];
        Profiles.of(DesignFiles.load(bench.file()).getParts().get(0).getComposition())
                .mixAt(3, mix);
        assertArrayEquals(new double[] {0.91, 0.09}, mix, FITTED);
    }

    @Test
    void aSettingOfAnotherShapeIsRemarkedOn() {
        String options = "--grade x --set exponent=3" + Bench.RAMP;
        assertTrue(bench.run(bench.block(), options).err().contains("'exponent' has no effect without profile=power"));
        assertEquals(
                "", bench.run(bench.block(), options + " --set profile=power").err());
    }

    @Test
    void badFunctionsAreExplained() {
        String options = "--grade x" + Bench.RAMP + " --set profile=function --set function=";
        bench.run(bench.block(), options + "t+q").assertFailure(2, "setting 'function'", "column 3", "'q'");
        bench.run(bench.block(), options + "1/t").assertFailure(2, "not a finite number at t = 0");
        bench.run(bench.block(), options + "t;t").assertFailure(2, "2 functions, but only 1 piece");
    }
}
