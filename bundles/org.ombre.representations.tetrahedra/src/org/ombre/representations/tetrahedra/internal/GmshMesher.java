package org.ombre.representations.tetrahedra.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.NearestPoint;
import org.ombre.gmsh.CadSolid;
import org.ombre.gmsh.Gmsh;
import org.ombre.gmsh.MshFile;
import org.ombre.tetrahedra.TetMesh;

/** Has Gmsh mesh a part: a CAD solid on its true faces, and any other inside its own triangles. */
final class GmshMesher {
    private static final String RESULT = "out.msh";
    private static final String SURFACE = "surface.msh";
    private static final int ELEMENTS_PER_TURN = 32;

    private GmshMesher() {}

    /** In the design's coordinates. */
    static TetMesh mesh(Shape shape, MeshOptions options, Work work) {
        work.begin("Meshing with Gmsh", 1);
        Optional<CadSolid> cad = shape.extra(CadSolid.class);
        Matrix4x3dc toDesign = cad.isPresent() ? shape.fromFile() : new Matrix4x3d();
        double size = options.size() / toDesign.getScale(new Vector3d()).x;
        try (Gmsh gmsh = new Gmsh(work)) {
            String model = cad.isPresent()
                    ? solid(cad.get(), shape, size, gmsh)
                    : triangles(shape.solid().skin(), gmsh);
            gmsh.run(model + "Mesh.MeshSizeMax = " + Gmsh.number(size) + ";\nMesh.Binary = 1;\nMesh 3;\nSave \""
                    + RESULT + "\";\n");
            TetMesh mesh = tetrahedra(MshFile.read(gmsh.file(RESULT), work)).transformed(toDesign);
            mesh = cad.isPresent() ? mesh : withoutCavities(mesh, shape);
            double ratio = mesh.volume() / shape.volume();
            if (!(Math.abs(ratio - 1) < 0.05)) {
                throw new InputException("its mesh has " + Numbers.rounded(100 * ratio, 3) + "% of the part's volume");
            }
            return mesh;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InputException e) {
            throw new InputException(
                    "Gmsh cannot mesh the part: " + e.getMessage() + "; mesher=lattice takes any solid", e);
        }
    }

    /** Keeps the shape's bodies, and makes those that touch share their faces. */
    private static String solid(CadSolid cad, Shape shape, double size, Gmsh gmsh) throws IOException {
        Mesh shells = shape.solid().shells();
        List<Integer> bodies = IntStream.range(0, shells.triangleCount())
                .map(shells::body)
                .distinct()
                .boxed()
                .toList();
        String kept =
                bodies.stream().map(body -> Integer.toString(cad.volume(body))).collect(Collectors.joining(", "));
        return cad.stage(gmsh) + "\nothers() = Volume{:};\nothers() -= {" + kept
                + "};\nRecursive Delete { Volume{others()}; }\n"
                + (bodies.size() > 1 ? "BooleanFragments { Volume{:}; Delete; } {}\n" : "")
                + "Mesh.MeshSizeFromCurvature = " + ELEMENTS_PER_TURN
                + ";\nMesh.MeshSizeExtendFromBoundary = 0;\nMesh.MeshSizeMin = " + Gmsh.number(size / 8) + ";\n";
    }

    private static String triangles(Mesh skin, Gmsh gmsh) throws IOException {
        try (Writer out = Files.newBufferedWriter(gmsh.file(SURFACE))) {
            out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + skin.vertexCount() + "\n");
            for (int vertex = 0; vertex < skin.vertexCount(); vertex++) {
                out.write(vertex + 1 + " " + skin.coordinate(vertex, 0) + " " + skin.coordinate(vertex, 1) + " "
                        + skin.coordinate(vertex, 2) + "\n");
            }
            out.write("$EndNodes\n$Elements\n" + skin.triangleCount() + "\n");
            for (int triangle = 0; triangle < skin.triangleCount(); triangle++) {
                out.write(triangle + 1 + " 2 2 0 1 " + (skin.vertex(triangle, 0) + 1) + " "
                        + (skin.vertex(triangle, 1) + 1) + " " + (skin.vertex(triangle, 2) + 1) + "\n");
            }
            out.write("$EndElements\n");
        }
        return "Merge \"" + SURFACE
                + "\";\nSurface Loop(1) = {1};\nVolume(1) = {1};\nMesh.MeshSizeExtendFromBoundary = 0;\n";
    }

    /** Gmsh fills whatever the triangles enclose, whichever way they face. */
    private static TetMesh withoutCavities(TetMesh mesh, Shape shape) {
        NearestPoint skin = new NearestPoint(shape.tree());
        return mesh.filtered(element -> {
            Vector3d centre = new Vector3d();
            for (int corner = 0; corner < 4; corner++) {
                centre.fma(0.25, mesh.position(mesh.vertex(element, corner), new Vector3d()));
            }
            return skin.depth(centre.x, centre.y, centre.z) > 0;
        });
    }

    private static TetMesh tetrahedra(MshFile file) {
        double[] coordinates = new double[3 * file.nodeCount()];
        Arrays.setAll(coordinates, at -> file.coordinate(at / 3, at % 3));
        int[] corners = file.blocks().stream()
                .filter(block -> block.type() == MshFile.TETRAHEDRON)
                .flatMapToInt(block -> Arrays.stream(block.nodes()))
                .toArray();
        TetMesh all = new TetMesh(coordinates, corners);
        return all.filtered(element -> all.volume(element) > 0);
    }
}
