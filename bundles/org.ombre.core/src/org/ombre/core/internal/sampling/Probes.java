package org.ombre.core.internal.sampling;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.ombre.core.field.Field;
import org.ombre.geometry.Box;

/** Points that are scattered through a box, and are the same in every run. Saved fingerprints depend on them. */
public final class Probes {
    private Probes() {}

    /** Without end. */
    public static Stream<Vector3d> points(Box box) {
        Random random = new Random(1);
        return Stream.generate(() -> new Vector3d(
                box.minX() + random.nextDouble() * box.size(0),
                box.minY() + random.nextDouble() * box.size(1),
                box.minZ() + random.nextDouble() * box.size(2)));
    }

    /** Each material's fraction at each of so many points in a box. */
    public static DoubleStream fractions(Field field, Box box, int count) {
        return points(box).limit(count).flatMapToDouble(point -> {
            double[] mix = new double[field.materialCount()];
            field.fractionsAt(point.x, point.y, point.z, mix);
            return Arrays.stream(mix);
        });
    }
}
