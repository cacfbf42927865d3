package org.ombre.machines.raster.internal;

import java.util.Arrays;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Words;

/** One material's picture of a layer: lines from the top, padded to bytes, the leftmost pixel in the high bits, 0 white. */
final class Plane {
    /** Multiplying a word of flags by this gathers them in the top byte, the first flag highest. */
    private static final long GATHER = 0x8040201008040201L;

    private final Grid grid;
    private final Orientation orientation;
    private final boolean blackPrints;
    private final int bits;
    private final byte[] bytes;

    Plane(Grid grid, BitplaneSettings settings) {
        bits = settings.scale().bits();
        this.grid = grid;
        orientation = settings.orientation();
        blackPrints = settings.blackPrints();
        bytes = new byte[lineBytes() * grid.rows()];
    }

    Grid grid() {
        return grid;
    }

    int bits() {
        return bits;
    }

    int lineBytes() {
        return (grid.columns() * bits + 7) / 8;
    }

    byte[] bytes() {
        return bytes;
    }

    /** For 1 bit. */
    void fill(Drops drops, int material) {
        int width = lineBytes();
        int inversion = blackPrints ? 0 : 0xff;
        for (int line = 0; line < grid.rows(); line++) {
            int offset = drops.offset(orientation.row(line, grid.rows()));
            for (int at = 0; at < width; at++) {
                long flags = Words.matching(Words.get(drops.voxels(), offset + Long.BYTES * at), material + 1);
                bytes[line * width + at] = (byte) (flags * GATHER >>> 56 ^ inversion);
            }
        }
    }

    /** Returns the sum of the pixels' levels. */
    long fill(LevelLayer layer, int material) {
        Arrays.fill(bytes, (byte) (blackPrints ? 0 : 0xff));
        byte[] levels = new byte[grid.columns()];
        long sum = 0;
        for (int line = 0; line < grid.rows(); line++) {
            layer.levels(orientation.row(line, grid.rows()), material, levels);
            int start = line * lineBytes();
            for (int column = 0; column < levels.length; column++) {
                int level = levels[orientation.flipX() ? levels.length - 1 - column : column];
                bytes[start + (column * bits >> 3)] ^= level << Byte.SIZE - bits - (column * bits & 7);
                sum += level;
            }
        }
        return sum;
    }
}
