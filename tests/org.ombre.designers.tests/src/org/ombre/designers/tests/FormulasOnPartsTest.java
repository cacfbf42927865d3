package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.FieldLayer;
import org.ombre.testing.Examples;

/** The voxels of a block against closed forms, with no allowance at steps, wherever a formula can stand. */
class FormulasOnPartsTest extends OnBench {
    private static final String GYROID = "sin(x)*cos(y) + sin(y)*cos(z) + sin(z)*cos(x)";

    @Test
    void wallsUnderAWavySkin() {
        assertVoxels(
                bench.onBlock("--formula", "A=if(abs(" + GYROID + ") < 0.4 or d < 1 + 0.5*sin(y), 1, 0)"),
                (x, y, z) -> isWall(x, y, z) || Bench.blockDepth(x, y, z) < 1 + 0.5 * Math.sin(y) ? 1 : 0);
    }

    @Test
    void wavesThatFadeWithDepth() {
        assertVoxels(
                bench.onBlock("--formula", "A=0.5 + 0.4*sin(x*y/20)*exp(-d/3)"),
                (x, y, z) -> 0.5 + 0.4 * Math.sin(x * y / 20) * Math.exp(-Bench.blockDepth(x, y, z) / 3));
    }

    @Test
    void formulasThatAreScaledToASumOfOne() {
        assertVoxels(
                bench.onBlock("--formula", "A=0.5 + 0.4*sin(x)", "--formula", "B=0.1 + y/40"),
                (x, y, z) -> (0.5 + 0.4 * Math.sin(x)) / (0.6 + 0.4 * Math.sin(x) + y / 40));
    }

    @Test
    void aMaskOfTheDepthAndANamedFormula() {
        assertVoxels(
                bench.onBlock(
                        Bench.A, "--scalar", "g=" + GYROID, "--mask", "d < 1 or abs(g) < 0.4", "--outside", Bench.B),
                (x, y, z) -> isWall(x, y, z) || Bench.blockDepth(x, y, z) < 1 ? 1 : 0);
    }

    @Test
    void anExtensionsKindWithAStepAmongItsStops() {
        GradedDesign design = bench.onBlock(
                "--grade Helix --stop 0=1:0 --stop 0.5=1:1 --stop 0.5=0:1 --set starts=3 --extension",
                Examples.root().resolve("examples/heat-treatment.ecore"));
        assertVoxels(design, (x, y, z) -> {
            double position = 0.5 + 0.5 * Math.sin(3 * Math.atan2(y, x) - 2 * Math.PI * z / 12);
            return position < 0.5 ? 1 - position : 0;
        });
    }

    private static boolean isWall(double x, double y, double z) {
        return Math.abs(Math.sin(x) * Math.cos(y) + Math.sin(y) * Math.cos(z) + Math.sin(z) * Math.cos(x)) < 0.4;
    }

    private static void assertVoxels(GradedDesign design, Bench.ClosedForm form) {
        Grid grid = Grid.covering(design.bounds(), 0.0423, 0.0847, 0.027);
        FieldLayer layers = new FieldLayer(design, grid);
        Spans spans = new Spans(2);
        int voxels = 0;
        for (int layer : new int[] {5, 37, 300}) {
            layers.moveTo(layer);
            for (int row = 2; row < grid.rows(); row += 9) {
                layers.row(row, spans);
                for (int span = 0; span < spans.count(); span++) {
                    for (int column = spans.from(span); column < spans.to(span); column++, voxels++) {
                        double wanted = form.at(grid.x(column), grid.y(row), grid.z(layer));
                        assertEquals(wanted, spans.valueAt(span, 0, column), Field.TOLERANCE);
                        assertEquals(1 - wanted, spans.valueAt(span, 1, column), Field.TOLERANCE);
                    }
                }
            }
        }
        assertTrue(voxels > 100_000);
    }
}
