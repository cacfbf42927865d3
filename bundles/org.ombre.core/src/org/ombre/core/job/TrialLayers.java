package org.ombre.core.job;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.raster.Heights;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.verify.Verification;
import org.ombre.geometry.Box;

/** Picks the ranges of layers that stand for a large job, from the area and the outline of its sections. */
final class TrialLayers {
    private static final int FEWEST_RANGES = 3;
    private static final int MOST_RANGES = 12;
    private static final int MOST_SECTIONS = 2000;

    /** Verification judges a smaller layer as if it had this share of the largest. */
    private static final double SMALL_LAYER = 0.1;

    private final Box bounds;
    private final int layerCount;
    private final int rangeCount;
    private final int length;
    private final double[] areas;
    private final double[] outlines;
    private final double smallLayer;

    /**
     * @param probe the verification of any range of the job
     * @param share of the job's layers to aim for
     */
    TrialLayers(GradedDesign design, Verification probe, double share) {
        bounds = design.bounds();
        layerCount = probe.job().layerCount();
        // Whole cells of the comparison, and both directions of a fill that crosses.
        int cell = (int) Math.max(2, Math.round(probe.cell().z() / bounds.size(2) * layerCount));
        rangeCount = (int) Math.max(FEWEST_RANGES, Math.min(MOST_RANGES, share * layerCount / cell));
        length = cell * (int) Math.max(1, share * layerCount / cell / rangeCount);
        areas = new double[Math.min(layerCount, MOST_SECTIONS)];
        outlines = new double[areas.length];
        LayerPlan plan = new LayerPlan(design, Heights.even(bounds, bounds.size(2) / areas.length));
        IntStream.range(0, areas.length).forEach(section -> measure(plan, section));
        smallLayer = SMALL_LAYER * Arrays.stream(areas).max().orElse(0);
    }

    boolean areMostOfTheJob() {
        return (rangeCount + 2) * length > 0.7 * layerCount;
    }

    /** Each stands for an equal share of the volume. */
    List<LayerRange> typical() {
        double[] below = areas.clone();
        Arrays.parallelPrefix(below, Double::sum);
        return IntStream.range(0, rangeCount)
                .map(range -> Arrays.binarySearch(below, (range + 0.5) / rangeCount * below[below.length - 1]))
                .mapToObj(found -> around(found < 0 ? -found - 1 : found))
                .distinct()
                .toList();
    }

    /** Where a single layer is likeliest to fail: that with the finest features, and the smallest that counts in full. */
    List<LayerRange> critical() {
        List<LayerRange> typical = typical();
        return Stream.of(
                        least(section -> -outlines[section] / Math.max(areas[section], smallLayer)),
                        least(section -> Math.abs(areas[section] - smallLayer)))
                .distinct()
                .filter(range -> !typical.contains(range))
                .toList();
    }

    /** Turns an error in the layer at a height, as a share within a range, into the share within the whole job. */
    double weight(double z, LayerRange range) {
        double area = areas[clamped((z - bounds.minZ()) / bounds.size(2) * areas.length + 0.5)];
        double largest = IntStream.rangeClosed(range.first(), range.last())
                .mapToDouble(layer -> areas[clamped((layer + 0.5) / layerCount * areas.length)])
                .max()
                .orElse(0);
        return Math.max(area, SMALL_LAYER * largest) / Math.max(area, smallLayer);
    }

    private int clamped(double section) {
        return (int) Math.max(0, Math.min(areas.length - 1, section));
    }

    private void measure(LayerPlan plan, int section) {
        plan.outlines(section, part -> (fromX, fromY, toX, toY) -> {
            areas[section] += (fromX + toX) * (toY - fromY) / 2;
            outlines[section] += Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
        });
    }

    private LayerRange least(IntToDoubleFunction score) {
        return around(IntStream.range(0, areas.length)
                .boxed()
                .min(Comparator.comparingDouble(score::applyAsDouble))
                .orElse(0));
    }

    private LayerRange around(int section) {
        int first = (int) ((clamped(section) + 0.5) / areas.length * layerCount) / length * length;
        return new LayerRange(first, Math.min(layerCount, first + length) - 1);
    }
}
