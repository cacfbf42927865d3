package org.ombre.tetrahedra.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.UniformField;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.core.storage.StoredField;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.NearestPoint;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;
import org.ombre.tetrahedra.TetField;
import org.ombre.tetrahedra.TetMesh;
import org.ombre.tetrahedra.TetSection;

class MesherTest {
    private static final Field PLAIN = new UniformField(1, 0);

    private static Mesh turned(Mesh mesh) {
        return mesh.transformed(new Matrix4x3d().rotateXYZ(0.3, 0.5, 0.2));
    }

    static Stream<Object[]> solids() {
        Mesh cavity = Meshes.inverted(Meshes.box(1, 1, 1, 19, 19, 4));
        return Stream.of(
                new Object[] {"box", Meshes.box(0, 0, 0, 10, 7, 3), 210},
                new Object[] {"turned cube", turned(Meshes.cube(10)), 1000},
                new Object[] {"vertices on the lattice", Meshes.octahedron(6), 288},
                new Object[] {"sealed void", Meshes.joined(Meshes.box(0, 0, 0, 20, 20, 5), cavity), 1028},
                new Object[] {
                    "overlapping bodies", turned(Meshes.joined(Meshes.cube(10), Meshes.box(5, 0, 0, 15, 10, 10))), 1500
                },
                new Object[] {
                    "fin thinner than the elements",
                    Meshes.joined(Meshes.cube(10), Meshes.box(9, 4.3, 0, 16, 4.7, 10)),
                    1024
                },
                new Object[] {
                    "far from the origin",
                    Meshes.octahedron(6).transformed(new Matrix4x3d().translate(5000, -3000, 800)),
                    288
                });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("solids")
    void keepsVolumeAndBoundsWithWellShapedElements(String name, Mesh solid, double volume) {
        Shape shape = Fixtures.shape(solid);

        TetMesh mesh = Fixtures.mesh(shape, PLAIN, "size=1.5").mesh();

        assertEquals(volume, mesh.volume(), 0.01 * volume);
        for (int axis = 0; axis < 3; axis++) {
            assertEquals(shape.bounds().size(axis), mesh.bounds().size(axis), 0.15);
        }
        assertTrue(IntStream.range(0, mesh.elementCount()).allMatch(element -> mesh.volume(element) > 1e-9));
        // A hanging node or a crack would leave faces without a neighbour deep inside.
        NearestPoint skin = new NearestPoint(shape.tree());
        new TetField(mesh, 1, new float[mesh.vertexCount()], Map.of())
                .sampleSurface(at -> assertEquals(0, skin.distance(at.x(), at.y(), at.z()), 0.15));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void refinesAcrossTheMedialAxisUntilWithinTolerance(int degree) {
        Shape shape = Fixtures.shape(Meshes.box(0, 0, 0, 9, 5, 4));
        Field field = Fixtures.byDepth(shape, 2);

        // At this size no vertex starts inside, as in the papers' bosses.
        TetField result = Fixtures.mesh(shape, field, "size=4", "min-size=0.1", "tolerance=0.08", "degree=" + degree);

        assertEquals(0, Fixtures.first(result, 4.5, 2.5, 2), 0.08);
        double reported = result.figures().get(TetField.COMPOSITION_ERROR);
        assertTrue(reported <= 0.08);
        // The figure comes from samples, so other samples may find a little more.
        assertEquals(reported, Fixtures.largestError(shape, field, result), 0.25 * reported);
        Fixtures.assertRowsMatchPoints(result, Grid.covering(shape.bounds(), 0.05, 0.7, 0.5), Field.TOLERANCE / 2);
    }

    @Test
    void followsAcuteEdgesThatCrossTheLatticesDiagonals() {
        TetMesh corner = new TetMesh(new double[] {0, 0, 0, 10, 0, 0, 0, 10, 0, 0, 0, 10}, new int[] {0, 1, 2, 3});

        TetField result =
                Fixtures.mesh(Fixtures.shape(corner.boundary(element -> 0)), PLAIN, "size=1", "deviation=0.02");

        assertEquals(1000.0 / 6, result.mesh().volume(), 0.5);
    }

    @Test
    void degreeTwoHoldsAParabolaExactly() {
        Shape shape = Fixtures.shape(Meshes.cube(10));
        Field field = Fixtures.of(at -> 0.2 + (at.x * at.x + at.y * at.z) / 400);

        TetField result = Fixtures.mesh(shape, field, "size=5", "degree=2", "tolerance=0.001");

        assertEquals(6 * 8, result.mesh().elementCount());
        assertEquals(0, Fixtures.largestError(shape, field, result), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"min-size=1, lower min-size", "max-elements=700, raise max-elements"})
    void saysWhatKeptItFromTheTolerance(String limit, String advice) {
        List<Problem> problems = new ArrayList<>();

        StoredField result = Fixtures.represent(
                "tetrahedra",
                Fixtures.shape(Meshes.cube(10)),
                Fixtures.of(at -> at.x < 4.1 ? 0 : 1),
                problems,
                "size=3",
                limit);

        assertTrue(problems.get(0).message().contains(advice), problems.toString());
        assertTrue(result.figures().get(TetField.COMPOSITION_ERROR) >= 0.5);
    }

    @Test
    void refusesAMeshTooFineForMemoryBeforeAnyWork() {
        Field untouchable = Fixtures.of(at -> fail("the field was evaluated"));

        InputException error = assertThrows(
                InputException.class, () -> Fixtures.mesh(Fixtures.shape(Meshes.cube(100)), untouchable, "size=0.05"));

        assertTrue(error.getMessage().contains("memory"), error.getMessage());
    }

    @Test
    void sectionHasTheAreaOfTheSolids() {
        TetMesh mesh = Fixtures.mesh(Fixtures.shape(Meshes.box(0, 0, 0, 10, 7, 3)), PLAIN, "size=2")
                .mesh();
        double[] area = {0};

        TetSection.cut(
                mesh,
                2,
                1.1,
                (element, points, count) -> area[0] += Math.abs(IntStream.range(0, count)
                                .mapToDouble(at -> points[3 * at] * points[3 * ((at + 1) % count) + 1]
                                        - points[3 * at + 1] * points[3 * ((at + 1) % count)])
                                .sum())
                        / 2);

        assertEquals(70, area[0], 1e-9);
    }

    @Test
    void gmshPutsVerticesOnTheTrueFacesOfACadSolid() {
        Shape tube = Shapes.read(new ShapeSource(Examples.part("tube.step")), Work.silent());

        TetMesh mesh = Fixtures.mesh(tube, PLAIN, "mesher=gmsh", "size=4").mesh();

        assertEquals(Examples.TUBE_VOLUME, mesh.volume(), 0.01 * Examples.TUBE_VOLUME);
        Mesh boundary = mesh.boundary(element -> 0);
        for (int triangle = 0; triangle < boundary.triangleCount(); triangle++) {
            Vector3d at = boundary.corner(triangle, 0, new Vector3d());
            assertEquals(0, Examples.tubeDepth(at.x, at.y, at.z), 1e-6);
        }
    }

    @Test
    void gmshFillsTrianglesAndLeavesCavitiesEmpty() {
        Shape hollow = Fixtures.shape(Meshes.joined(Meshes.cube(10), Meshes.inverted(Meshes.box(3, 3, 3, 7, 7, 7))));

        assertEquals(
                1000 - 64,
                Fixtures.mesh(hollow, PLAIN, "mesher=gmsh", "size=4").mesh().volume(),
                1e-6);
    }
}
