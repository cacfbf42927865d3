package org.ombre.representations.tetrahedra.internal;

import org.ombre.core.InputException;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Limits;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;

/**
 * The settings of the representation, with the empty ones filled in for a part.
 *
 * @param isDeviationGiven false if the mesher may tighten it to keep the volume
 */
record MeshOptions(
        double size,
        double deviation,
        boolean isDeviationGiven,
        double tolerance,
        int degree,
        double minSize,
        int maxElements) {
    private static final double DEFAULT_CELLS = 3000;
    private static final double MAX_CELLS_OF_BOX = 40_000;
    /** Of the volume for each area, which is about half the thickness of a wall. */
    private static final double DEVIATION_SHARE = 0.04;

    private static final int DEFAULT_MAX_ELEMENTS = 1_000_000;
    private static final int BYTES_PER_ELEMENT = 400;

    /** @throws InputException if the mesh would be too large */
    static MeshOptions of(Settings settings, Shape shape) {
        double volume = shape.volume();
        double area = shape.surface().area();
        Box box = shape.bounds();
        double size = settings.has("size")
                ? settings.number("size")
                : Math.cbrt(
                        Math.max(volume / DEFAULT_CELLS, box.size(0) * box.size(1) * box.size(2) / MAX_CELLS_OF_BOX));
        double expected = 6 * (volume / size + area / 2) / (size * size);
        double room = (double) Runtime.getRuntime().maxMemory() / BYTES_PER_ELEMENT;
        double most = settings.has("max-elements")
                ? settings.integer("max-elements")
                : Math.min(room, Math.max(DEFAULT_MAX_ELEMENTS, 2 * expected));
        if (!settings.has("size")) {
            size *= Math.max(1, Math.cbrt(3 * expected / most));
        } else {
            String need = "a size of " + Numbers.exact(size) + " mm needs about " + Numbers.rounded(expected, 2)
                    + " tetrahedra";
            requireMemory(expected, need, "choose a larger size");
            if (expected > most) {
                throw new InputException(need + ", and max-elements is " + (long) most + "; raise one of the two");
            }
        }
        requireMemory(most, "max-elements is " + (long) most, "lower it");
        boolean isGiven = settings.has("deviation");
        return new MeshOptions(
                size,
                isGiven ? settings.number("deviation") : Math.min(size / 10, DEVIATION_SHARE * volume / area),
                isGiven,
                settings.number("tolerance"),
                settings.integer("degree"),
                settings.has("min-size") ? settings.number("min-size") : size / 4,
                (int) Math.min(most, Limits.CELLS.most()));
    }

    /** What a user does to get more than {@link #maxElements}. */
    String wayToMoreElements() {
        long heap = Runtime.getRuntime().maxMemory();
        return (maxElements + 1L) * BYTES_PER_ELEMENT > heap
                ? "allow more memory, as in OMBRE_JAVA_OPTS=-Xmx" + ((heap >> 29) + 1) + "g"
                : "raise max-elements";
    }

    private static void requireMemory(double elements, String need, String remedy) {
        long heap = Runtime.getRuntime().maxMemory();
        double bytes = elements * BYTES_PER_ELEMENT;
        if (elements > Limits.CELLS.most()) {
            throw new InputException(
                    need + ", too many for any memory: the limit is " + Limits.CELLS.most() + "; " + remedy);
        }
        if (bytes > heap + BYTES_PER_ELEMENT) {
            throw new InputException(need + ", which do not fit in " + (heap >> 20) + " MB of memory; " + remedy
                    + ", or allow more, as in OMBRE_JAVA_OPTS=-Xmx" + ((long) bytes / (1 << 30) + 1) + "g");
        }
    }
}
