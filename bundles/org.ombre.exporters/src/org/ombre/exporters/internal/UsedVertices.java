package org.ombre.exporters.internal;

import org.ombre.geometry.Mesh;
import org.ombre.tetrahedra.LongIndex;

/** Numbers the vertices that a mesh's triangles use. */
final class UsedVertices {
    private UsedVertices() {}

    static LongIndex of(Mesh mesh) {
        LongIndex used = new LongIndex();
        for (int at = 0; at < 3 * mesh.triangleCount(); at++) {
            used.add(mesh.vertex(at / 3, at % 3));
        }
        return used;
    }
}
