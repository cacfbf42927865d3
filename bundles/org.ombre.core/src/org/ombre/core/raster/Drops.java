package org.ombre.core.raster;

/** One layer of voxels, a byte each: {@link #OUTSIDE}, or the material's index plus 1. Void counts as a material. */
public final class Drops {
    public static final byte OUTSIDE = 0;
    /** Loops may read and write whole words past a row's end, up to this many bytes, and must leave them outside. */
    public static final int PADDING = 64;

    private static final byte[] BLANK = new byte[8192];

    private final int columns;
    private final int rows;
    private final int stride;
    private final byte[] voxels;

    public Drops(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        stride = (columns + 7 & ~7) + PADDING;
        voxels = new byte[stride * rows];
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** The array itself, for inner loops. */
    public byte[] voxels() {
        return voxels;
    }

    /** Where a row starts in {@link #voxels}. Row 0 is at the lowest y. */
    public int offset(int row) {
        return row * stride;
    }

    /** The material's index, or -1 outside. */
    public int material(int column, int row) {
        return voxels[offset(row) + column] - 1;
    }

    public void set(int column, int row, int material) {
        voxels[offset(row) + column] = (byte) (material + 1);
    }

    public void clear() {
        // Copying is several times quicker than Arrays.fill on Java 17.
        for (int at = 0; at < voxels.length; at += BLANK.length) {
            System.arraycopy(BLANK, 0, voxels, at, Math.min(BLANK.length, voxels.length - at));
        }
    }

    /** How many voxels each material has. */
    public long[] counts(int materialCount) {
        long[] counts = new long[materialCount];
        for (int at = 0; at < voxels.length; at += Long.BYTES) {
            long word = Words.get(voxels, at);
            for (int material = 0; material < materialCount && word != 0; material++) {
                counts[material] += Long.bitCount(Words.matching(word, material + 1));
            }
        }
        return counts;
    }
}
