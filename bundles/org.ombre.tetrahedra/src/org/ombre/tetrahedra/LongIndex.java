package org.ombre.tetrahedra;

import java.util.Arrays;

/** Numbers keys in the order of their first appearance, without an object for each. Not thread-safe while it grows. */
public final class LongIndex {
    private long[] keys = new long[64];
    /** Each holds a key's number plus one. */
    private int[] slots = new int[128];

    private int size;

    /** One key for two vertices in either order. */
    public static long pair(int a, int b) {
        return a < b ? (long) a << Integer.SIZE | b : (long) b << Integer.SIZE | a;
    }

    /** The lower (0) or the higher (1) vertex of a {@link #pair}. */
    public static int end(long pair, int end) {
        return (int) (end == 0 ? pair >>> Integer.SIZE : pair);
    }

    public int size() {
        return size;
    }

    public long key(int number) {
        return keys[number];
    }

    /** The key's number, or -1. */
    public int find(long key) {
        return slots[slotOf(key)] - 1;
    }

    /** The key's number, which is the former {@link #size} if the key is new. */
    public int add(long key) {
        int slot = slotOf(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        keys[size++] = key;
        slots[slot] = size;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            slots = new int[4 * size];
            for (int number = 0; number < size; number++) {
                slots[slotOf(keys[number])] = number + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key ^ key >>> 29) * 0x9E3779B97F4A7C15L >>> 33) & mask;
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = slot + 1 & mask;
        }
        return slot;
    }
}
