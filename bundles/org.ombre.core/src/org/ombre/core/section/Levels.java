package org.ombre.core.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;

/** The heights that divide a design into layers, which need not be even. Each layer is cut at its middle. Immutable. */
public final class Levels {
    /** What is left at the top is rounding noise if it is under this share of a layer. */
    private static final double NOISE = 1e-3;
    /** A cusp height makes layers no thinner than this share of the thickest. */
    private static final double THINNEST = 0.25;

    private final double[] levels;
    private final boolean isEven;

    private Levels(double[] levels, boolean isEven) {
        this.levels = levels;
        this.isEven = isEven;
    }

    /**
     * By the settings {@code layers-from} (pairs of a height and the thickness from there up) and {@code cusp}. Without
     * them, layers are even; but those of a stack of sections divide each of its own.
     *
     * @param layer the usual thickness
     * @throws InputException if the settings are at odds, or give too many layers
     */
    public static Levels of(GradedDesign design, double layer, Settings settings) {
        double[] changes = settings.numbers("layers-from");
        double cusp = settings.number("cusp");
        if (changes.length > 0 || cusp > 0) {
            return varying(design, layer, changes, cusp);
        }
        double[] own = own(design);
        Box bounds = design.bounds();
        Grid grid = Grid.covering(bounds, bounds.diagonal(), bounds.diagonal(), layer);
        if (own.length == 0) {
            return new Levels(
                    IntStream.rangeClosed(0, grid.layers())
                            .mapToDouble(at -> bounds.minZ() + at * layer)
                            .toArray(),
                    true);
        }
        List<Double> divided = new ArrayList<>(List.of(own[0]));
        for (int slab = 1; slab < own.length; slab++) {
            long count = Math.max(1, Math.round((own[slab] - own[slab - 1]) / layer));
            for (long left = count - 1; left >= 0; left--) {
                divided.add(own[slab] - (own[slab] - own[slab - 1]) * left / count);
            }
        }
        return listed(divided);
    }

    /** The levels of a design whose parts are all stacks of the same sections' heights; else none. */
    public static double[] own(GradedDesign design) {
        List<double[]> all = design.parts().stream()
                .map(GradedPart::shape)
                .map(shape -> shape.extra(ExactSections.class)
                        .map(exact -> exact.levels(shape))
                        .orElse(new double[0]))
                .toList();
        return all.stream().allMatch(levels -> Arrays.equals(levels, all.get(0))) ? all.get(0) : new double[0];
    }

    public int count() {
        return levels.length - 1;
    }

    public boolean isEven() {
        return isEven;
    }

    /** Also of the layer after the last. */
    public double bottom(int layer) {
        return levels[layer];
    }

    public double thickness(int layer) {
        return levels[layer + 1] - levels[layer];
    }

    public double middle(int layer) {
        return (levels[layer] + levels[layer + 1]) / 2;
    }

    public double[] middles() {
        return IntStream.range(0, count()).mapToDouble(this::middle).toArray();
    }

    private static Levels listed(List<Double> heights) {
        double[] levels = heights.stream().mapToDouble(Double::doubleValue).toArray();
        return new Levels(
                levels,
                IntStream.range(1, levels.length)
                        .allMatch(at -> Math.abs(levels[at] - levels[0] - at * (levels[1] - levels[0])) < 1e-6));
    }

    private static Levels varying(GradedDesign design, double layer, double[] changes, double cusp) {
        for (int at = 0; at < changes.length; at += 2) {
            if (changes.length % 2 == 1 || changes[at + 1] < 1e-3 || at > 0 && changes[at] <= changes[at - 2]) {
                throw new InputException(
                        "setting 'layers-from': give pairs of a rising height and a thickness of at least 0.001 mm, as in 5,0.05,8,0.2");
            }
        }
        Box bounds = design.bounds();
        List<double[]> slopes = cusp > 0 ? slopes(design, cusp) : List.of();
        List<double[]> near = new ArrayList<>();
        int nextSlope = 0;
        List<Double> levels = new ArrayList<>(List.of(bounds.minZ()));
        for (double z = bounds.minZ(); z < bounds.maxZ(); levels.add(z)) {
            double bottom = z;
            double thickness = layer;
            for (int at = 0; at < changes.length && changes[at] <= z + NOISE * thickness; at += 2) {
                thickness = changes[at + 1];
            }
            while (nextSlope < slopes.size() && slopes.get(nextSlope)[0] < z + thickness) {
                near.add(slopes.get(nextSlope++));
            }
            near.removeIf(slope -> slope[1] <= bottom);
            double least = THINNEST * thickness;
            for (double[] slope : near) {
                thickness = Math.min(thickness, Math.max(least, Math.max(slope[2], slope[0] - z)));
            }
            z = z + thickness * (1 + NOISE) < bounds.maxZ() ? z + thickness : bounds.maxZ();
            if (levels.size() > Grid.MAX_SIDE) {
                throw new InputException("there would be more than " + Grid.MAX_SIDE + " layers; choose thicker ones");
            }
        }
        return listed(levels);
    }

    /** Of each sloping triangle: its lowest z, its highest, and the thickness that leaves a step of the cusp's height. */
    private static List<double[]> slopes(GradedDesign design, double cusp) {
        List<double[]> slopes = new ArrayList<>();
        for (GradedPart part : design.parts()) {
            Mesh skin = part.shape().solid().skin();
            for (int triangle = 0; triangle < skin.triangleCount(); triangle++) {
                Vector3d a = skin.corner(triangle, 0, new Vector3d());
                Vector3d b = skin.corner(triangle, 1, new Vector3d());
                Vector3d c = skin.corner(triangle, 2, new Vector3d());
                double low = Math.min(a.z, Math.min(b.z, c.z));
                double high = Math.max(a.z, Math.max(b.z, c.z));
                double rise = Math.abs(b.sub(a).cross(c.sub(a)).normalize().z);
                if (high - low > 1e-6 && rise > 0) {
                    slopes.add(new double[] {low, high, cusp / rise});
                }
            }
        }
        slopes.sort(Comparator.comparingDouble(slope -> slope[0]));
        return slopes;
    }
}
