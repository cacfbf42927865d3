package org.ombre.machines.laser.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.Work;
import org.ombre.core.section.ShapeSections;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.geometry.nurbs.Section;
import org.ombre.gmsh.Gmsh;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Installed;
import org.ombre.toolpaths.cli.CliFile;
import org.ombre.toolpaths.cli.CliShape;

/** Sections that Gmsh's kernel cuts, against closed forms. */
class CadSectionsTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void needGmsh() throws IOException {
        Examples.root();
        Installed.assumeGmsh();
    }

    @Test
    void theTubesHatchEndsOnItsCirclesAndCoversIt() throws IOException {
        Path design = Cli.newDesign(folder, Examples.part("tube.step"), "Steel", "--mix", "100");
        Cli.succeed("build", design, "-o", folder.resolve("job"), "--machine", "laser-hatch", "--set", "layer=3");
        List<CliFile.Layer> layers = CliFile.read(folder.resolve("job/tube.cli"), warning -> fail(warning))
                .layers();
        assertEquals(5, layers.size());
        for (CliFile.Layer layer : layers.subList(1, 5)) {
            double length = 0;
            for (CliShape shape : layer.shapes()) {
                double[] p = shape.points();
                for (int at = 0; at < p.length; at += 2) {
                    assertEquals(5, Math.abs(Math.hypot(p[at], p[at + 1]) - 15), 1e-8);
                    length +=
                            shape.isContour() || at % 4 == 0 ? 0 : Math.hypot(p[at] - p[at - 2], p[at + 1] - p[at - 1]);
                }
            }
            assertEquals(300 * Math.PI, 0.1 * length, 0.0005 * 300 * Math.PI);
        }
    }

    @Test
    void gmshReadsExportedSectionsAndSoDoesOmbre() throws IOException {
        Path design = Cli.newDesign(folder, Examples.part("tube.step"), "Steel", "--mix", "100");
        Cli.succeed("export", design, "-o", folder.resolve("out.igs"), "--set", "layer=3");
        assertEquals(
                300 * Math.PI, SectionFilesTest.at(folder.resolve("out.igs"), 4).area(), 1e-8);
        try (Gmsh gmsh = new Gmsh(Work.silent())) {
            Files.copy(folder.resolve("out.igs"), gmsh.file("in.igs"));
            gmsh.run(
                    "SetFactory(\"OpenCASCADE\"); Merge \"in.igs\"; Mesh.MeshSizeMax = 2; Mesh 1; Mesh.MshFileVersion = 2.2; Save \"out.msh\";");
            List<String> nodes = Files.readAllLines(gmsh.file("out.msh")).stream()
                    .dropWhile(line -> !line.equals("$Nodes"))
                    .skip(2)
                    .takeWhile(line -> !line.startsWith("$"))
                    .toList();
            assertTrue(nodes.size() >= 4 * Math.PI * 30);
            for (String node : nodes) {
                double[] values = Stream.of(node.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                assertEquals(5, Math.abs(Math.hypot(values[1], values[2]) - 15), 1e-8);
                assertEquals(1.5, values[3] % 3, 1e-8);
            }
        }
    }

    @Test
    void aTurnedAndScaledTubeIsCutWhereItStands() {
        Shape lying = Shapes.read(
                new ShapeSource(Examples.part("tube.step")),
                new Matrix4x3d().translate(3, 4, 5).rotateX(Math.PI / 2).scale(2),
                Work.silent());
        ShapeSections sections = new ShapeSections(lying, new double[] {5 + 12, 5 + 24}, true, Work.silent());
        assertEquals(
                24 * 2 * (Math.sqrt(1600 - 144) - 16),
                sections.exact(0).orElseThrow().area(),
                1e-6);
        assertEquals(24 * 2 * 32, sections.exact(1).orElseThrow().area(), 1e-6);
    }

    /** The cone's radius is 10 - z. Planes through it give an ellipse, a parabola and a hyperbola. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 45, 90})
    void conicSectionsLieOnTheirCone(double tilt) throws IOException {
        Path cone = folder.resolve("cone.step");
        try (Gmsh gmsh = new Gmsh(Work.silent())) {
            gmsh.run("SetFactory(\"OpenCASCADE\"); Cone(1) = {0, 0, 0, 0, 0, 9, 10, 1}; Save \"cone.step\";");
            Files.copy(gmsh.file("cone.step"), cone);
        }
        Matrix4x3d placement = new Matrix4x3d().rotateX(Math.toRadians(tilt));
        Shape shape =
                Shapes.read(new ShapeSource(cone, null, "", Map.of("tolerance", "0.1")), placement, Work.silent());
        Section section = new ShapeSections(shape, new double[] {3}, true, Work.silent())
                .exact(0)
                .orElseThrow();
        for (var corner : section.region(0.001).getCoordinates()) {
            Vector3d point = placement.invert(new Matrix4x3d()).transformPosition(new Vector3d(corner.x, corner.y, 3));
            assertEquals(0, Math.min(point.z, 10 - point.z - Math.hypot(point.x, point.y)), 1e-6);
        }
    }

    @Test
    void aPolygonStraysFromItsCircleByItsSagitta() throws IOException {
        String corners = IntStream.range(0, 12)
                .mapToObj(at -> 10 * Math.cos(at * Math.PI / 6) + "," + 10 * Math.sin(at * Math.PI / 6))
                .collect(Collectors.joining(","));
        Path polygon = new Iges("2,2HMM").add("106,1,12,0," + corners, 63, 0).write(folder.resolve("polygon.igs"));
        Path circle = new Iges("2,2HMM").add("100,0,0,0,10,0,10,0").write(folder.resolve("circle.igs"));
        JsonObject worst = Cli.succeed("deviation", circle, polygon, "--sections", 1, "--json")
                .json()
                .getAsJsonObject("worst");
        assertEquals(10 * (1 - Math.cos(Math.PI / 12)), worst.get("max_mm").getAsDouble(), 1e-4);
        assertEquals(300, worst.get("mesh_area_mm2").getAsDouble(), 1e-3);
        Cli.run("deviation", Examples.part("tube.stl")).assertFailure(2, "no exact sections");
    }
}
