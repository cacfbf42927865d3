package org.ombre.core.section;

import org.ombre.core.InputException;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.raster.Heights;

/** The heights that a job's settings choose: a view of {@link Heights#fitted}. Immutable. */
public final class Levels {
    private final Heights heights;
    private final boolean isEven;

    private Levels(Heights heights) {
        this.heights = heights;
        isEven = heights.isEven();
    }

    /**
     * By the settings {@code layers-from} and {@code cusp}.
     *
     * @param layer the usual thickness
     * @throws InputException if the settings are at odds, or give too many layers
     */
    public static Levels of(GradedDesign design, double layer, Settings settings) {
        return new Levels(Heights.fitted(design, layer, settings.numbers("layers-from"), settings.number("cusp")));
    }

    /** As {@link Heights#ownLevels}. */
    public static double[] own(GradedDesign design) {
        return Heights.ownLevels(design);
    }

    public int count() {
        return heights.count();
    }

    public boolean isEven() {
        return isEven;
    }

    /** Also of the layer after the last. */
    public double bottom(int layer) {
        return layer == count() ? heights.top(layer - 1) : heights.bottom(layer);
    }

    public double thickness(int layer) {
        return heights.thickness(layer);
    }

    public double middle(int layer) {
        return heights.middle(layer);
    }

    public double[] middles() {
        return heights.middles();
    }
}
