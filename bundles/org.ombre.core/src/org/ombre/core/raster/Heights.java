package org.ombre.core.raster;

import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Grid;
import org.ombre.geometry.Box;

/**
 * Where the layers of a job lie, counted from 0 at the bottom. Each is cut at its {@link #middle}. Immutable.
 *
 * @since 1.2
 */
public interface Heights {
    /**
     * Layers of one thickness from the bottom of a box, the last of which may end above it. They also answer for layers
     * below the first and above the last.
     *
     * @throws InputException if there would be too many
     */
    static Heights even(Box bounds, double thickness) {
        return of(Grid.covering(bounds, bounds.diagonal(), bounds.diagonal(), thickness));
    }

    static Heights of(Grid grid) {
        return new EvenHeights(grid);
    }

    /** One layer without thickness, for a picture at any height. */
    static Heights at(double z) {
        return new ListedHeights(List.of(z, z));
    }

    /**
     * Layers that follow the design. Without changes or a cusp height they are even, except that those of a stack of
     * sections divide each of its own.
     *
     * @param thickness the usual one
     * @param changes pairs of a height and the thickness from there up
     * @param cusp the highest step that layers may leave on a slope, which thins them down to a quarter; 0 for any
     * @throws InputException if the changes are at odds, or there would be too many layers
     */
    static Heights fitted(GradedDesign design, double thickness, double[] changes, double cusp) {
        return changes.length > 0 || cusp > 0
                ? ListedHeights.varying(design, thickness, changes, cusp)
                : ListedHeights.dividing(design, thickness);
    }

    /** The levels of a design whose parts are all stacks of sections at the same heights; else none. */
    static double[] ownLevels(GradedDesign design) {
        return ListedHeights.own(design);
    }

    int count();

    /** The z of a layer's lower face. */
    double bottom(int layer);

    /** The z of a layer's upper face. */
    double top(int layer);

    default double thickness(int layer) {
        return top(layer) - bottom(layer);
    }

    default double middle(int layer) {
        return (bottom(layer) + top(layer)) / 2;
    }

    default double[] middles() {
        return IntStream.range(0, count()).mapToDouble(this::middle).toArray();
    }

    /** Whether all layers have one thickness, and no gaps between them. */
    default boolean isEven() {
        return IntStream.range(0, count())
                .allMatch(layer -> Math.abs(top(layer) - bottom(0) - (layer + 1) * thickness(0)) < 1e-6);
    }
}
