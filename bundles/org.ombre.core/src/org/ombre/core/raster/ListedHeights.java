package org.ombre.core.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Grid;
import org.ombre.geometry.Box;

/** Layers between listed levels, and the ways to choose those for a design. */
final class ListedHeights implements Heights {
    /** What is left at the top is rounding noise if it is under this share of a layer. */
    private static final double NOISE = 1e-3;
    /** A cusp height makes layers no thinner than this share of the thickest. */
    private static final double THINNEST = 0.25;

    private final double[] levels;

    ListedHeights(List<Double> levels) {
        this.levels = levels.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public int count() {
        return levels.length - 1;
    }

    @Override
    public double bottom(int layer) {
        return levels[layer];
    }

    @Override
    public double top(int layer) {
        return levels[layer + 1];
    }

    /** Each slab of a stack of sections is divided evenly; any other design is one slab of even layers. */
    static Heights dividing(GradedDesign design, double layer) {
        Heights even = Heights.even(design.bounds(), layer);
        double[] own = own(design);
        if (own.length == 0) {
            return new ListedHeights(IntStream.rangeClosed(0, even.count())
                    .mapToObj(even::bottom)
                    .toList());
        }
        List<Double> divided = new ArrayList<>(List.of(own[0]));
        for (int slab = 1; slab < own.length; slab++) {
            long count = Math.max(1, Math.round((own[slab] - own[slab - 1]) / layer));
            for (long left = count - 1; left >= 0; left--) {
                divided.add(own[slab] - (own[slab] - own[slab - 1]) * left / count);
            }
        }
        return new ListedHeights(divided);
    }

    static double[] own(GradedDesign design) {
        List<double[]> all = new Copies(design.parts())
                .models().stream()
                        .map(part -> CurveSections.levels(part.shape()))
                        .toList();
        return all.stream().allMatch(levels -> Arrays.equals(levels, all.get(0))) ? all.get(0) : new double[0];
    }

    static Heights varying(GradedDesign design, double layer, double[] changes, double cusp) {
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
        return new ListedHeights(levels);
    }

    /** Of each sloping facet: its lowest z, its highest, and the thickness that leaves a step of the cusp's height. */
    private static List<double[]> slopes(GradedDesign design, double cusp) {
        List<double[]> slopes = new ArrayList<>();
        for (GradedPart part : new Copies(design.parts()).models()) {
            part.shape().surface().facets().forEach(facet -> {
                double rise = Math.abs(facet.normal().z());
                if (facet.bounds().size(2) > 1e-6 && rise > 0) {
                    slopes.add(
                            new double[] {facet.bounds().minZ(), facet.bounds().maxZ(), cusp / rise});
                }
            });
        }
        slopes.sort(Comparator.comparingDouble(slope -> slope[0]));
        return slopes;
    }
}
