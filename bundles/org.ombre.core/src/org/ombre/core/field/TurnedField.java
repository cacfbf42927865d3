package org.ombre.core.field;

import org.joml.Vector3d;
import org.ombre.geometry.Box;

/** Any field, turned. Its rows come from the adaptive lattice, which the original still guides. */
final class TurnedField implements Field {
    private final Field original;
    private final Turn turn;
    private final TurnedPatches patches;

    TurnedField(Field original, Turn turn) {
        this.original = original;
        this.turn = turn;
        patches = new TurnedPatches(
                turn, original.materialCount(), (at, out) -> original.fractionsAt(at.x(), at.y(), at.z(), out));
    }

    @Override
    public int materialCount() {
        return original.materialCount();
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        Vector3d at = turn.back(x, y, z);
        original.fractionsAt(at.x, at.y, at.z, fractions);
    }

    @Override
    public boolean isConstant(Box box) {
        return original.isConstant(turn.back(box));
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        return patches.isResolved(patch, tolerance, around -> original.isResolved(around, tolerance));
    }
}
