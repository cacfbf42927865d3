package org.ombre.importers.cad.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.core.io.Limits;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.gmsh.MshFile;

/**
 * Splits quadratic triangles into flat ones that stay within a tolerance of them.
 *
 * <p>Method: halve the edge that bulges most from its chord, until none bulges too much. Whether and where an edge is
 * halved depends on that edge alone, so neighbours agree and no crack opens. Straight edges are never halved, so a
 * cylinder gets long thin triangles and a plane few.
 */
final class Refiner {
    /** Within a triangle on a sphere, the error is 4/3 of that at its edges. */
    private static final double EDGE_SHARE = 0.75;
    /** Past this depth new edges are straight, which makes sure of an end. */
    private static final int DEEPEST = 24;
    /** A half circle bulges by half its chord. A node that is further off was put on the wrong side of a seam. */
    private static final double WILD_BULGE = 0.6;

    private final MshFile msh;
    private final double allowed;
    private final Work work;
    private final MeshBuilder mesh = new MeshBuilder();
    private final Map<Integer, Vertex> nodes = new HashMap<>();
    private final Map<Long, Vector3d> middles = new HashMap<>();
    private final Map<Long, Vertex> halves = new HashMap<>();
    private int body;
    private int face;
    private boolean planar;

    private record Vertex(int index, Vector3d point) {}

    /** A parabola from its start, through a middle, to the start of the next edge. */
    private record Edge(Vertex start, Vector3d middle) {}

    Refiner(MshFile msh, double tolerance, Work work) {
        this.msh = msh;
        this.allowed = EDGE_SHARE * tolerance;
        this.work = work;
    }

    void add(CurvedTriangle triangle, int bodyNumber) {
        work.checkCancelled();
        body = bodyNumber;
        face = triangle.face();
        Edge[] edges = {edge(triangle, 0), edge(triangle, 1), edge(triangle, 2)};
        Vector3d origin = edges[0].start.point;
        Vector3d normal = new Vector3d(edges[1].start.point)
                .sub(origin)
                .cross(new Vector3d(edges[2].start.point).sub(origin))
                .normalize();
        planar = Stream.of(edges)
                .noneMatch(
                        edge -> Math.abs(new Vector3d(edge.middle).sub(origin).dot(normal)) > 0.1 * allowed);
        split(edges[0], edges[1], edges[2], 0);
    }

    Mesh build() {
        return mesh.build();
    }

    private Edge edge(CurvedTriangle triangle, int index) {
        Vertex start = nodes.computeIfAbsent(triangle.corner(index), node -> vertex(position(node)));
        Vertex end = nodes.computeIfAbsent(triangle.corner(index + 1), node -> vertex(position(node)));
        return new Edge(start, middles.computeIfAbsent(CurvedTriangle.edgeKey(start.index, end.index), key -> {
            Vector3d middle = position(triangle.middle(index));
            Vector3d straight = between(start, end);
            return middle.distance(straight) > WILD_BULGE * start.point.distance(end.point) ? straight : middle;
        }));
    }

    private void split(Edge a, Edge b, Edge c, int depth) {
        double first = bulge(a, b.start);
        double second = bulge(b, c.start);
        double third = bulge(c, a.start);
        double most = Math.max(first, Math.max(second, third));
        if (!(most > allowed)) {
            mesh.addTriangle(a.start.index, b.start.index, c.start.index, body, face);
            Limits.TRIANGLES.check(mesh.triangleCount());
        } else if (most == first) {
            halve(a, b, c, depth + 1);
        } else if (most == second) {
            halve(b, c, a, depth + 1);
        } else {
            halve(c, a, b, depth + 1);
        }
    }

    /** Halves the first edge. The weights are the quadratic shape functions at the new edges' middles. */
    private void halve(Edge a, Edge b, Edge c, int depth) {
        Vertex half =
                halves.computeIfAbsent(CurvedTriangle.edgeKey(a.start.index, b.start.index), key -> vertex(a.middle));
        Vector3d across = planar || depth > DEEPEST
                ? between(half, c.start)
                : new Vector3d()
                        .fma(-0.125, a.start.point)
                        .fma(-0.125, b.start.point)
                        .fma(0.25, a.middle)
                        .fma(0.5, b.middle)
                        .fma(0.5, c.middle);
        split(new Edge(a.start, quarter(a.start, half, b.start)), new Edge(half, across), c, depth);
        split(new Edge(half, quarter(b.start, half, a.start)), b, new Edge(c.start, across), depth);
    }

    private static Vector3d quarter(Vertex near, Vertex half, Vertex far) {
        return new Vector3d().fma(0.375, near.point).fma(0.75, half.point).fma(-0.125, far.point);
    }

    /** The distance of the middle from the chord, to the last bit the same in both directions. */
    private static double bulge(Edge edge, Vertex end) {
        Vector3d chord = new Vector3d(end.point).sub(edge.start.point);
        double length = chord.length();
        return length == 0
                ? 0
                : between(edge.start, end).sub(edge.middle).cross(chord).length() / length;
    }

    private static Vector3d between(Vertex a, Vertex b) {
        return new Vector3d(a.point).add(b.point).mul(0.5);
    }

    private Vector3d position(int node) {
        return new Vector3d(msh.coordinate(node, 0), msh.coordinate(node, 1), msh.coordinate(node, 2));
    }

    private Vertex vertex(Vector3d point) {
        return new Vertex(mesh.addVertex(point.x, point.y, point.z), point);
    }
}
