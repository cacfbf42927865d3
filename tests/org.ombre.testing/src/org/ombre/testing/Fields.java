package org.ombre.testing;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.ombre.core.field.Field;

/** Fields that follow any function of the point. */
public final class Fields {
    private Fields() {}

    /** Of two materials; the function gives the first one's fraction. */
    public static Field of(ToDoubleFunction<Vector3d> first) {
        return of(2, point -> {
            double fraction = first.applyAsDouble(point);
            return new double[] {fraction, 1 - fraction};
        });
    }

    public static Field of(int materials, Function<Vector3d, double[]> mixes) {
        return new Field() {
            @Override
            public int materialCount() {
                return materials;
            }

            @Override
            public void fractionsAt(double x, double y, double z, double[] fractions) {
                System.arraycopy(mixes.apply(new Vector3d(x, y, z)), 0, fractions, 0, materials);
            }
        };
    }
}
