package org.ombre.machines.raster.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.ombre.core.field.Grid;

/** A BMP of 1 or 4 bits. Index 0 is black, since some drive electronics ignore the palette and assume that. */
final class BmpFormat {
    private static final int PALETTE_AT = 54;

    private BmpFormat() {}

    static byte[] encode(Plane plane) {
        Grid grid = plane.grid();
        int greys = 1 << plane.bits();
        int dataAt = PALETTE_AT + 4 * greys;
        int stride = plane.lineBytes() + 3 & ~3;
        int size = stride * grid.rows();
        ByteBuffer file = ByteBuffer.allocate(dataAt + size).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'B').put((byte) 'M').putInt(dataAt + size).putInt(0).putInt(dataAt);
        file.putInt(40)
                .putInt(grid.columns())
                .putInt(grid.rows())
                .putShort((short) 1)
                .putShort((short) plane.bits());
        file.putInt(0)
                .putInt(size)
                .putInt((int) Math.round(1000 / grid.pitchX()))
                .putInt((int) Math.round(1000 / grid.pitchY()));
        file.putInt(greys).putInt(0);
        for (int grey = 0; grey < greys; grey++) {
            file.putInt(0xffffff / (greys - 1) * grey);
        }
        for (int line = 0; line < grid.rows(); line++) {
            file.position(dataAt + (grid.rows() - 1 - line) * stride);
            for (int at = 0; at < plane.lineBytes(); at++) {
                file.put((byte) ~plane.bytes()[line * plane.lineBytes() + at]);
            }
        }
        return file.array();
    }
}
