package org.ombre.importers.cad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.gmsh.MshFile;

/** Connected triangles of one Gmsh volume, wound alike. */
record Shell(int volume, List<CurvedTriangle> triangles) {
    Shell reversed() {
        return new Shell(
                volume, triangles.stream().map(CurvedTriangle::reversed).toList());
    }

    /** The flat triangles between the corners. */
    Mesh flat(MshFile msh) {
        MeshBuilder mesh = new MeshBuilder();
        Map<Integer, Integer> vertices = new HashMap<>();
        for (CurvedTriangle triangle : triangles) {
            int[] corners = new int[3];
            Arrays.setAll(
                    corners,
                    at -> vertices.computeIfAbsent(
                            triangle.corner(at),
                            node -> mesh.addVertex(
                                    msh.coordinate(node, 0), msh.coordinate(node, 1), msh.coordinate(node, 2))));
            mesh.addTriangle(corners[0], corners[1], corners[2], 0, triangle.face());
        }
        return mesh.build();
    }

    /** Splits a volume's triangles into shells, turning each to agree with its neighbours. Counts open edges too. */
    static List<Shell> of(int volume, List<CurvedTriangle> triangles, IntConsumer openEdges) {
        Map<Long, List<Integer>> users = new HashMap<>();
        for (int at = 0; at < 3 * triangles.size(); at++) {
            CurvedTriangle triangle = triangles.get(at / 3);
            users.computeIfAbsent(
                            CurvedTriangle.edgeKey(triangle.corner(at), triangle.corner(at + 1)),
                            key -> new ArrayList<>(2))
                    .add(at);
        }
        openEdges.accept((int)
                users.values().stream().filter(list -> list.size() % 2 != 0).count());
        List<Shell> shells = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int seed = 0; seed < triangles.size(); seed = seen.nextClearBit(seed)) {
            List<CurvedTriangle> found = new ArrayList<>(List.of(triangles.get(seed)));
            seen.set(seed);
            for (int at = 0; at < 3 * found.size(); at++) {
                int from = found.get(at / 3).corner(at);
                List<Integer> sides =
                        users.get(CurvedTriangle.edgeKey(from, found.get(at / 3).corner(at + 1)));
                for (int side : sides) {
                    if (sides.size() == 2 && !seen.get(side / 3)) {
                        seen.set(side / 3);
                        CurvedTriangle neighbour = triangles.get(side / 3);
                        found.add(neighbour.corner(side) == from ? neighbour.reversed() : neighbour);
                    }
                }
            }
            shells.add(new Shell(volume, found));
        }
        return shells;
    }
}
