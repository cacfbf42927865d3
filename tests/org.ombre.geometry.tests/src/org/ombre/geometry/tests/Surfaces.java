package org.ombre.geometry.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.joml.Vector3d;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.testing.Meshes;

/** Ways to damage and to measure meshes. */
final class Surfaces {
    private Surfaces() {}

    static Mesh flipped(Mesh mesh, IntPredicate which) {
        return Meshes.joined(mesh.filtered(which.negate()), Meshes.inverted(mesh.filtered(which)));
    }

    static Mesh labelled(Mesh mesh, int body, int face) {
        return rebuilt(List.of(mesh), point -> {}, body, face);
    }

    /** Each corner of each triangle moved on its own, by up to a distance along each axis. */
    static Mesh shaken(Mesh mesh, double distance, Random random) {
        return rebuilt(
                List.of(mesh),
                point -> point.add(
                        new Vector3d(random.doubles(3, -distance, distance).toArray())),
                -1,
                0);
    }

    /** One mesh that keeps the body and face numbers. */
    static Mesh together(Mesh... meshes) {
        return rebuilt(List.of(meshes), point -> {}, -1, 0);
    }

    /** From x, y, z of each corner of each triangle. */
    static Mesh triangles(double... numbers) {
        MeshBuilder mesh = new MeshBuilder();
        for (int at = 0; at < numbers.length; at += 3) {
            int vertex = mesh.addVertex(numbers[at], numbers[at + 1], numbers[at + 2]);
            if (vertex % 3 == 2) {
                mesh.addTriangle(vertex - 2, vertex - 1, vertex, 0, Mesh.NO_FACE);
            }
        }
        return mesh.build();
    }

    /** A prism from z = 0 to 1 over counter-clockwise pairs of x and y, with ends that fan out from the first. */
    static Mesh prism(double... outline) {
        MeshBuilder mesh = new MeshBuilder();
        for (int at = 0; at < outline.length; at += 2) {
            mesh.addVertex(outline[at], outline[at + 1], 0);
            mesh.addVertex(outline[at], outline[at + 1], 1);
        }
        for (int at = 0; at < outline.length; at += 2) {
            int next = (at + 2) % outline.length;
            mesh.addTriangle(at, next, next + 1, 0, Mesh.NO_FACE);
            mesh.addTriangle(at, next + 1, at + 1, 0, Mesh.NO_FACE);
            if (at > 0 && next > 0) {
                mesh.addTriangle(0, next, at, 0, Mesh.NO_FACE);
                mesh.addTriangle(1, at + 1, next + 1, 0, Mesh.NO_FACE);
            }
        }
        return mesh.build();
    }

    static double area(Mesh mesh) {
        double area = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vector3d a = mesh.corner(triangle, 0, new Vector3d());
            Vector3d b = mesh.corner(triangle, 1, new Vector3d()).sub(a);
            area += b.cross(mesh.corner(triangle, 2, new Vector3d()).sub(a)).length() / 2;
        }
        return area;
    }

    /** Fails unless each edge is run as often one way as the other, which slicing relies on. */
    static void assertWatertight(Mesh mesh) {
        Map<List<Integer>, Integer> balance = new HashMap<>();
        for (int at = 0; at < 3 * mesh.triangleCount(); at++) {
            int from = mesh.vertex(at / 3, at % 3);
            int to = mesh.vertex(at / 3, (at + 1) % 3);
            balance.merge(List.of(Math.min(from, to), Math.max(from, to)), Integer.compare(from, to), Integer::sum);
        }
        assertEquals(Set.of(0), Set.copyOf(balance.values()));
    }

    private static Mesh rebuilt(List<Mesh> meshes, Consumer<Vector3d> move, int body, int face) {
        MeshBuilder result = new MeshBuilder();
        Vector3d point = new Vector3d();
        for (Mesh mesh : meshes) {
            for (int at = 0; at < mesh.triangleCount(); at++) {
                int first = result.vertexCount();
                for (int corner = 0; corner < 3; corner++) {
                    move.accept(mesh.corner(at, corner, point));
                    result.addVertex(point.x, point.y, point.z);
                }
                result.addTriangle(
                        first, first + 1, first + 2, body < 0 ? mesh.body(at) : body, body < 0 ? mesh.face(at) : face);
            }
        }
        return result.build();
    }
}
