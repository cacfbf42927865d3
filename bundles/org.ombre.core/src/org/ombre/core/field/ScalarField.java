package org.ombre.core.field;

import java.util.function.ToDoubleFunction;
import org.ombre.geometry.Box;

/** A number at any point, such as a depth or a stress, which a {@link Profile} turns into a mix. Thread-safe. */
public interface ScalarField {
    double valueAt(double x, double y, double z);

    /** Bounds for all values in a patch, whose one channel holds samples of this field. */
    default Interval range(Patch patch) {
        return Interval.ALL;
    }

    /** Bounds for all values in a box. */
    default Interval range(Box box) {
        return Interval.ALL;
    }

    /**
     * About how much it changes in a millimetre, or 1 if that is more. A step in a mix is placed to a share of a voxel, and
     * this tells what error in the value that allows. Override it if the values can be small, as a strain's are.
     *
     * @since 1.2
     */
    default double slope() {
        return 1;
    }

    /** As {@link Field#isResolved}, with the tolerance in this field's unit. */
    default boolean isResolved(Patch patch, double tolerance) {
        return true;
    }

    /**
     * A new sampler with one channel, for one thread.
     *
     * @param tolerance the error allowed where the values lie in a given range; infinite where they do not matter
     */
    default RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
        return new Lattice(SmoothFitter.of(this, grid, tolerance));
    }

    /**
     * As {@link Field#turned}.
     *
     * @since 1.2
     */
    default ScalarField turned(Turn turn) {
        return new TurnedScalar(this, turn);
    }
}
