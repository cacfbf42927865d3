package org.ombre.machines.laser.internal;

import java.util.List;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.raster.Heights;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.geometry.Box;
import org.ombre.geometry.nurbs.Hatch;
import org.ombre.geometry.nurbs.Rays;
import org.ombre.geometry.nurbs.Section;
import org.ombre.toolpaths.AllowedMixes;
import org.ombre.toolpaths.Feeds;

/** Samples one part's field, layer by layer. Thread-safe. */
final class PartMixes {
    /** The samples' pitch in mm, unless the part is so large that a layer would have more than the most. */
    private static final double PITCH = 0.2;

    private static final double MOST_SAMPLES = 2e6;

    private final Field field;
    private final Heights heights;
    private final boolean isEven;
    private final Bands bands;
    private final ForbiddenMixes forbidden;
    private final boolean metersAnyMix;
    private final Box bounds;
    private final Grid grid;
    /** Even layers share a grid, in which neighbouring layers share work. */
    private final ThreadLocal<RowSampler> samplers;

    /** @param metersAnyMix whether a layer of one mix gets that very mix, rather than its band's */
    PartMixes(
            GradedPart part,
            Heights heights,
            boolean isEven,
            Bands bands,
            ForbiddenMixes forbidden,
            boolean metersAnyMix) {
        this.forbidden = forbidden;
        this.metersAnyMix = metersAnyMix;
        field = part.field();
        this.heights = heights;
        this.isEven = isEven;
        this.bands = bands;
        bounds = part.shape().bounds();
        double pitch = Math.max(PITCH, Math.sqrt(bounds.size(0) * bounds.size(1) / MOST_SAMPLES));
        grid = new Grid(
                bounds.minX() - pitch,
                bounds.minY() - pitch,
                heights.bottom(0),
                pitch,
                pitch,
                heights.thickness(0),
                (int) (bounds.size(0) / pitch) + 3,
                (int) (bounds.size(1) / pitch) + 3,
                heights.count());
        samplers = ThreadLocal.withInitial(() -> field.rows(grid));
    }

    /** For paths within a section. */
    Splitter splitter(int layer, Section section, Feeds feeds, List<Scan> out) {
        double z = heights.middle(layer);
        double[] mix = new double[field.materialCount()];
        if (field.isConstant(new Box(bounds.minX(), bounds.minY(), z, bounds.maxX(), bounds.maxY(), z))) {
            field.fractionsAt(bounds.centre(0), bounds.centre(1), z, mix);
            return new Splitter(
                    bands, forbidden, null, metersAnyMix ? mix : bands.mix(bands.of(mix, forbidden)), feeds, out);
        }
        double pitch = grid.pitchX();
        Grid alone = new Grid(
                grid.originX(),
                grid.originY(),
                heights.bottom(layer),
                pitch,
                pitch,
                heights.thickness(layer),
                grid.columns(),
                grid.rows(),
                1);
        double sharp = 3 * bands.step();
        LayerMixes mixes = isEven
                ? new LayerMixes(field, grid, samplers.get(), layer, sharp, forbidden)
                : new LayerMixes(field, alone, field.rows(alone), 0, sharp, forbidden);
        load(mixes, section);
        // With round numbers, whole layers of a gradient along z fall on the borders of bands. They take turns.
        return mixes.onlyMix()
                .filter(only -> layer % 2 == 1)
                .flatMap(bands::acrossBorder)
                .filter(other -> AllowedMixes.isAllowed(forbidden, other))
                .map(other -> new Splitter(bands, forbidden, null, other, feeds, out))
                .orElseGet(() -> new Splitter(bands, forbidden, mixes, mix, feeds, out));
    }

    /** Each row as far as the section reaches in it and in its neighbours. */
    private void load(LayerMixes mixes, Section section) {
        double pitch = grid.pitchX();
        Hatch reach = new Rays(0, pitch).cast(section);
        for (int row = 0; row < grid.rows(); row++) {
            long ray = (long) Math.floor(grid.y(row) / pitch);
            double from = grid.columns();
            double to = 0;
            for (long near = ray - 2; near <= ray + 2; near++) {
                for (double x : reach.ends(near)) {
                    from = Math.min(from, (x - grid.originX()) / pitch - 2);
                    to = Math.max(to, (x - grid.originX()) / pitch + 3);
                }
            }
            int first = (int) Math.max(0, from);
            int end = (int) Math.min(grid.columns(), to);
            if (first < end) {
                mixes.load(row, first, end);
            }
        }
    }
}
