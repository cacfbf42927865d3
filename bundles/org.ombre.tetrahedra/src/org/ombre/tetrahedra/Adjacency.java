package org.ombre.tetrahedra;

import java.util.Arrays;

/** Finds which elements share faces and edges. */
final class Adjacency {
    private Adjacency() {}

    record Edges(LongIndex ends, int[] ofElements) {}

    static Edges edges(TetMesh mesh) {
        LongIndex ends = new LongIndex();
        int[] numbers = new int[6 * mesh.elementCount()];
        Arrays.setAll(
                numbers,
                at -> ends.add(LongIndex.pair(
                        mesh.vertex(at / 6, TetMesh.edgeCorner(at % 6, 0)),
                        mesh.vertex(at / 6, TetMesh.edgeCorner(at % 6, 1)))));
        return new Edges(ends, numbers);
    }

    /** Each face is chained to its lowest vertex until its twin turns up, so the chains stay short. */
    static int[] neighbours(TetMesh mesh) {
        int[] neighbours = new int[4 * mesh.elementCount()];
        int[] next = new int[neighbours.length];
        long[] others = new long[neighbours.length];
        int[] first = new int[mesh.vertexCount()];
        Arrays.fill(neighbours, TetMesh.NONE);
        Arrays.fill(first, -1);
        for (int face = 0; face < neighbours.length; face++) {
            int a = mesh.vertex(face / 4, face + 1 & 3);
            int b = mesh.vertex(face / 4, face + 2 & 3);
            int c = mesh.vertex(face / 4, face + 3 & 3);
            int lowest = Math.min(a, Math.min(b, c));
            others[face] = LongIndex.pair(a == lowest ? c : a, b == lowest ? c : b);
            int before = -1;
            int twin = first[lowest];
            while (twin >= 0 && others[twin] != others[face]) {
                before = twin;
                twin = next[twin];
            }
            if (twin < 0) {
                next[face] = first[lowest];
                first[lowest] = face;
                continue;
            }
            neighbours[face] = twin / 4;
            neighbours[twin] = face / 4;
            if (before < 0) {
                first[lowest] = next[twin];
            } else {
                next[before] = next[twin];
            }
        }
        return neighbours;
    }
}
