package org.ombre.geometry.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.geometry.GeometryException;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Repair;
import org.ombre.geometry.Solid;
import org.ombre.testing.Meshes;

class RepairTest {
    private static final Mesh CUBE = Meshes.cube(10);
    private static final Mesh CAVITY = Meshes.inverted(Meshes.box(1, 1, 1, 9, 9, 9));
    private static final Mesh ISLAND = Meshes.box(4, 4, 4, 6, 6, 6);
    private static final Mesh NEIGHBOUR = Meshes.box(10, 0, 0, 20, 10, 10);

    @Test
    void soundMeshIsOnlyWelded() {
        Solid solid = check(Meshes.octahedron(3), 36, 1);
        assertEquals(6, solid.shells().vertexCount());
        assertSame(solid.shells(), solid.skin());
    }

    @Test
    void roundingNoiseGetsNoNote() {
        check(Surfaces.shaken(CUBE, 1e-6, new Random(1)), 1000, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-3, 2e-2})
    void cracksAreClosed(double width) {
        List<String> notes = new ArrayList<>();
        Solid solid = Repair.solid(Surfaces.shaken(CUBE, width, new Random(1)), notes::add, () -> {});
        assertEquals(1000, solid.volume(), 600 * width);
        assertEquals(8, solid.shells().triangleCount() / 2 + 2, "Euler's count of vertices");
        assertTrue(notes.size() == 1 && notes.get(0).startsWith("closed cracks"), notes::toString);
    }

    @Test
    void junctionsAlongEdgesAreSewn() {
        Mesh top = Surfaces.triangles(
                0, 0, 10, 4, 0, 10, 0, 10, 10, 4, 0, 10, 10, 0, 10, 10, 3, 10, 4, 0, 10, 10, 3, 10, 0, 10, 10, 10, 3,
                10, 10, 10, 10, 0, 10, 10);
        check(Meshes.joined(CUBE.filtered(triangle -> triangle < 10), top), 1000, 1, "cracks");
    }

    @Test
    void holesAreCapped() {
        check(CUBE.filtered(triangle -> triangle != 3), 1000, 1, "1 hole");
        check(CUBE.filtered(triangle -> triangle > 1 && triangle != 3), 1000, 1, "2 holes");
    }

    @Test
    void aConcaveHoleIsCappedWithinItsRim() {
        Mesh bracket = Surfaces.prism(.1, .1, .1, 1, 0, 1, 0, 0, 1, 0, 1, .1);
        Mesh open = bracket.filtered(at -> IntStream.range(0, 3).anyMatch(k -> bracket.vertex(at, k) % 2 == 0));
        assertEquals(4.38, Surfaces.area(check(open, 0.19, 1, "1 hole").skin()), 1e-9);
    }

    @Test
    void degenerateAndDuplicateTrianglesGo() {
        Mesh needle = Surfaces.triangles(0, 0, 0, 0, 0, 0, 50, 0, 0);
        Mesh some = CUBE.filtered(triangle -> triangle < 3);
        assertEquals(
                CUBE.bounds(),
                check(Meshes.joined(CUBE, needle), 1000, 1, "without area").bounds());
        check(Meshes.joined(some, CUBE, Meshes.inverted(some)), 1000, 1, "6 duplicate");
        check(Meshes.joined(CUBE, CUBE, CUBE), 1000, 1, "24 duplicate");
        check(Meshes.joined(CUBE, Meshes.inverted(CUBE)), 1000, 1, "12 duplicate");
    }

    @Test
    void flippedTrianglesFollowTheirNeighbours() {
        check(Surfaces.flipped(CUBE, triangle -> triangle % 5 == 0), 1000, 1, "3 triangles");
        check(Meshes.joined(CUBE, Surfaces.flipped(CAVITY, triangle -> triangle == 0)), 488, 1, "1 triangle");
    }

    @Test
    void cavitiesAndIslandsStay() {
        check(Meshes.joined(Meshes.box(0, 0, 0, 20, 20, 5), Meshes.inverted(Meshes.box(1, 1, 1, 19, 19, 4))), 1028, 1);
        check(Meshes.joined(ISLAND, CAVITY, CUBE), 496, 2);
    }

    @Test
    void insideOutShellsAreTurnedWithWhatTheyHold() {
        check(Meshes.inverted(Meshes.joined(ISLAND, CAVITY, CUBE)), 496, 2, "3 shells");
        check(Meshes.joined(Meshes.inverted(ISLAND), CAVITY, CUBE), 496, 2, "1 shell");
        check(Meshes.joined(CUBE, Meshes.inverted(Meshes.box(5, 2, 2, 15, 8, 8))), 1180, 2, "1 shell", "merged");
        check(Meshes.joined(CUBE, Meshes.inverted(NEIGHBOUR)), 2000, 2, "1 shell", "merged");
    }

    @Test
    void anOutwardShellInMaterialIsABuriedBody() {
        check(Meshes.joined(CUBE, ISLAND), 1000, 2, "filled 1 shell");
        check(Meshes.joined(CUBE, CAVITY, Meshes.inverted(CAVITY)), 1000, 2, "merged", "filled 1 shell");
    }

    @Test
    void anInnerShellOfOneCadBodyIsACavity() {
        check(Surfaces.together(Surfaces.labelled(CUBE, 0, 1), Surfaces.labelled(ISLAND, 0, 2)), 992, 1, "1 shell");
    }

    @Test
    void bodiesMayShareAnEdgeOrAFace() {
        check(Meshes.joined(CUBE, Meshes.box(10, 10, 0, 20, 20, 10)), 2000, 2);
        check(Meshes.joined(CUBE, NEIGHBOUR), 2000, 2, "merged");
    }

    @Test
    void finsAndPartitionsAreDropped() {
        check(Meshes.joined(CUBE, Surfaces.triangles(0, 0, 0, 10, 0, 0, 5, -5, -5)), 1000, 1, "1 open surface");
        check(Meshes.joined(CUBE, NEIGHBOUR.filtered(triangle -> triangle > 1)), 2000, 1, "1 open surface");
    }

    @Test
    void bodiesAndFacesKeepTheirNumbers() {
        Mesh second = Surfaces.labelled(Meshes.box(5, 2, 2, 15, 8, 8).filtered(triangle -> triangle != 2), 1, 7);
        Mesh skin = check(Surfaces.together(Surfaces.labelled(CUBE, 0, 3), second), 1180, 2, "hole", "merged")
                .skin();
        assertEquals(600 - 36, Surfaces.area(skin.filtered(at -> skin.body(at) == 0 && skin.face(at) == 3)), 1e-9);
        assertEquals(120 + 36, Surfaces.area(skin.filtered(at -> skin.body(at) == 1 && skin.face(at) == 7)), 1e-9);
    }

    @Test
    void whatEnclosesNothingIsRefused() {
        Mesh side = CUBE.filtered(triangle -> triangle < 2);
        assertRefused(side, "far from closed");
        assertRefused(CUBE.filtered(triangle -> triangle % 4 < 2), "6 edges are open");
        assertRefused(Surfaces.triangles(1, 1, 1, 1, 1, 1, 1, 1, 1), "no volume");
        assertRefused(Meshes.box(0, 0, 0, 10, 10, 1e-9), "no volume");
        assertRefused(Meshes.box(0, 0, 0, 1, 1, Double.NaN), "finite");
    }

    @Test
    void randomDamageIsMended() {
        Random random = new Random(3);
        Mesh tube = Repair.solid(Surfaces.prism(UnionTest.circle(40, 1)), note -> {}, () -> {})
                .shells();
        double volume = 20 * Math.sin(2 * Math.PI / 40);
        for (int trial = 0; trial < 50; trial++) {
            int missing = random.nextInt(tube.triangleCount());
            Mesh mesh = tube.filtered(triangle -> triangle != missing);
            mesh = Meshes.joined(mesh, mesh.filtered(triangle -> random.nextInt(20) == 0));
            Set<Integer> flips =
                    random.ints(trial * 4, 0, mesh.triangleCount()).boxed().collect(Collectors.toSet());
            mesh = Surfaces.shaken(Surfaces.flipped(mesh, flips::contains), trial % 3 * 1e-5 + 1e-30, random);
            Solid solid = Repair.solid(mesh, note -> {}, () -> {});
            Surfaces.assertWatertight(solid.shells());
            assertEquals(volume, solid.volume(), 1e-3, "trial " + trial);
        }
    }

    private static void assertRefused(Mesh mesh, String cause) {
        String message = assertThrows(GeometryException.class, () -> Repair.solid(mesh, note -> {}, () -> {}))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static Solid check(Mesh mesh, double volume, int bodies, String... phrases) {
        List<String> notes = new ArrayList<>();
        Solid solid = Repair.solid(mesh, notes::add, () -> {});
        assertEquals(volume, solid.volume(), 1e-6 * volume, notes::toString);
        assertEquals(bodies, solid.bodyCount(), notes::toString);
        assertEquals(phrases.length, notes.size(), notes::toString);
        for (int at = 0; at < phrases.length; at++) {
            assertTrue(notes.get(at).contains(phrases[at]), notes::toString);
        }
        Surfaces.assertWatertight(solid.shells());
        return solid;
    }
}
