package org.ombre.importers.mesh.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Work;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.Shapes;
import org.ombre.geometry.Mesh;
import org.ombre.testing.Cli;

/** Reads files as their importer gives them, so that repair cannot hide a fault. */
abstract class ImporterTestBase {
    @TempDir
    Path folder;

    final List<String> warnings = new ArrayList<>();

    /** The name tells nothing, so the format must be told by content. */
    Imported read(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("pièce 1.dat"), content);
        var importer = Shapes.importerOf(file);
        Work work = Work.silent().reportingTo(problem -> warnings.add(problem.message()));
        return importer.call(instance -> instance.read(file, importer.settings(Map.of()), work));
    }

    Imported read(String content) throws IOException {
        return read(Samples.utf8(content));
    }

    void assertRefused(String name, byte[] content, String... pieces) throws IOException {
        Cli result = Cli.run("info", Files.write(folder.resolve(name), content));
        result.assertFailure(2, pieces);
        result.assertFailure(2, name);
        assertEquals(1, result.err().lines().count(), result.err());
    }

    void assertRefused(String name, String content, String... pieces) throws IOException {
        assertRefused(name, Samples.utf8(content), pieces);
    }

    /** Signed, so it shows the winding too. */
    static double volume(Imported imported) {
        Mesh mesh = imported.mesh();
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(at -> corner(mesh, at, 0).dot(corner(mesh, at, 1).cross(corner(mesh, at, 2))) / 6)
                .sum();
    }

    static double area(Imported imported) {
        Mesh mesh = imported.mesh();
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(at -> corner(mesh, at, 1)
                                .sub(corner(mesh, at, 0))
                                .cross(corner(mesh, at, 2).sub(corner(mesh, at, 0)))
                                .length()
                        / 2)
                .sum();
    }

    private static Vector3d corner(Mesh mesh, int triangle, int corner) {
        return mesh.corner(triangle, corner, new Vector3d());
    }
}
