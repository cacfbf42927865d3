package org.ombre.tetrahedra.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.joml.Vector3d;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.DistanceField;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;
import org.ombre.core.shape.Shape;
import org.ombre.core.storage.StoredField;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Repair;
import org.ombre.model.ModelFactory;
import org.ombre.testing.Cli;
import org.ombre.tetrahedra.TetField;

/** Parts and fields made in memory. */
final class Fixtures {
    private Fixtures() {}

    static Shape shape(Mesh mesh) {
        return Shape.of(Repair.solid(mesh, note -> {}, () -> {}));
    }

    /** All of the first material at the surface, and none from this depth on. */
    static Field byDepth(Shape shape, double depth) {
        return new ProfiledField(
                DistanceField.depth(shape.tree()), new Profile(new double[] {0, depth}, new double[][] {{1, 0}, {0, 1}
                }));
    }

    /** The first material's fraction as any function. */
    static Field of(ToDoubleFunction<Vector3d> first) {
        return new Field() {
            @Override
            public int materialCount() {
                return 2;
            }

            @Override
            public void fractionsAt(double x, double y, double z, double[] fractions) {
                fractions[0] = first.applyAsDouble(new Vector3d(x, y, z));
                fractions[1] = 1 - fractions[0];
            }
        };
    }

    /** @param settings as {@code key=value} */
    static StoredField represent(String id, Shape shape, Field field, List<Problem> problems, String... settings) {
        Contribution<Representation> representation = ExtensionPoint.REPRESENTATIONS.get(id);
        Map<String, String> values =
                Stream.of(settings).collect(Collectors.toMap(each -> each.split("=")[0], each -> each.split("=")[1]));
        GradedPart part = new GradedPart("part", shape, field, ModelFactory.eINSTANCE.createPart());
        return (StoredField) representation
                .instance()
                .represent(
                        part,
                        representation.settings(values),
                        new Resolution(0.5, 0.5, 0.25),
                        new Work(new NullProgressMonitor(), problems::add));
    }

    /** Asserts that there is no warning. */
    static TetField mesh(Shape shape, Field field, String... settings) {
        List<Problem> problems = new ArrayList<>();
        TetField result = (TetField) represent("tetrahedra", shape, field, problems, settings);
        assertEquals(List.of(), problems);
        return result;
    }

    static double first(Field field, double x, double y, double z) {
        double[] fractions = new double[field.materialCount()];
        field.fractionsAt(x, y, z, fractions);
        assertEquals(1, Arrays.stream(fractions).sum(), 1e-6);
        assertTrue(Arrays.stream(fractions).allMatch(fraction -> fraction >= 0));
        return fractions[0];
    }

    /** The largest difference at random points of the shape. */
    static double largestError(Shape shape, Field exact, Field stored) {
        Box box = shape.bounds();
        Random random = new Random(7);
        return Stream.generate(() -> new Vector3d(
                        box.minX() + random.nextDouble() * box.size(0),
                        box.minY() + random.nextDouble() * box.size(1),
                        box.minZ() + random.nextDouble() * box.size(2)))
                .limit(5000)
                .filter(at -> shape.contains(at.x, at.y, at.z))
                .mapToDouble(at -> Math.abs(first(exact, at.x, at.y, at.z) - first(stored, at.x, at.y, at.z)))
                .max()
                .orElseThrow();
    }

    /** Asserts that rows cover the grid without a gap, and agree with single points. */
    static void assertRowsMatchPoints(Field field, Grid grid, double tolerance) {
        RowSampler sampler = field.rows(grid);
        Spans spans = new Spans(field.materialCount());
        for (int at = 0; at < grid.rows() * grid.layers(); at++) {
            int row = at % grid.rows();
            int layer = at / grid.rows();
            spans.clear();
            sampler.sample(row, layer, 0, grid.columns(), spans);
            int column = 0;
            for (int span = 0; span < spans.count(); span++) {
                assertEquals(column, spans.from(span));
                for (; column < spans.to(span); column++) {
                    assertEquals(
                            first(field, grid.x(column), grid.y(row), grid.z(layer)),
                            spans.valueAt(span, 0, column),
                            tolerance);
                }
            }
            assertEquals(grid.columns(), column);
        }
    }

    static double probe(Path design, String material, double x, double y, double z) {
        return Cli.succeed("probe", design, x, y, z, "--json")
                .json()
                .getAsJsonObject("fractions")
                .get(material)
                .getAsDouble();
    }
}
