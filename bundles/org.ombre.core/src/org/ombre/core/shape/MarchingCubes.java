package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3i;
import org.ombre.core.InputException;
import org.ombre.core.internal.CurrentWork;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;

/**
 * Makes a closed, manifold mesh of a geometry of which only the depth is known.
 *
 * <p>Method: marching cubes, in those cells of an octree that the depth cannot rule out. There is no table of cases: the
 * outline is traced on each face of a cell, just as the cell next door traces it, and the pieces are joined into loops. Time
 * and memory follow the area over the square of the feature size.
 */
final class MarchingCubes {
    /** The corners of each face, counter-clockwise from within the cell. A corner's bits are its steps in x, y and z. */
    private static final int[][] FACES = {
        {0, 2, 6, 4}, {1, 5, 7, 3}, {0, 4, 5, 1}, {2, 3, 7, 6}, {0, 1, 3, 2}, {4, 6, 7, 5}
    };

    /** Vertices keep this share of an edge away from its corners, so that none coincide. */
    private static final double MARGIN = 1e-3;

    private static final int MOST_TRIANGLES = 20_000_000;

    private final SampleLattice lattice;
    private final MeshBuilder mesh = new MeshBuilder();
    private final Map<Long, Vertex> onEdges = new HashMap<>();

    private record Vertex(int index, Vector3dc position) {}

    MarchingCubes(Geometry geometry) {
        lattice = new SampleLattice(geometry, geometry.featureSize());
    }

    Mesh mesh() {
        int most = Math.max(lattice.cells(0), Math.max(lattice.cells(1), lattice.cells(2)));
        visit(new Vector3i(), 2 * Integer.highestOneBit(most));
        if (mesh.triangleCount() == 0) {
            throw new InputException("the geometry has nothing as thick as its feature size, and so no mesh");
        }
        return mesh.build();
    }

    private void visit(Vector3i low, int size) {
        if (low.x >= lattice.cells(0) || low.y >= lattice.cells(1) || low.z >= lattice.cells(2)) {
            return;
        }
        double reach = 0.501 * size * Vector3d.length(lattice.pitch(0), lattice.pitch(1), lattice.pitch(2));
        if (Math.abs(depth(new Vector3d(low).add(size / 2.0, size / 2.0, size / 2.0))) > reach) {
            return;
        }
        if (size == 1) {
            meshCell(low);
            return;
        }
        CurrentWork.checkCancelled();
        if (mesh.triangleCount() > MOST_TRIANGLES) {
            throw new InputException("the geometry is too fine for a mesh, which would pass "
                    + MOST_TRIANGLES / 1_000_000 + " million triangles");
        }
        for (int eighth = 0; eighth < 8; eighth++) {
            visit(corner(low, eighth, size / 2), size / 2);
        }
    }

    private void meshCell(Vector3i low) {
        double[] depths = new double[8];
        Arrays.setAll(depths, corner -> depth(new Vector3d(corner(low, corner, 1))));
        Map<Vertex, Vertex> next = new LinkedHashMap<>();
        for (int[] face : FACES) {
            SampleLattice.link(
                    new double[] {depths[face[0]], depths[face[1]], depths[face[2]], depths[face[3]]},
                    () -> depth(new Vector3d(corner(low, face[0], 1).add(corner(low, face[2], 1))).div(2)),
                    (from, to) -> next.put(
                            onEdge(low, depths, face[from], face[(from + 1) % 4]),
                            onEdge(low, depths, face[to], face[(to + 1) % 4])));
        }
        while (!next.isEmpty()) {
            List<Vertex> loop = new ArrayList<>();
            for (Vertex at = next.keySet().iterator().next(); next.containsKey(at); at = next.remove(at)) {
                loop.add(at);
            }
            fill(loop);
        }
    }

    /** A diagonal of a longer loop could lie in a face of the cell, and be used next door too. */
    private void fill(List<Vertex> loop) {
        int hub = loop.get(0).index;
        if (loop.size() > 4) {
            Vector3d middle = new Vector3d();
            loop.forEach(vertex -> middle.add(vertex.position));
            hub = add(middle.div(loop.size())).index;
        }
        for (int at = 0; at < loop.size(); at++) {
            int from = loop.get(at).index;
            int to = loop.get((at + 1) % loop.size()).index;
            if (from != hub && to != hub) {
                mesh.addTriangle(hub, from, to, 0, Mesh.NO_FACE);
            }
        }
    }

    private Vertex onEdge(Vector3i low, double[] depths, int one, int other) {
        Vector3i from = corner(low, one & other, 1);
        int axis = Integer.numberOfTrailingZeros(one ^ other);
        long key = ((from.z * (lattice.cells(1) + 1L) + from.y) * (lattice.cells(0) + 1) + from.x) * 3 + axis;
        return onEdges.computeIfAbsent(key, any -> {
            Vector3d point = new Vector3d(from);
            double share = Precision.crossing(
                    at -> depth(point.setComponent(axis, from.get(axis) + at)),
                    depths[one & other],
                    depths[one | other]);
            return add(point.setComponent(axis, from.get(axis) + Math.max(MARGIN, Math.min(1 - MARGIN, share))));
        });
    }

    /** Positions count cells. */
    private Vertex add(Vector3dc at) {
        return new Vertex(
                mesh.addVertex(
                        lattice.coordinate(0, at.x()), lattice.coordinate(1, at.y()), lattice.coordinate(2, at.z())),
                at);
    }

    private double depth(Vector3dc at) {
        return lattice.depth(
                lattice.coordinate(0, at.x()), lattice.coordinate(1, at.y()), lattice.coordinate(2, at.z()));
    }

    private static Vector3i corner(Vector3i low, int corner, int size) {
        return new Vector3i(corner & 1, corner >> 1 & 1, corner >> 2).mul(size).add(low);
    }
}
