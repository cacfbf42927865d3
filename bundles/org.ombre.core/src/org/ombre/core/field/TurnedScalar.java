package org.ombre.core.field;

import org.joml.Vector3d;
import org.ombre.geometry.Box;

/** As {@link TurnedField}, for a scalar. */
final class TurnedScalar implements ScalarField {
    private final ScalarField original;
    private final Turn turn;
    private final TurnedPatches patches;

    TurnedScalar(ScalarField original, Turn turn) {
        this.original = original;
        this.turn = turn;
        patches = new TurnedPatches(turn, 1, (at, out) -> out[0] = original.valueAt(at.x(), at.y(), at.z()));
    }

    @Override
    public double valueAt(double x, double y, double z) {
        Vector3d at = turn.back(x, y, z);
        return original.valueAt(at.x, at.y, at.z);
    }

    @Override
    public Interval range(Patch patch) {
        return patches.keepsAxes() ? original.range(patches.around(patch)) : range(patch.box());
    }

    @Override
    public Interval range(Box box) {
        return original.range(turn.back(box));
    }

    @Override
    public double slope() {
        return original.slope();
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        return patches.isResolved(patch, tolerance, around -> original.isResolved(around, tolerance));
    }
}
