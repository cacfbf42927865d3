package org.ombre.core.field;

import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Box;

/**
 * A field that has been turned and then moved with its part. A point is taken back and put to the original. Rows come
 * from the {@linkplain Field#turned turned} field on a grid that is moved back, so a move costs nothing.
 *
 * @since 1.2
 */
public final class PosedField implements Field {
    private final Field original;
    private final Turn turn;
    private final Vector3dc move;

    private PosedField(Field original, Turn turn, Vector3dc move) {
        this.original = original;
        this.turn = turn;
        this.move = new Vector3d(move);
    }

    /** The field itself if the pose cannot change it. Copies that share a {@code turn} share the work of turning. */
    public static Field of(Field original, Turn turn, Vector3dc move) {
        return original instanceof UniformField || turn.isNone() && move.lengthSquared() == 0
                ? original
                : new PosedField(original, turn, move);
    }

    public Field original() {
        return original;
    }

    /** From the original's coordinates to this field's. */
    public Matrix4x3dc pose() {
        return new Matrix4x3d(turn.matrix()).setTranslation(move);
    }

    @Override
    public int materialCount() {
        return original.materialCount();
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        Vector3d at = turn.back(x - move.x(), y - move.y(), z - move.z());
        original.fractionsAt(at.x, at.y, at.z, fractions);
    }

    @Override
    public boolean isConstant(Box box) {
        return original.isConstant(turn.back(movedBack(box)));
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        double[] values = new double[Patch.SAMPLES * materialCount()];
        for (int at = 0; at < values.length; at++) {
            values[at] = patch.value(at / materialCount(), at % materialCount());
        }
        return turn.of(original).isResolved(new Patch(movedBack(patch.box()), materialCount(), values), tolerance);
    }

    @Override
    public RowSampler rows(Grid grid) {
        return turn.of(original)
                .rows(new Grid(
                        grid.originX() - move.x(),
                        grid.originY() - move.y(),
                        grid.originZ() - move.z(),
                        grid.pitchX(),
                        grid.pitchY(),
                        grid.pitchZ(),
                        grid.columns(),
                        grid.rows(),
                        grid.layers()));
    }

    @Override
    public Field turned(Turn further) {
        Matrix4x3d both = further.matrix().mul(pose(), new Matrix4x3d());
        return of(original, new Turn(both), both.getTranslation(new Vector3d()));
    }

    private Box movedBack(Box box) {
        return new Box(
                box.minX() - move.x(),
                box.minY() - move.y(),
                box.minZ() - move.z(),
                box.maxX() - move.x(),
                box.maxY() - move.y(),
                box.maxZ() - move.z());
    }
}
