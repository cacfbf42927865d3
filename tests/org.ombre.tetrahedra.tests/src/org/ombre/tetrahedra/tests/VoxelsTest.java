package org.ombre.tetrahedra.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.UniformField;
import org.ombre.core.shape.Shape;
import org.ombre.core.storage.StoredField;
import org.ombre.testing.Meshes;

class VoxelsTest {
    private final List<Problem> problems = new ArrayList<>();

    @Test
    void holdsEachVoxelsMixAtTheMachinesResolution() {
        Shape shape = Fixtures.shape(Meshes.cube(10));

        StoredField voxels = Fixtures.represent("voxels", shape, Fixtures.of(at -> at.x / 10), problems);

        assertEquals(20 * 20 * 40, voxels.figures().get("voxels"));
        assertEquals(0.325, Fixtures.first(voxels, 3.01, 5, 5), 0.5 / 255);
        assertEquals(0.325, Fixtures.first(voxels, 3.49, 5, 5), 0.5 / 255);
        Fixtures.assertRowsMatchPoints(voxels, Grid.covering(shape.bounds().grown(1), 0.125, 1.3, 1.7), 1e-12);
    }

    @Test
    void storesUniformAndEmptyBricksInNextToNoSpace() throws IOException {
        Shape shape = Fixtures.shape(Meshes.octahedron(16));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        StoredField voxels =
                Fixtures.represent("voxels", shape, new UniformField(0.2, 0.3, 0.5), problems, "pitch=0.25");
        voxels.write(new DataOutputStream(bytes));

        assertEquals(0, voxels.figures().get("graded_bricks"));
        assertTrue(bytes.size() < 128 * 128 * 128 / 10);
        assertEquals(0.2, Fixtures.first(voxels, 1, 2, 3), 0.5 / 255);
    }

    @Test
    void transformEqualsTheBruteForceDistanceAtUnequalPitch() {
        Shape shape = Fixtures.shape(Meshes.joined(Meshes.octahedron(5), Meshes.box(0.1, 0.1, 0.1, 4.1, 3.1, 2.1)));
        Grid grid = Grid.covering(shape.bounds(), 0.9, 0.55, 0.7);
        List<Vector3d> inside = new ArrayList<>();
        List<Vector3d> outside = new ArrayList<>();
        for (int layer = -1; layer <= grid.layers(); layer++) {
            for (int row = -1; row <= grid.rows(); row++) {
                for (int column = -1; column <= grid.columns(); column++) {
                    Vector3d at = new Vector3d(grid.x(column), grid.y(row), grid.z(layer));
                    (shape.contains(at.x, at.y, at.z) ? inside : outside).add(at);
                }
            }
        }

        Field voxels = Fixtures.represent(
                "voxels",
                shape,
                Fixtures.byDepth(shape, 5),
                problems,
                "pitch=0.9,0.55,0.7",
                "distance=transform",
                "bits=16");

        assertTrue(inside.size() > 400);
        for (Vector3d at : inside) {
            double depth = outside.stream()
                    .mapToDouble(other -> new Vector3d(other)
                            .sub(at)
                            .absolute()
                            .sub(0.45, 0.275, 0.35)
                            .max(new Vector3d())
                            .length())
                    .min()
                    .orElseThrow();
            assertEquals(1 - depth / 5, Fixtures.first(voxels, at.x, at.y, at.z), 1e-4);
        }
        assertEquals(List.of(), problems);
    }

    @Test
    void saysWhenTheTransformDoesNotApply() {
        Fixtures.represent(
                "voxels", Fixtures.shape(Meshes.cube(2)), new UniformField(1, 0), problems, "distance=transform");

        assertTrue(problems.get(0).message().contains("not graded by depth"));
    }

    @Test
    void refusesMoreVoxelsThanFitInMemory() {
        InputException error = assertThrows(
                InputException.class,
                () -> Fixtures.represent(
                        "voxels", Fixtures.shape(Meshes.cube(100)), new UniformField(1, 0), problems, "pitch=0.005"));

        assertTrue(error.getMessage().contains("memory"), error.getMessage());
    }
}
