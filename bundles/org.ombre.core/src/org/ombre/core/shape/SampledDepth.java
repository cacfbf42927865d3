package org.ombre.core.shape;

import org.ombre.core.field.Interval;
import org.ombre.core.field.Patch;
import org.ombre.core.field.ScalarField;
import org.ombre.core.field.Turn;
import org.ombre.geometry.Box;

/** The depth of a geometry of which only values are known. Rows come from the adaptive lattice. */
record SampledDepth(Geometry geometry) implements ScalarField {
    @Override
    public double valueAt(double x, double y, double z) {
        return geometry.depth(x, y, z);
    }

    @Override
    public Interval range(Patch patch) {
        Interval sampled = patch.sampled(0);
        return new Interval(sampled.low() - patch.reach(), sampled.high() + patch.reach());
    }

    @Override
    public Interval range(Box box) {
        return Interval.around(valueAt(box.centre(0), box.centre(1), box.centre(2)), box.diagonal() / 2);
    }

    @Override
    public ScalarField turned(Turn turn) {
        return geometry.transformed(turn.matrix()).depthField();
    }

    /** A distance d curves towards zero by at most 1/d, which bounds what a pit between the samples can hide. */
    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        Interval range = range(patch);
        double least = Math.max(range.low(), -range.high());
        return patch.reach() <= tolerance || patch.reach() * patch.reach() <= 2 * least * tolerance;
    }
}
