package org.ombre.machines.raster.internal;

import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Words;

/**
 * The Adler-32 of a PNG's unfiltered RGBA lines, from the voxels. The checksum is linear in the bytes, so it needs only
 * each material's count in a line and the sum of its columns.
 */
final class VoxelChecksum {
    private static final int MODULUS = 65521;
    /** Multiplying a word of flags by this leaves the sum of their byte positions in the top byte. */
    private static final long POSITIONS = 0x0001020304050607L;

    private final int[] palette;
    private final long[] counts;
    private long sum = 1;
    private long weighted;

    VoxelChecksum(int[] palette) {
        this.palette = palette;
        counts = new long[palette.length - 1];
    }

    void addLine(byte[] voxels, int offset, int columns) {
        weighted += (4L * columns + 1) * sum;
        long outside = columns;
        long outsideColumns = (long) columns * (columns - 1) / 2;
        int words = (columns + Long.BYTES - 1) / Long.BYTES;
        for (int value = 1; value < palette.length; value++) {
            long count = 0;
            long runningCounts = 0;
            long withinWords = 0;
            for (int word = 0; word < words; word++) {
                long flags = Words.matching(Words.get(voxels, offset + Long.BYTES * word), value);
                count += Long.bitCount(flags);
                runningCounts += count;
                withinWords += flags * POSITIONS >>> 56;
            }
            long columnSum = Long.BYTES * (count * words - runningCounts) + withinWords;
            add(palette[value], count, count * (columns - 1) - columnSum);
            counts[value - 1] += count;
            outside -= count;
            outsideColumns -= columnSum;
        }
        add(palette[Drops.OUTSIDE], outside, outside * (columns - 1) - outsideColumns);
        sum %= MODULUS;
        weighted %= MODULUS;
    }

    int adler32() {
        return (int) (weighted << 16 | sum);
    }

    long[] counts() {
        return counts;
    }

    /** @param following the number of pixels after each of them in the line, summed */
    private void add(int rgba, long count, long following) {
        for (int channel = 0; channel < 4; channel++) {
            int level = rgba >>> 8 * channel & 0xff;
            sum += level * count;
            weighted += level * (4 * following + (channel + 1) * count);
        }
    }
}
