package org.ombre.toolpaths;

import java.util.Locale;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Machine;
import org.ombre.core.path.PathPlan;
import org.ombre.toolpaths.internal.Ordering;

/**
 * Fills the layers of a design solid with beads, and orders them so that the mix changes in small steps. Immutable and
 * thread-safe.
 *
 * <p>Beads follow the contours inward, or run straight within perimeters. They are cut where the mix leaves a band, and
 * joined to their neighbours in the same band. Each band of a layer gets the mean mix of its beads, so that rounding to
 * bands moves material but loses none. Even layers go through the bands one way and odd layers the other, so that a
 * layer starts with the mix that the last ended with. Within a band, an island's walls come before its fill.
 *
 * @param width of a bead, in mm; beads narrow and widen by up to half to fill a wall exactly
 * @param perimeters the number of them that make the wall
 */
public record BeadPlanner(LayerStack stack, double width, Fill fill, int perimeters, MixBands bands) {
    /** The pattern within a layer. */
    public enum Fill {
        /** For each island, crossed lines, within beads along the contours as deep as the mix follows those. Where such beads are much of the fill, every other layer has lines instead. */
        AUTO,
        CONCENTRIC,
        /** At 45 and 135 degrees in turn. */
        LINES
    }

    /** From the settings {@code layer}, {@code width}, {@code fill}, {@code perimeters} and {@code mix-step}. */
    public static BeadPlanner of(GradedDesign design, Settings settings) {
        return new BeadPlanner(
                new LayerStack(design, settings.number(Machine.LAYER)),
                settings.number("width"),
                Fill.valueOf(settings.text("fill").toUpperCase(Locale.ROOT)),
                settings.integer("perimeters"),
                new MixBands(settings.number("mix-step")));
    }

    /** For a machine that mixes, however slowly: walls too are laid band by band. */
    public PathPlan mixed() {
        return mixed(Double.POSITIVE_INFINITY);
    }

    /**
     * For a machine that mixes. A wall is laid as one loop wherever the machine can follow the mix around it.
     *
     * @param smear the length of bead over which a change of mix goes 63% of its way, in mm
     * @since 1.2
     */
    public PathPlan mixed(double smear) {
        return stack.plan(layer -> Ordering.mixed(this, layer, smear));
    }

    /** For a machine that does not mix: every bead is of one material, and neighbours take turns to approach the mix. */
    public PathPlan interleaved() {
        return stack.plan(layer -> Ordering.interleaved(this, layer));
    }
}
