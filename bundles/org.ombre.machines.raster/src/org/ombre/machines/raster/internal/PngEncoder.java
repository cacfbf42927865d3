package org.ombre.machines.raster.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;

/**
 * Writes drops as a 32-bit RGBA PNG without ever making the RGBA picture: both the compression and its checksum work on
 * the voxel bytes. A general compressor would take several times as long as the rest of a build. One for each thread.
 */
final class PngEncoder {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte BIT_DEPTH = 8;
    private static final byte RGBA = 6;
    private static final byte PER_METRE = 1;

    private final Grid grid;
    private final int[] palette;
    private final Orientation orientation;
    private final DeflateWriter deflate = new DeflateWriter();
    private final VoxelMatcher matcher;

    /** @param palette RGBA for each value of a voxel */
    PngEncoder(Grid grid, int[] palette, Orientation orientation) {
        this.grid = grid;
        this.palette = palette;
        this.orientation = orientation;
        matcher = new VoxelMatcher(palette, deflate);
    }

    /** Returns how many voxels each material has, which the checksum needs anyway. */
    long[] write(Drops drops, OutputStream out) throws IOException {
        VoxelChecksum checksum = new VoxelChecksum(palette);
        deflate.start();
        matcher.start(drops);
        for (int line = 0; line < drops.rows(); line++) {
            int offset = drops.offset(orientation.row(line, drops.rows()));
            matcher.addLine(offset);
            checksum.addLine(drops.voxels(), offset, drops.columns());
        }
        ByteBuffer data = deflate.finish(checksum.adler32());
        out.write(SIGNATURE);
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(drops.columns())
                        .putInt(drops.rows())
                        .put(BIT_DEPTH)
                        .put(RGBA)
                        .rewind());
        chunk(
                out,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt((int) Math.round(1000 / grid.pitchX()))
                        .putInt((int) Math.round(1000 / grid.pitchY()))
                        .put(PER_METRE)
                        .rewind());
        chunk(out, "IDAT", data);
        chunk(out, "IEND", ByteBuffer.allocate(0));
        return checksum.counts();
    }

    private static void chunk(OutputStream out, String type, ByteBuffer data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data.array(), 0, data.limit());
        out.write(ByteBuffer.allocate(8).putInt(data.limit()).put(name).array());
        out.write(data.array(), 0, data.limit());
        out.write(ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
    }
}
