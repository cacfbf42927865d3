package org.ombre.core.field;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.geometry.Box;

/**
 * A rotation about the origin, to which fields are {@linkplain Field#turned turned}. It remembers what has been turned,
 * so what fields share before a turn they share after it. Thread-safe.
 *
 * @since 1.2
 */
public final class Turn {
    private final Matrix4x3dc forward;
    private final Matrix4x3dc backward;
    private final Map<Object, Object> turned = new IdentityHashMap<>();

    /** @param motion a rigid motion, whose move is ignored */
    public Turn(Matrix4x3dc motion) {
        forward = new Matrix4x3d(motion).setTranslation(0, 0, 0);
        backward = forward.transpose3x3(new Matrix4x3d());
    }

    public Matrix4x3dc matrix() {
        return forward;
    }

    public boolean isNone() {
        return forward.equals(new Matrix4x3d(), 0);
    }

    /** Where a point was before the turn. */
    public Vector3d back(double x, double y, double z) {
        return backward.transformPosition(new Vector3d(x, y, z));
    }

    /** The smallest box around where a box was before the turn. */
    public Box back(Box box) {
        Box around = Box.EMPTY;
        for (int corner = 0; corner < 8; corner++) {
            around = around.union(Box.at(back(
                    (corner & 1) == 0 ? box.minX() : box.maxX(),
                    (corner & 2) == 0 ? box.minY() : box.maxY(),
                    (corner & 4) == 0 ? box.minZ() : box.maxZ())));
        }
        return around;
    }

    public Field of(Field field) {
        return isNone() ? field : once(field, Field.class, () -> field.turned(this));
    }

    public ScalarField of(ScalarField scalar) {
        return isNone() ? scalar : once(scalar, ScalarField.class, () -> scalar.turned(this));
    }

    /** The turned form of something costly, such as a search tree, which is made only when first asked for. */
    public synchronized <T> T once(T original, Class<T> type, Supplier<T> turner) {
        if (!turned.containsKey(original)) {
            turned.put(original, turner.get());
        }
        return type.cast(turned.get(original));
    }
}
