package org.ombre.machines.raster.internal;

import java.util.Arrays;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Words;

/**
 * The Adler-32 of a PNG's unfiltered RGBA lines, from the voxels. The checksum is linear in the bytes, so it needs only
 * each material's count in a line and the sum of its columns.
 */
final class VoxelChecksum {
    private static final int MODULUS = 65521;
    /** The columns after which an ordered dither repeats. Copies of a block are counted with it. */
    private static final int BLOCK = 64;

    private final int[] palette;
    private final long[] counts;
    private final long[] lineCounts;
    private final long[] columnSums;
    private long sum = 1;
    private long weighted;

    VoxelChecksum(int[] palette) {
        this.palette = palette;
        counts = new long[palette.length - 1];
        lineCounts = new long[counts.length];
        columnSums = new long[counts.length];
    }

    void addLine(byte[] voxels, int offset, int columns) {
        weighted += (4L * columns + 1) * sum;
        Arrays.fill(lineCounts, 0);
        Arrays.fill(columnSums, 0);
        for (int column = 0; column < columns; ) {
            int at = offset + column;
            int blocks = 1;
            if (column + 2 * BLOCK <= columns && Words.get(voxels, at) == Words.get(voxels, at + BLOCK)) {
                int same = Arrays.mismatch(voxels, at, offset + columns - BLOCK, voxels, at + BLOCK, offset + columns);
                blocks += (same < 0 ? columns - column - BLOCK : same) / BLOCK;
            }
            addBlocks(voxels, at, column, blocks);
            column += BLOCK * blocks;
        }
        long outside = columns;
        long outsideColumns = (long) columns * (columns - 1) / 2;
        for (int material = 0; material < counts.length; material++) {
            long count = lineCounts[material];
            add(palette[material + 1], count, count * (columns - 1) - columnSums[material]);
            counts[material] += count;
            outside -= count;
            outsideColumns -= columnSums[material];
        }
        add(palette[Drops.OUTSIDE], outside, outside * (columns - 1) - outsideColumns);
        sum %= MODULUS;
        weighted %= MODULUS;
    }

    /** Adds a block and its copies. The last block of a line reaches into the padding, which is outside. */
    private void addBlocks(byte[] voxels, int at, int column, long blocks) {
        for (int material = 0; material < counts.length; material++) {
            // One bit for each voxel: its word is the bit's place in the byte, and its place in the word is the byte.
            long bits = flags(voxels, at, 0, material)
                    | flags(voxels, at, 2, material)
                    | flags(voxels, at, 4, material)
                    | flags(voxels, at, 6, material);
            long count = Long.bitCount(bits);
            long within = Long.bitCount(bits & 0xff00ff00ff00ff00L)
                    + 2 * Long.bitCount(bits & 0xffff0000ffff0000L)
                    + 4 * Long.bitCount(bits & 0xffffffff00000000L)
                    + 8 * Long.bitCount(bits & 0xaa * Words.ONES)
                    + 16 * Long.bitCount(bits & 0xcc * Words.ONES)
                    + 32 * Long.bitCount(bits & 0xf0 * Words.ONES);
            lineCounts[material] += count * blocks;
            columnSums[material] += blocks * (within + count * (column + BLOCK / 2 * (blocks - 1)));
        }
    }

    /** Of two words. */
    private static long flags(byte[] voxels, int block, int word, int material) {
        int at = block + Long.BYTES * word;
        return Words.matching(Words.get(voxels, at), material + 1) << word
                | Words.matching(Words.get(voxels, at + Long.BYTES), material + 1) << word + 1;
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
