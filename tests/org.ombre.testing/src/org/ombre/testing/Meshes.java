package org.ombre.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.ombre.core.io.AtomicFiles;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;

/** Small meshes with closed-form volumes. */
public final class Meshes {
    private static final int[][] BOX_FACES = {
        {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
    };

    private Meshes() {}

    public static Mesh box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        MeshBuilder mesh = new MeshBuilder();
        for (int corner = 0; corner < 8; corner++) {
            mesh.addVertex(
                    (corner & 1) == 0 ? minX : maxX, (corner & 2) == 0 ? minY : maxY, (corner & 4) == 0 ? minZ : maxZ);
        }
        for (int[] face : BOX_FACES) {
            mesh.addTriangle(face[0], face[1], face[2], 0, Mesh.NO_FACE);
            mesh.addTriangle(face[0], face[2], face[3], 0, Mesh.NO_FACE);
        }
        return mesh.build();
    }

    /** From the origin to {@code (side, side, side)}. */
    public static Mesh cube(double side) {
        return box(0, 0, 0, side, side, side);
    }

    /** The points with |x| + |y| + |z| at most the radius. */
    public static Mesh octahedron(double radius) {
        MeshBuilder mesh = new MeshBuilder();
        for (int octant = 0; octant < 8; octant++) {
            int a = mesh.addVertex((octant & 1) == 0 ? radius : -radius, 0, 0);
            int b = mesh.addVertex(0, (octant & 2) == 0 ? radius : -radius, 0);
            int c = mesh.addVertex(0, 0, (octant & 4) == 0 ? radius : -radius);
            boolean isMirrored = Integer.bitCount(octant) % 2 == 1;
            mesh.addTriangle(a, isMirrored ? c : b, isMirrored ? b : c, 0, Mesh.NO_FACE);
        }
        return mesh.build();
    }

    /** The same triangles, wound the other way. */
    public static Mesh inverted(Mesh mesh) {
        MeshBuilder result = new MeshBuilder();
        append(mesh, true, result);
        return result.build();
    }

    /** All triangles in one mesh and one body, as an STL file would hold them. */
    public static Mesh joined(Mesh... meshes) {
        MeshBuilder result = new MeshBuilder();
        for (Mesh mesh : meshes) {
            append(mesh, false, result);
        }
        return result.build();
    }

    /** Writes a binary STL and returns its path. */
    public static Path writeStl(Mesh mesh, Path file) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * mesh.triangleCount()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(80, mesh.triangleCount());
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            bytes.position(84 + 50 * triangle + 12);
            for (int at = 0; at < 9; at++) {
                bytes.putFloat((float) mesh.coordinate(mesh.vertex(triangle, at / 3), at % 3));
            }
        }
        AtomicFiles.write(file, out -> out.write(bytes.array()));
        return file;
    }

    private static void append(Mesh mesh, boolean isInverted, MeshBuilder result) {
        int base = result.vertexCount();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            result.addVertex(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
        }
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            result.addTriangle(
                    base + mesh.vertex(triangle, 0),
                    base + mesh.vertex(triangle, isInverted ? 2 : 1),
                    base + mesh.vertex(triangle, isInverted ? 1 : 2),
                    0,
                    Mesh.NO_FACE);
        }
    }
}
