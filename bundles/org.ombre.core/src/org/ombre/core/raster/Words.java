package org.ombre.core.raster;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Works on eight voxels at a time, held in a long with the first voxel in the lowest byte. */
public final class Words {
    /** A 1 in every byte. */
    public static final long ONES = 0x0101010101010101L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long get(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    public static void set(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }

    /** A 1 in each byte that equals {@code value}, and 0 in the others. All bytes must be under 128. */
    public static long matching(long word, int value) {
        return (0x80 * ONES - (word ^ value * ONES)) >>> 7 & ONES;
    }
}
