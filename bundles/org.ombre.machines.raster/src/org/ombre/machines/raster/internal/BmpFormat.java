package org.ombre.machines.raster.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.ombre.core.field.Grid;

/** A 1-bit BMP. Index 0 is black, since some drive electronics ignore the palette and assume that. */
final class BmpFormat {
    private static final int DATA_AT = 62;

    private BmpFormat() {}

    static byte[] encode(Plane plane) {
        Grid grid = plane.grid();
        int stride = plane.lineBytes() + 3 & ~3;
        int size = stride * grid.rows();
        ByteBuffer file = ByteBuffer.allocate(DATA_AT + size).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'B').put((byte) 'M').putInt(DATA_AT + size).putInt(0).putInt(DATA_AT);
        file.putInt(40)
                .putInt(grid.columns())
                .putInt(grid.rows())
                .putShort((short) 1)
                .putShort((short) 1);
        file.putInt(0)
                .putInt(size)
                .putInt((int) Math.round(1000 / grid.pitchX()))
                .putInt((int) Math.round(1000 / grid.pitchY()));
        file.putInt(2).putInt(0).putInt(0x000000).putInt(0xffffff);
        for (int line = 0; line < grid.rows(); line++) {
            file.position(DATA_AT + (grid.rows() - 1 - line) * stride);
            for (int at = 0; at < plane.lineBytes(); at++) {
                file.put((byte) ~plane.bytes()[line * plane.lineBytes() + at]);
            }
        }
        return file.array();
    }
}
