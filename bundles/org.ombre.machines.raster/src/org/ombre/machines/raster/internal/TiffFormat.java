package org.ombre.machines.raster.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.ombre.core.field.Grid;

/** A baseline TIFF of one strip, in which 0 is white. */
final class TiffFormat {
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int RATIONAL = 5;
    private static final int PACK_BITS = 32773;
    private static final int ENTRIES = 12;
    private static final int RESOLUTIONS_AT = 8 + 2 + 12 * ENTRIES + 4;
    private static final int STRIP_AT = RESOLUTIONS_AT + 16;
    private static final int MAX_RUN = 128;

    private TiffFormat() {}

    static byte[] encode(Plane plane, boolean isPacked) {
        Grid grid = plane.grid();
        byte[] strip = isPacked ? packed(plane) : plane.bytes();
        ByteBuffer file = ByteBuffer.allocate(STRIP_AT + strip.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'I').put((byte) 'I').putShort((short) 42).putInt(8).putShort((short) ENTRIES);
        entry(file, 256, LONG, grid.columns());
        entry(file, 257, LONG, grid.rows());
        entry(file, 258, SHORT, plane.bits()); // Bits a sample.
        entry(file, 259, SHORT, isPacked ? PACK_BITS : 1);
        entry(file, 262, SHORT, 0); // White is zero.
        entry(file, 273, LONG, STRIP_AT);
        entry(file, 277, SHORT, 1); // Samples a pixel.
        entry(file, 278, LONG, grid.rows());
        entry(file, 279, LONG, strip.length);
        entry(file, 282, RATIONAL, RESOLUTIONS_AT);
        entry(file, 283, RATIONAL, RESOLUTIONS_AT + 8);
        entry(file, 296, SHORT, 2); // Resolutions are in dots an inch.
        file.putInt(0);
        for (int axis = 0; axis < 2; axis++) {
            file.putInt((int) Math.round(25.4 / grid.pitch(axis) * 1000)).putInt(1000);
        }
        return file.put(strip).array();
    }

    private static void entry(ByteBuffer file, int tag, int type, int value) {
        file.putShort((short) tag).putShort((short) type).putInt(1).putInt(value);
    }

    /** PackBits, line by line. */
    private static byte[] packed(Plane plane) {
        byte[] bytes = plane.bytes();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int at = 0; at < bytes.length; ) {
            int limit = Math.min(at + MAX_RUN, (at / plane.lineBytes() + 1) * plane.lineBytes());
            int end = at + 1;
            if (startsRun(bytes, at, limit)) {
                while (end < limit && bytes[end] == bytes[at]) {
                    end++;
                }
                out.write(1 - (end - at));
                out.write(bytes[at]);
            } else {
                while (end < limit && !startsRun(bytes, end, limit)) {
                    end++;
                }
                out.write(end - at - 1);
                out.write(bytes, at, end - at);
            }
            at = end;
        }
        return out.toByteArray();
    }

    private static boolean startsRun(byte[] bytes, int at, int limit) {
        return at + 2 < limit && bytes[at] == bytes[at + 1] && bytes[at] == bytes[at + 2];
    }
}
