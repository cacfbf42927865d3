package org.ombre.tetrahedra.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.core.field.ScalarField;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.geometry.Box;
import org.ombre.tetrahedra.NodalFields;
import org.ombre.tetrahedra.TetModel;

/** Reads files of finite elements, and has other programs write them. */
final class MeshFiles {
    private MeshFiles() {}

    static Shape read(Path file) {
        return Shapes.read(new ShapeSource(file), Work.silent());
    }

    static ScalarField array(Shape shape, String name) {
        TetModel model = shape.extra(TetModel.class).orElseThrow();
        return NodalFields.scalar(model.mesh(), model.nodeValues(name));
    }

    /** At random points of the shape. */
    static void assertArray(Shape shape, String name, ToDoubleFunction<Vector3d> exact, double tolerance) {
        ScalarField field = array(shape, name);
        Box box = shape.bounds();
        Random random = new Random(3);
        for (int inside = 0; inside < 200; ) {
            Vector3d at = new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble())
                    .mul(box.size(0), box.size(1), box.size(2))
                    .add(box.minX(), box.minY(), box.minZ());
            if (shape.contains(at.x, at.y, at.z)) {
                assertEquals(exact.applyAsDouble(at), field.valueAt(at.x, at.y, at.z), tolerance, at::toString);
                inside++;
            }
        }
    }

    /** No repair was needed, so the pieces match and leave no skin within. */
    static void assertSound(Shape shape, double volume, double share) {
        assertEquals(List.of(), shape.warnings());
        assertEquals(volume, shape.solid().volume(), share * volume);
    }

    static void assertWarns(Shape shape, String piece) {
        assertTrue(shape.warnings().stream().anyMatch(warning -> warning.contains(piece)), shape.warnings()::toString);
    }

    /** Skips the test if the program is not in {@code /usr/bin}. */
    static void run(Path folder, String commandLine) throws IOException, InterruptedException {
        List<String> words = List.of(("/usr/bin/" + commandLine).split(" "));
        assumeTrue(Files.exists(Path.of(words.get(0))), "there is no " + words.get(0));
        Path log = folder.resolve("log.txt");
        ProcessBuilder builder =
                new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile());
        assertEquals(0, builder.directory(folder.toFile()).start().waitFor(), Files.readString(log));
    }
}
