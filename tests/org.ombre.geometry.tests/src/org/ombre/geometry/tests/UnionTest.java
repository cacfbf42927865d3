package org.ombre.geometry.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.geometry.NearestPoint;
import org.ombre.geometry.Repair;
import org.ombre.geometry.Sections;
import org.ombre.geometry.Slicer;
import org.ombre.geometry.Solid;
import org.ombre.geometry.TriangleTree;
import org.ombre.testing.Meshes;

class UnionTest {
    @ParameterizedTest
    @CsvSource({"5, 1500", "10, 2000", "10.000001, 2000"})
    void buriedFacesHaveNoSkin(double x, double volume) {
        Solid solid = solid(Meshes.joined(Meshes.cube(10), Meshes.box(x, 0, 0, x + 10, 10, 10)));
        assertEquals(volume, solid.volume(), 1e-3);
        assertEquals(5, new NearestPoint(new TriangleTree(solid.skin())).depth(10, 5, 5), 1e-9);
    }

    @Test
    void boxesOnAGridFillTheirCellsHoweverTheyAreTurned() {
        Random random = new Random(4);
        for (int trial = 0; trial < 200; trial++) {
            GridBoxes boxes = new GridBoxes(random, 2 + random.nextInt(9));
            Matrix4x3d turn = new Matrix4x3d();
            if (trial % 2 == 1) {
                turn.translate(20, -7, 3).rotateXYZ(random.nextDouble(), random.nextDouble(), random.nextDouble());
            }
            Solid inOneFile = solid(GridBoxes.rounded(boxes.mesh().transformed(turn)));
            Solid ofParts = Repair.union(
                    boxes.boxes.stream()
                            .map(box -> solid(GridBoxes.rounded(box.transformed(turn))))
                            .toList(),
                    () -> {});
            for (Solid solid : List.of(inOneFile, ofParts)) {
                assertEquals(boxes.volume(), solid.volume(), 2e-3, "trial " + trial);
                assertEquals(boxes.surface(), Surfaces.area(solid.skin()), 5e-3, "trial " + trial);
                assertNothingBuried(solid, turn);
            }
        }
    }

    @Test
    void skinAndSectionsAgreeOnCrossingBodies() {
        Random random = new Random(5);
        for (int trial = 0; trial < 5; trial++) {
            Mesh[] bodies = new Mesh[5];
            Arrays.setAll(
                    bodies,
                    at -> Surfaces.prism(circle(12, 1))
                            .transformed(new Matrix4x3d()
                                    .translate(random.nextDouble(), random.nextDouble(), random.nextDouble())
                                    .rotateXYZ(6 * random.nextDouble(), 6 * random.nextDouble(), 0)));
            Solid solid = solid(Meshes.joined(bodies));
            Slicer slicer = new Slicer(solid.shells());
            double step = solid.bounds().size(2) / 100;
            double volume = IntStream.range(0, 100)
                    .mapToDouble(layer -> step
                            * Sections.at(slicer, solid.bounds().minZ() + (layer + 0.5) * step)
                                    .getArea())
                    .sum();
            // The midpoint rule's error.
            assertEquals(volume, solid.volume(), 1e-3 * volume);
        }
    }

    @Test
    void aFineOutlineMayStandOnACoarseFace() {
        int sides = 1000;
        Solid solid = solid(Meshes.joined(Surfaces.prism(circle(sides, 1)), Meshes.box(-2, -2, -1, 2, 2, 0)));
        assertEquals(16 + sides / 2.0 * Math.sin(2 * Math.PI / sides), solid.volume(), 1e-4);
        assertEquals(48 + 2 * Math.PI, Surfaces.area(solid.skin()), 1e-3);
    }

    @Test
    void aShellMayPassThroughItself() {
        // A strip that turns left three times and crosses its own start in a unit square.
        Solid solid = solid(Surfaces.prism(0, 1, 5, 1, 5, 5, 1, 5, 1, 0, 2, 0, 2, 4, 4, 4, 4, 2, 0, 2));
        assertEquals(14, solid.volume(), 1e-9);
        assertEquals(2 * 14 + 20 + 8, Surfaces.area(solid.skin()), 1e-9);
    }

    @Test
    void aFoldWithinOneCadSolidIsMendedWithoutAWarning() {
        Mesh strip = Surfaces.prism(0, 1, 5, 1, 5, 5, 1, 5, 1, 0, 2, 0, 2, 4, 4, 4, 4, 2, 0, 2);
        MeshBuilder faces = new MeshBuilder();
        for (int at = 0; at < strip.vertexCount(); at++) {
            faces.addVertex(strip.coordinate(at, 0), strip.coordinate(at, 1), strip.coordinate(at, 2));
        }
        for (int at = 0; at < strip.triangleCount(); at++) {
            faces.addTriangle(strip.vertex(at, 0), strip.vertex(at, 1), strip.vertex(at, 2), 0, at);
        }
        List<String> notes = new ArrayList<>();
        assertEquals(14, Repair.solid(faces.build(), notes::add, () -> {}).volume(), 1e-9);
        assertEquals(List.of(), notes);
        Repair.solid(strip, notes::add, () -> {});
        assertEquals(List.of("merged surfaces that touch or overlap into one solid"), notes);
    }

    @Test
    void solidsThatAreApartAreOnlyPutTogether() {
        Solid cube = solid(Meshes.cube(10));
        assertSame(cube, Repair.union(List.of(cube), () -> {}));
        Solid both = Repair.union(List.of(cube, solid(Meshes.box(11, 0, 0, 12, 1, 1))), () -> {});
        assertSame(both.shells(), both.skin());
        assertEquals(1001, both.volume(), 1e-9);
        assertEquals(2, both.bodyCount());
        assertEquals(1000, Repair.union(List.of(cube, cube), () -> {}).volume(), 1e-9);
    }

    static double[] circle(int sides, double radius) {
        return IntStream.range(0, 2 * sides)
                .mapToDouble(at -> radius * Math.cos(2 * Math.PI * (at / 2) / sides - at % 2 * Math.PI / 2))
                .toArray();
    }

    /** Even a sliver of skin must have an empty cell beside it. */
    private static void assertNothingBuried(Solid solid, Matrix4x3d turn) {
        Slicer slicer = new Slicer(solid.shells());
        Mesh skin = solid.skin();
        for (int triangle = 0; triangle < skin.triangleCount(); triangle++) {
            Vector3d middle = new Vector3d();
            for (int corner = 0; corner < 3; corner++) {
                middle.fma(1.0 / 3, skin.corner(triangle, corner, new Vector3d()));
            }
            boolean isBuried = true;
            for (int octant = 0; octant < 8 && isBuried; octant++) {
                Vector3d beside = turn.transformDirection(
                                new Vector3d(octant % 2 - 0.5, octant / 2 % 2 - 0.5, octant / 4 - 0.5))
                        .mul(0.0123)
                        .add(middle);
                isBuried = slicer.contains(beside.x, beside.y, beside.z);
            }
            assertFalse(isBuried, middle::toString);
        }
    }

    private static Solid solid(Mesh mesh) {
        return Repair.solid(mesh, note -> {}, () -> {});
    }
}
