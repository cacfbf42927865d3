package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.testing.Examples;

class PropertyTest extends OnBench {
    private static final String BY_X = "--grade property --set by=x --set at=0,40 ";
    private static final String MODULUS = "--property A:modulus=400 --property B:modulus=100 --set property=Modulus ";

    @Test
    void rulesOfMixturesAreInverted() {
        Bench.assertFollows(bench.onBlock(BY_X + MODULUS), FITTED, (x, y, z) -> 1 - x / 40);
        String options = BY_X + MODULUS + "--set values=120,360 --set rule=";
        Bench.assertFollows(bench.onBlock(options + "linear"), FITTED, (x, y, z) -> (20 + 6 * x) / 300);
        Bench.assertFollows(
                bench.onBlock(options + "inverse"), FITTED, (x, y, z) -> 400 * (20 + 6 * x) / 300 / (120 + 6 * x));
        Bench.assertFollows(
                bench.onBlock(options + "logarithmic"), FITTED, (x, y, z) -> Math.log(1.2 + 0.06 * x) / Math.log(4));
    }

    @Test
    void theLensHasAParabolicIndex() {
        GradedDesign lens = GradedDesign.of(DesignFiles.load(Examples.design("grin-lens")), Work.silent());
        for (double radius = 0; radius < 9.9; radius += 0.7) {
            double[] mix = lens.fractionsAt(0.6 * radius, 0.8 * radius, 2).orElseThrow();
            double refraction = 0;
            for (int material = 0; material < mix.length; material++) {
                double index = Objects.requireNonNull(
                        lens.materials().get(material).properties().get("refractive index"));
                refraction += mix[material] * (index * index - 1) / (index * index + 2);
            }
            assertEquals(1.58 - 0.08 * radius * radius / 100, Math.sqrt((1 + 2 * refraction) / (1 - refraction)), 1e-4);
        }
    }

    @Test
    void neighboursInValueAreMixed() {
        GradedDesign design =
                bench.onBlock("--materials A,B,C " + BY_X + MODULUS + "--property C:modulus=500 --set values=100,500");
        Bench.assertFollows(design, FITTED, (x, y, z) -> x < 30 ? x / 30 : (40 - x) / 10);
    }

    @Test
    void aMeasuredTableGivesTheMix() {
        String table =
                "table=" + bench.write("shore.csv", "Shore A, 23 °C\nA (%);Hardness\n100;90\n0;30\n25;69,5\n25;70,5\n");
        Bench.assertFollows(
                bench.onBlock(BY_X + "--set values=30,90", "--set", table),
                FITTED,
                (x, y, z) -> 1.5 * x < 40 ? 0.25 * 1.5 * x / 40 : 0.25 + 0.75 * (1.5 * x - 40) / 20);
        bench.run(bench.block(), BY_X + "--set values=30,95", "--set", table)
                .assertFailure(2, "hardness of 95", "shore.csv reach from 30 to 90");
    }

    @Test
    void unitsThatDifferAreToldOf() {
        String options = BY_X + "--set property=modulus --property A:modulus=3GPa --property B:modulus=";
        assertTrue(
                bench.run(bench.block(), options + "900MPa").err().contains("in GPa and MPa, which are not converted"));
        assertEquals("", bench.run(bench.block(), options + "0.9GPa").err());
    }

    @Test
    void faultsAreExplained() {
        bench.run(bench.block(), BY_X + MODULUS + "--set values=50,360")
                .assertFailure(2, "50, wanted at 0, cannot be reached", "from 100 to 400");
        bench.run(bench.block(), BY_X + MODULUS + "--set values=150")
                .assertFailure(2, "one value for each of the 2 positions");
        bench.run(bench.block(), BY_X + "--set values=1,2").assertFailure(2, "at least two materials", "'hardness'");
    }
}
