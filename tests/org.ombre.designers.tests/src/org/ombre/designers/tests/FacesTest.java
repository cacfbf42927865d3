package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4x3d;
import org.junit.jupiter.api.Test;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.shape.Face;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.core.shape.Shapes;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.geometry.NearestPoint;
import org.ombre.geometry.Repair;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Installed;
import org.ombre.testing.Meshes;

class FacesTest extends OnBench {
    private Shape shape(Mesh mesh) {
        return Shape.of(Repair.solid(mesh, note -> {}, () -> {}));
    }

    /** A prism of radius 10 and height 6. With faces, its wall is two, as CAD systems often write it. */
    private static Mesh cylinder(int sides, double phase, boolean hasFaces) {
        MeshBuilder mesh = new MeshBuilder();
        for (int vertex = 0; vertex < 2 * sides; vertex++) {
            double angle = phase + 2 * Math.PI * (vertex / 2) / sides;
            mesh.addVertex(10 * Math.cos(angle), 10 * Math.sin(angle), 6 * (vertex % 2));
        }
        for (int side = 0; side < sides; side++) {
            int a = 2 * side;
            int b = (a + 2) % (2 * sides);
            mesh.addTriangle(a, b, b + 1, 0, hasFaces ? 2 * side / sides : Mesh.NO_FACE);
            mesh.addTriangle(a, b + 1, a + 1, 0, hasFaces ? 2 * side / sides : Mesh.NO_FACE);
            if (a > 0 && b > 0) {
                mesh.addTriangle(0, b, a, 0, hasFaces ? 2 : Mesh.NO_FACE);
                mesh.addTriangle(1, a + 1, b + 1, 0, hasFaces ? 3 : Mesh.NO_FACE);
            }
        }
        return mesh.build();
    }

    /** Plates of 0.2 mm, 0.4 mm apart. */
    private static Mesh plates(int... places) {
        return Meshes.joined(Arrays.stream(places)
                .mapToObj(place -> Meshes.box(0, 0, 0.4 * place, 80, 80, 0.4 * place + 0.2))
                .toArray(Mesh[]::new));
    }

    private static Face faceAt(Shape shape, double x, double y, double z) {
        NearestPoint search = new NearestPoint(shape.tree());
        search.distance(x, y, z);
        return Faces.of(shape, Faces.DEFAULT_ANGLE).ofTriangle(search.triangle());
    }

    private static String signatureAt(Shape shape, double x, double y, double z) {
        return Faces.of(shape, Faces.DEFAULT_ANGLE).signature(faceAt(shape, x, y, z));
    }

    @Test
    void meshesAreDividedByTheFeatureAngle() {
        Shape prism = shape(cylinder(24, 0, false));
        assertEquals(3, Faces.of(prism, 30).all().size());
        assertEquals(26, Faces.of(prism, 15).all().size());
        assertEquals(4, Faces.of(shape(cylinder(24, 0, true)), 5).all().size());
    }

    @Test
    void infoListsFaces() {
        JsonArray faces = Cli.succeed("info", Examples.part("tube.stl"), "--faces", "--json")
                .json()
                .getAsJsonArray("faces");
        double[] areas = faces.asList().stream()
                .mapToDouble(face -> face.getAsJsonObject().get("area_mm2").getAsDouble() / Math.PI)
                .toArray();
        assertArrayEquals(new double[] {480, 300, 300, 240}, areas, 0.5);
        assertEquals(
                -1,
                faces.get(1).getAsJsonObject().getAsJsonArray("normal").get(2).getAsDouble(),
                EXACT);
        bench.run(Examples.part("tube.stl"), "--grade faces --face 5" + Bench.RAMP)
                .assertFailure(2, "faces 1 to 4");
    }

    @Test
    void aChoiceSurvivesAnotherTessellationAndFormat() {
        List<Shape> exports =
                List.of(shape(cylinder(20, 0.1, false)), shape(cylinder(200, 0, false)), shape(cylinder(64, 0, true)));
        for (Shape first : exports) {
            for (Shape second : exports) {
                for (double z : new double[] {0, 6}) {
                    assertEquals(
                            Optional.of(faceAt(second, 0, 0, z).triangles()),
                            Faces.find(second, signatureAt(first, 0, 0, z)));
                }
            }
        }
        BitSet wall = faceAt(exports.get(2), 0, 10, 3).triangles();
        wall.or(faceAt(exports.get(2), 0, -10, 3).triangles());
        assertEquals(Optional.of(wall), Faces.find(exports.get(2), signatureAt(exports.get(0), 0, 10, 3)));
    }

    @Test
    void aChoicePassesBetweenStepAndStl() throws IOException {
        Installed.assumeGmsh();
        Shape cad = Shapes.read(new ShapeSource(Examples.part("tube.step")), Work.silent());
        Shape mesh = Shapes.read(new ShapeSource(Examples.part("tube.stl")), Work.silent());
        for (double[] at : new double[][] {{15, 0, 0}, {15, 0, 12}, {0, 10, 6}, {0, 20, 6}}) {
            assertEquals(
                    Optional.of(faceAt(cad, at[0], at[1], at[2]).triangles()),
                    Faces.find(cad, signatureAt(mesh, at[0], at[1], at[2])));
            assertEquals(
                    Optional.of(faceAt(mesh, at[0], at[1], at[2]).triangles()),
                    Faces.find(mesh, signatureAt(cad, at[0], at[1], at[2])));
        }
    }

    @Test
    void aChoiceFollowsThePlacement() {
        Shape block = shape(Meshes.cube(10));
        Shape placed = block.transformed(new Matrix4x3d()
                .translate(5, 6, 7)
                .rotateXYZ(Math.PI / 2, 0.3, 1)
                .scale(2));
        BitSet top = faceAt(block, 5, 5, 10).triangles();
        assertEquals(Optional.of(top), Faces.find(placed, signatureAt(block, 5, 5, 10)));
        Faces faces = Faces.of(placed, 30);
        assertEquals(Optional.of(top), Faces.find(block, faces.signature(faces.ofTriangle(top.nextSetBit(0)))));
    }

    @Test
    void aChoiceNeverMovesToATwin() {
        String signature = signatureAt(shape(plates(0, 1, 2, 3)), 40, 40, 0.6);
        assertEquals(Optional.empty(), Faces.find(shape(plates(0, 2, 3)), signature));
        Shape reordered = shape(plates(3, 1, 0, 2));
        assertEquals(Optional.of(faceAt(reordered, 40, 40, 0.6).triangles()), Faces.find(reordered, signature));
        Shape raised = shape(plates(1, 2, 3, 4));
        assertEquals(Optional.of(faceAt(raised, 40, 40, 1).triangles()), Faces.find(raised, signature));
    }

    @Test
    void aChoiceSurvivesASmallBodyThatComesOrGoes() {
        Shape alone = shape(Meshes.cube(20));
        Shape withJig = shape(Meshes.joined(Meshes.cube(20), Meshes.box(40, 0, 0, 43, 3, 3)));
        assertEquals(
                Optional.of(faceAt(alone, 5, 5, 20).triangles()), Faces.find(alone, signatureAt(withJig, 5, 5, 20)));
        assertEquals(
                Optional.of(faceAt(withJig, 5, 5, 20).triangles()), Faces.find(withJig, signatureAt(alone, 5, 5, 20)));
    }

    @Test
    void aPartThatIsExportedUpsideDownLosesItsFaces() {
        Mesh mesh = plates(0, 1, 2, 9);
        Shape flipped =
                shape(mesh.transformed(new Matrix4x3d().translate(0, 80, 3.8).rotateX(Math.PI)));
        assertEquals(Optional.empty(), Faces.find(flipped, signatureAt(shape(mesh), 40, 40, 3.8)));
    }

    @Test
    void aLostFaceStopsTheDesignAndIsNamed() throws IOException {
        bench.onBlock("--grade faces --face-at 20,15,20" + Bench.RAMP);
        Path part = bench.stl("block", Meshes.box(0, 0, 0, 40, 30, 21));
        Files.setLastModifiedTime(part, FileTime.fromMillis(0));
        Cli.run("probe", bench.file(), 1, 1, 1)
                .assertFailure(2, "part 'block'", "flat, 1200 mm², around (20, 15, 20)", "is lost");
    }

    @Test
    void theFirstVersionOfSignaturesIsRead() {
        String signature = "1 area=100 centre=5,5,10 facing=0,0,1 spread=2.8868,2.8868,0 angle=30 sag=0"
                + " on1=6.6667,3.3333,10,0,0,1 on2=3.3333,6.6667,10,0,0,1 part=0,0,0,10,10,10,5,5,5,1000";
        Shape cube = shape(Meshes.cube(10));
        assertEquals(Optional.of(faceAt(cube, 5, 5, 10).triangles()), Faces.find(cube, signature));
        assertThrows(InputException.class, () -> Faces.find(cube, signature.substring(0, 40)));
    }
}
