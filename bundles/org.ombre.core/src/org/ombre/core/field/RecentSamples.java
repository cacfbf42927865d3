package org.ombre.core.field;

/**
 * A field's values at the voxels that were sampled last, since neighbouring cells share more than half of theirs. A new
 * sample may displace any other. The table grows with what a slab of cells needs, so each of a tray's many parts takes little.
 */
final class RecentSamples {
    private static final int MAX_VALUES = 1 << 19;
    private static final int FIRST_SLOTS = 64;
    private static final long HASH = 0x9e3779b97f4a7c15L;

    private final int channels;
    /** For each slot: the voxel's key, or 0, and then its values. */
    private long[] table;

    private int slots = FIRST_SLOTS;
    private int addedInSlab;

    RecentSamples(int channels) {
        this.channels = channels;
        table = new long[slots * (1 + channels)];
    }

    static long key(int column, int row, int layer) {
        return 1 + column + ((long) row << 21) + ((long) layer << 42);
    }

    void beginSlab() {
        addedInSlab = 0;
    }

    /** Copies the voxel's values to {@code out[first]} onward, if they are known. */
    boolean recall(long key, double[] out, int first) {
        int at = place(key);
        if (table[at] != key) {
            return false;
        }
        for (int channel = 0; channel < channels; channel++) {
            out[first + channel] = Double.longBitsToDouble(table[at + 1 + channel]);
        }
        return true;
    }

    void add(long key, double[] values) {
        if (++addedInSlab > slots / 2 && 2 * slots * channels <= MAX_VALUES) {
            grow();
        }
        int at = place(key);
        table[at] = key;
        for (int channel = 0; channel < channels; channel++) {
            table[at + 1 + channel] = Double.doubleToRawLongBits(values[channel]);
        }
    }

    private void grow() {
        long[] old = table;
        slots *= 2;
        table = new long[2 * old.length];
        for (int at = 0; at < old.length; at += 1 + channels) {
            if (old[at] != 0) {
                System.arraycopy(old, at, table, place(old[at]), 1 + channels);
            }
        }
    }

    private int place(long key) {
        return (int) (key * HASH >>> Long.numberOfLeadingZeros(slots - 1L)) * (1 + channels);
    }
}
