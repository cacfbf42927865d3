package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.Limits;
import org.ombre.core.shape.FileHead;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;

/** Binary STL: 80 bytes of any text, a count, and 50 bytes for each triangle. */
final class BinaryStl {
    private static final int HEADER = 84;
    private static final int RECORD = 50;
    private static final int RECORDS_AT_ONCE = 2048;

    private BinaryStl() {}

    static boolean isExact(FileHead head) {
        return head.size() >= HEADER && head.size() == HEADER + RECORD * statedCount(head);
    }

    /** Whether the file could be binary STL with a little padding at its end. */
    static boolean isPlausible(FileHead head) {
        if (head.size() < HEADER + RECORD || head.isZip()) {
            return false;
        }
        ByteBuffer bytes = head.bytes();
        double normal =
                new Vector3d(bytes.getFloat(HEADER), bytes.getFloat(HEADER + 4), bytes.getFloat(HEADER + 8)).length();
        long padding = head.size() - HEADER - RECORD * statedCount(head);
        return statedCount(head) >= 4
                && padding >= 0
                && padding <= 4096
                && (normal == 0 || Math.abs(normal - 1) < 0.01);
    }

    static Mesh read(FileHead head, Work work) throws IOException {
        if (head.size() < HEADER) {
            throw new InputException(
                    "byte " + head.size() + ": the file ends inside the header; it is cut off, or not STL");
        }
        long stated = statedCount(head);
        long present = (head.size() - HEADER) / RECORD;
        if (stated != present && (head.size() - HEADER) % RECORD == 0) {
            // Some writers never fill in the count. A closed surface shows that nothing is missing.
            Mesh all = triangles(head.file(), present, work);
            if (stated == 0 || Closure.isClosed(all)) {
                work.warn("the header announces " + stated + " triangles, but the file holds " + present
                        + "; these were read");
                return finite(all);
            }
        }
        if (stated > present) {
            throw new InputException("byte " + head.size() + ": the file ends after " + present + " of the " + stated
                    + " triangles that its header announces; it is cut off, or not STL");
        }
        if (present > stated) {
            work.warn((head.size() - HEADER - RECORD * stated) + " bytes after the last triangle were ignored");
        }
        return finite(triangles(head.file(), stated, work));
    }

    private static long statedCount(FileHead head) {
        return Integer.toUnsignedLong(head.bytes().getInt(HEADER - 4));
    }

    private static Mesh triangles(Path file, long count, Work work) throws IOException {
        Limits.TRIANGLES.check(count);
        Limits.VERTICES.check(3 * count);
        MeshBuilder mesh = new MeshBuilder();
        byte[] block = new byte[RECORD * RECORDS_AT_ONCE];
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(HEADER);
            for (long left = count; left > 0; left -= RECORDS_AT_ONCE) {
                work.checkCancelled();
                int length = RECORD * (int) Math.min(left, RECORDS_AT_ONCE);
                if (in.readNBytes(block, 0, length) < length) {
                    throw new InputException("the file shrank while it was read");
                }
                for (int at = 0; at < length; at += RECORD) {
                    mesh.addTriangle(
                            vertex(block, at + 12, mesh),
                            vertex(block, at + 24, mesh),
                            vertex(block, at + 36, mesh),
                            0,
                            Mesh.NO_FACE);
                }
            }
        }
        return mesh.build();
    }

    private static int vertex(byte[] block, int at, MeshBuilder mesh) {
        return mesh.addVertex(real(block, at), real(block, at + 4), real(block, at + 8));
    }

    /** Until it is compiled, a byte buffer costs several calls more for each number. */
    private static float real(byte[] block, int at) {
        return Float.intBitsToFloat(
                block[at] & 0xff | (block[at + 1] & 0xff) << 8 | (block[at + 2] & 0xff) << 16 | block[at + 3] << 24);
    }

    private static Mesh finite(Mesh mesh) {
        if (!Double.isFinite(mesh.bounds().diagonal())) {
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                if (!Double.isFinite(
                        mesh.coordinate(vertex, 0) + mesh.coordinate(vertex, 1) + mesh.coordinate(vertex, 2))) {
                    throw new InputException("triangle " + (vertex / 3 + 1) + ": a coordinate is not a finite number");
                }
            }
        }
        return mesh;
    }
}
