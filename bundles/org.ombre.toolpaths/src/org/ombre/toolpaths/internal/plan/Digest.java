package org.ombre.toolpaths.internal.plan;

import java.util.HexFormat;

/** A 64-bit hash of a row of numbers. It guards against accidents, not forgery. */
public final class Digest {
    /** Finer than any digit that is printed, and far coarser than the noise of arithmetic. */
    private static final double STEPS = 1e9;

    private Digest() {}

    /** Goes on with a number, rounded to nine places. */
    public static long with(long digest, double value) {
        return join(digest, (long) Math.rint(value * STEPS));
    }

    public static long with(long digest, double[] values) {
        long all = digest;
        for (double value : values) {
            all = with(all, value);
        }
        return all;
    }

    /** Goes on with any bits. Each step can be undone, so a change of one value always changes the result. */
    public static long join(long digest, long bits) {
        long mixed = (digest ^ bits) * 0x9e3779b97f4a7c15L + 1;
        mixed = (mixed ^ mixed >>> 32) * 0xbf58476d1ce4e5b9L;
        return mixed ^ mixed >>> 29;
    }

    static String text(long digest) {
        return HexFormat.of().toHexDigits(digest);
    }
}
