package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.shape.FileHead;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.Importer;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;

/** Reads binary STL. */
public final class StlImporter implements Importer {
    @Override
    public boolean recognises(FileHead head) {
        return head.size() >= 84 && head.size() == 84 + 50L * head.bytes().getInt(80);
    }

    @Override
    public Imported read(Path file, Settings settings, Work work) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        MeshBuilder mesh = new MeshBuilder();
        for (int facet = 84; facet + 50 <= bytes.limit(); facet += 50) {
            int first = mesh.vertexCount();
            for (int at = facet + 12; at < facet + 48; at += 12) {
                mesh.addVertex(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8));
            }
            mesh.addTriangle(first, first + 1, first + 2, 0, Mesh.NO_FACE);
        }
        return new Imported(mesh.build(), null, List.of());
    }
}
