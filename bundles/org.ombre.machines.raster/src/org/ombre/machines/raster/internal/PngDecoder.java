package org.ombre.machines.raster.internal;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.ombre.core.InputException;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Colors;
import org.ombre.core.raster.Drops;

/**
 * Reads a slice back into drops, line by line, with the JDK's inflater and so independently of the encoder. It takes any
 * 32-bit RGBA PNG without interlacing, which is what the printer's utility takes. One for each thread.
 */
final class PngDecoder {
    private static final VarHandle PIXELS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final int IHDR = 0x49484452;
    private static final int IDAT = 0x49444154;
    private static final int IEND = 0x49454e44;
    /** Depth 8, colour type 6, and the standard compression and filters. */
    private static final int RGBA_FORM = 0x08060000;

    private static final int PIXEL = 4;
    /** Ordered dithers repeat after this many columns, and a repeat need not be looked up again. */
    private static final int PERIOD = 64;

    private final int[] palette;
    private final Orientation orientation;
    private final Drops drops;
    private final byte[][] lines;

    PngDecoder(Grid grid, int[] palette, Orientation orientation) {
        this.palette = palette;
        this.orientation = orientation;
        drops = new Drops(grid.columns(), grid.rows());
        lines = new byte[2][1 + PIXEL * grid.columns()];
    }

    /** The result is good until the next call. */
    Drops read(Path file) throws IOException {
        Inflater inflater = new Inflater();
        try {
            if (Files.size(file) > 2L * lines[0].length * drops.rows() + (1 << 20)) {
                throw new InputException("it is too large for a slice of this job");
            }
            inflater.setInput(imageData(ByteBuffer.wrap(Files.readAllBytes(file))));
            Arrays.fill(lines[1], (byte) 0);
            for (int line = 0; line < drops.rows(); line++) {
                byte[] bytes = lines[line & 1];
                if (inflater.inflate(bytes) < bytes.length) {
                    throw new InputException("the picture ends at row " + line);
                }
                PngFilters.undo(bytes, lines[~line & 1], PIXEL);
                lookUp(bytes, line);
            }
            if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
                throw new InputException("its data does not end with its last row");
            }
            return drops;
        } catch (DataFormatException e) {
            throw new InputException(file.getFileName() + ": its compressed data is damaged", e);
        } catch (InputException e) {
            throw e.in(String.valueOf(file.getFileName()));
        } finally {
            inflater.end();
        }
    }

    /** Checks every chunk, and returns the IDAT chunks joined. */
    private ByteBuffer imageData(ByteBuffer file) {
        if (file.remaining() < Long.BYTES || file.getLong() != SIGNATURE) {
            throw new InputException("it is not a PNG file");
        }
        ByteBuffer data = ByteBuffer.allocate(file.remaining());
        for (int type = 0; type != IEND; ) {
            int length = file.remaining() < 12 ? -1 : file.getInt();
            if (length < 0 || length > file.remaining() - 8) {
                throw new InputException("the file is cut off");
            }
            CRC32 crc = new CRC32();
            crc.update(file.array(), file.position(), length + 4);
            boolean isFirst = type == 0;
            type = file.getInt();
            ByteBuffer chunk = file.slice(file.position(), length);
            if (file.position(file.position() + length).getInt() != (int) crc.getValue()) {
                throw new InputException("a chunk is damaged");
            }
            if (isFirst) {
                checkHeader(type, chunk);
            } else if (type == IDAT) {
                data.put(chunk);
            }
        }
        return data.flip();
    }

    private void checkHeader(int type, ByteBuffer header) {
        if (type != IHDR || header.remaining() != 13 || header.getInt(8) != RGBA_FORM || header.get(12) != 0) {
            throw new InputException("it is not 32-bit RGBA without interlacing");
        }
        if (header.getInt(0) != drops.columns() || header.getInt(4) != drops.rows()) {
            throw new InputException("it has " + header.getInt(0) + " x " + header.getInt(4) + " pixels, and the job "
                    + drops.columns() + " x " + drops.rows());
        }
    }

    private void lookUp(byte[] bytes, int line) {
        byte[] voxels = drops.voxels();
        int offset = drops.offset(orientation.row(line, drops.rows()));
        for (int from = 0; from < drops.columns(); from += PERIOD) {
            int count = Math.min(PERIOD, drops.columns() - from);
            int at = 1 + PIXEL * from;
            int before = at - PIXEL * PERIOD;
            if (from > 0 && Arrays.equals(bytes, at, at + PIXEL * count, bytes, before, before + PIXEL * count)) {
                System.arraycopy(voxels, offset + from - PERIOD, voxels, offset + from, count);
                continue;
            }
            for (int column = from; column < from + count; column++) {
                voxels[offset + column] = valueOf((int) PIXELS.get(bytes, 1 + PIXEL * column), column, line);
            }
        }
    }

    /** Tries every colour without branching, since a dithered line would defeat the branch predictor. */
    private byte valueOf(int rgba, int column, int line) {
        int found = -1;
        for (int value = palette.length - 1; value >= 0; value--) {
            int difference = palette[value] ^ rgba;
            int differs = (difference | -difference) >> 31;
            found = found & differs | value & ~differs;
        }
        if (found < 0) {
            throw new InputException("column " + column + " of row " + line + " has the colour "
                    + Colors.format(rgba >>> 8) + " with alpha " + (rgba & 0xff) + ", which is no resin's");
        }
        return (byte) found;
    }
}
