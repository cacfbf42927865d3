package org.ombre.toolpaths.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.model.ModelFactory;
import org.ombre.model.Placement;
import org.ombre.model.contours.Contour;
import org.ombre.model.contours.ControlKind;
import org.ombre.representations.contours.ContourLayers;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;

class TrackingTest {
    private static final String[] COLORS = {"#0000ff", "#ff0000", "#00ff00"};
    private static final Geometry LEGS = Sketch.box(0, 0, 4, 4).union(Sketch.box(10, 0, 14, 4));
    private static final Geometry BEAM = Sketch.box(0, 0, 14, 4);

    @TempDir
    Path folder;

    @Test
    void oneAssignmentPassesAMergeASplitAndBackDownToABirth() {
        Geometry apart = Sketch.box(20, 0, 24, 4);
        Sketch sketch =
                new Sketch(folder, Sketch.stack(folder, Sketch.box(0, 0, 4, 4), LEGS.union(apart), BEAM, LEGS), COLORS);
        sketch.assign(0, 2, 0.5, 1);

        assertArrayEquals(new double[] {0, 1, 0}, sketch.at(7, 2, 2.5), "merged");
        assertArrayEquals(new double[] {0, 1, 0}, sketch.at(12, 2, 3.5), "split");
        assertArrayEquals(new double[] {0, 1, 0}, sketch.at(12, 2, 1.5), "born later");
        assertArrayEquals(new double[] {1, 0, 0}, sketch.at(22, 2, 1.5), "not connected");
    }

    @Test
    void legsKeepTheirMaterialsAndShareWhatTheyMergeInto() {
        Sketch sketch = new Sketch(folder, Sketch.stack(folder, LEGS, LEGS, LEGS, LEGS, BEAM), COLORS);
        sketch.assign(0, 2, 0.5, 1);
        sketch.assign(14, 2, 3.5, 2);

        assertArrayEquals(new double[] {0, 1, 0}, sketch.at(2, 2, 3.5));
        assertArrayEquals(new double[] {0, 0, 1}, sketch.at(12, 2, 0.5));
        assertArrayEquals(new double[] {0, 0.5, 0.5}, sketch.at(7, 2, 4.5));
    }

    @Test
    void theBladesCavitiesKeepTheirMaterialsThroughItsTwist() {
        GradedDesign blade = GradedDesign.of(DesignFiles.load(Examples.design("turbine-blade")), Work.silent());
        GradedPart part = blade.parts().get(0);

        for (double z : new double[] {0.1, 15.1, 59.9}) {
            List<Contour> contours = ContourLayers.contours(
                    ContourLayers.at(part.shape(), z).getFamilies().get(0));
            List<double[]> mixes = new ArrayList<>();
            contours.stream()
                    .sorted(Comparator.comparing(Contour::getLevel).thenComparing(contour -> contour.getPoints()[0]))
                    .forEach(contour -> {
                        mixes.add(new double[3]);
                        part.field()
                                .fractionsAt(
                                        contour.getPoints()[0], contour.getPoints()[1], z, mixes.get(mixes.size() - 1));
                    });
            double ratio = (z - 0.1) / 59.8;
            assertArrayEquals(new double[] {1, 0, 0}, mixes.get(0), 1e-3);
            assertArrayEquals(new double[] {0, 1, 0}, mixes.get(1), 1e-3);
            assertArrayEquals(new double[] {0, 1 - ratio, ratio}, mixes.get(2), 1e-3);
        }
    }

    @Test
    void aLedgeBetweenTwoSectionsBelongsToItsOwnFamily() {
        Sketch sketch = new Sketch(folder, Examples.part("gear-and-shaft.stl"), COLORS);
        Elements.putSettings(sketch.composition, Map.of("layer", "0.8"));
        sketch.assign(15, 0, 5, 1);

        // The gear starts at z = 3, and the section for this point is at 2.8.
        assertArrayEquals(new double[] {0, 1, 0}, sketch.at(10, 0, 3.1));
    }

    @Test
    void assignmentsMoveWithTheirPart() {
        Sketch sketch = new Sketch(folder, Sketch.stack(folder, LEGS), COLORS);
        sketch.assign(0, 2, 0.5, 1);
        Placement placement = ModelFactory.eINSTANCE.createPlacement();
        placement.setX(-10);
        sketch.design.getParts().get(0).setPlacement(placement);

        assertArrayEquals(new double[] {0, 1, 0}, sketch.at(-8, 2, 0.5));
        assertArrayEquals(new double[] {1, 0, 0}, sketch.at(2, 2, 0.5));
    }

    @Test
    void withoutAssignmentsTheStopsRunFromOutlineToHole() {
        Path design = Cli.newDesign(
                folder,
                Examples.part("tube.stl"),
                "A,B",
                "--grade",
                "contours",
                "--stop",
                "0=100:0",
                "--stop",
                "1=0:100");

        JsonObject probe = Cli.succeed("probe", design, 0, 13, 6, "--json").json();

        assertEquals(0.7, probe.getAsJsonObject("fractions").get("B").getAsDouble(), 0.003);
    }

    @Test
    void aBrokenControlFunctionIsNamed() {
        Sketch sketch = new Sketch(folder, Sketch.stack(folder, LEGS), COLORS);
        sketch.assign(0, 2, 0.5, 1).setAlongZ(Sketch.function(ControlKind.FORMULA, 0, 0));

        assertTrue(
                assertThrows(InputException.class, sketch::graded).getMessage().contains("contour assignment 1"));
    }
}
