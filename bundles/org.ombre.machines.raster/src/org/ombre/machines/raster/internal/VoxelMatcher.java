package org.ombre.machines.raster.internal;

import java.util.Arrays;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Words;

/**
 * Finds the repeats in a layer for Deflate, comparing eight voxels at a time.
 *
 * <p>At each place it tries the voxels 64 columns back, where an ordered dither repeats, and the last place that began
 * with the same eight voxels. Failing those it tries three voxels, then one, then spells out the pixel.
 */
final class VoxelMatcher {
    private static final int PIXEL = 4;
    private static final int PERIOD = 64;
    private static final int HASH_BITS = 12;
    private static final long HASH = 0x9e3779b97f4a7c15L;
    private static final int SHORT = 3;
    private static final long SHORT_MASK = (1L << 8 * SHORT) - 1;
    /** As the place of what has not been seen: out of reach from anywhere. */
    private static final long NOWHERE = -2 * DeflateWriter.WINDOW;

    private final int[] palette;
    private final DeflateWriter out;

    /** Three tables in one: by eight voxels, by three, and by one. Each entry has a place in the RGBA stream... */
    private final long[] places = new long[(2 << HASH_BITS) + 128];
    /** ...the index of that voxel, and the index at which its line ends. */
    private final int[] indices = new int[2 * places.length];

    private byte[] voxels = {};
    private int columns;
    private long lineStart;
    private int lineEnd;
    private int bestLength;
    private int bestDistance;

    VoxelMatcher(int[] palette, DeflateWriter out) {
        this.palette = palette;
        this.out = out;
    }

    void start(Drops drops) {
        voxels = drops.voxels();
        columns = drops.columns();
        lineStart = 0;
        Arrays.fill(places, NOWHERE);
    }

    void addLine(int offset) {
        out.literal(0); // The filter type: none.
        lineEnd = offset + columns;
        for (int at = offset; at < lineEnd; at += bestLength) {
            long word = Words.get(voxels, at);
            long place = lineStart + 1 + PIXEL * (at - offset);
            bestLength = 0;
            if (at - offset >= PERIOD && Words.get(voxels, at - PERIOD) == word) {
                bestLength = common(at - PERIOD, at, lineEnd - at);
                bestDistance = PIXEL * PERIOD;
            }
            if (bestLength < PERIOD) {
                tryEntry((int) (word * HASH >>> -HASH_BITS), at, place);
            }
            if (bestLength < SHORT) {
                tryEntry((1 << HASH_BITS) + (int) ((word & SHORT_MASK) * HASH >>> -HASH_BITS), at, place);
            }
            if (bestLength == 0) {
                tryEntry((2 << HASH_BITS) + voxels[at], at, place);
            }
            if (bestLength > 0) {
                out.match(PIXEL * bestLength, bestDistance);
            } else {
                bestLength = 1;
                for (int shift = 24; shift >= 0; shift -= 8) {
                    out.literal(palette[voxels[at]] >>> shift & 0xff);
                }
            }
        }
        lineStart += 1 + PIXEL * columns;
    }

    /** Takes the entry's match if it is the longest so far, and makes the entry point here. */
    private void tryEntry(int entry, int at, long place) {
        long distance = place - places[entry];
        if (distance <= DeflateWriter.WINDOW) {
            int source = indices[2 * entry];
            int length = common(source, at, Math.min(lineEnd - at, indices[2 * entry + 1] - source));
            if (length > bestLength) {
                bestLength = length;
                bestDistance = (int) distance;
            }
        }
        places[entry] = place;
        indices[2 * entry] = at;
        indices[2 * entry + 1] = lineEnd;
    }

    private int common(int first, int second, int limit) {
        for (int length = 0; length < limit; length += Long.BYTES) {
            if (length == PERIOD) {
                int more =
                        Arrays.mismatch(voxels, first + length, first + limit, voxels, second + length, second + limit);
                return more < 0 ? limit : length + more;
            }
            long difference = Words.get(voxels, first + length) ^ Words.get(voxels, second + length);
            if (difference != 0) {
                return Math.min(limit, length + (Long.numberOfTrailingZeros(difference) >>> 3));
            }
        }
        return limit;
    }
}
