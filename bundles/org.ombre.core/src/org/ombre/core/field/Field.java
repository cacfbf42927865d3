package org.ombre.core.field;

import org.ombre.geometry.Box;

/**
 * The volume fractions of a design's materials at any point: each at least 0, summing to 1. Immutable and thread-safe.
 * A field is defined outside its part too, where it should continue smoothly.
 *
 * <p>Only the first two methods are required. The others make a field fast, and safe to interpolate.
 */
public interface Field {
    /** The most by which a fraction from {@link #rows} may differ from {@link #fractionsAt}. */
    double TOLERANCE = 0.005;

    int materialCount();

    /** Fills the first {@link #materialCount} entries of {@code fractions}, in the design's order of materials. */
    void fractionsAt(double x, double y, double z, double[] fractions);

    /** True only if the field is certainly the same throughout the box. */
    default boolean isConstant(Box box) {
        return false;
    }

    /**
     * Asked when a patch's samples look smooth. Return false if a feature could hide between them, and the patch is
     * split. Without it, features under 64 voxels in x, 32 in y and 32 in z can be missed.
     */
    default boolean isResolved(Patch patch, double tolerance) {
        return true;
    }

    /** A new sampler, for one thread, with one channel for each material. By default it uses an adaptive lattice. */
    default RowSampler rows(Grid grid) {
        return new Lattice(SmoothFitter.of(this, grid));
    }

    /**
     * This field, turned about the origin; call it through {@link Turn#of}. The default finds its rows with the adaptive
     * lattice, so a field that has {@link #rows} of its own should override this too.
     *
     * @since 1.2
     */
    default Field turned(Turn turn) {
        return new TurnedField(this, turn);
    }
}
