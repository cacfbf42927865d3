package org.ombre.toolpaths;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Machine;
import org.ombre.core.path.PathPlan;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.internal.Bead;
import org.ombre.toolpaths.internal.BeadCutter;
import org.ombre.toolpaths.internal.Faces;
import org.ombre.toolpaths.internal.FillDirection;
import org.ombre.toolpaths.internal.Normals;
import org.ombre.toolpaths.internal.OffsetBeads;
import org.ombre.toolpaths.internal.Ordering;
import org.ombre.toolpaths.internal.Piece;
import org.ombre.toolpaths.internal.PlaneField;
import org.ombre.toolpaths.internal.Polylines;
import org.ombre.toolpaths.internal.StraightBeads;

/**
 * Fills the layers of a design solid with beads, and orders them so that the mix changes in small steps. Immutable and
 * thread-safe.
 *
 * <p>Beads follow the contours inward, or run straight within perimeters. They are cut where the mix leaves a band. Each
 * band of a layer gets the mean mix of its beads, so that rounding to bands moves material but loses none. Even layers
 * go through the bands one way and odd layers the other, so that a layer starts with the mix that the last ended with.
 *
 * @param width of a bead, in mm; beads narrow and widen by up to half to fill a wall exactly
 * @param perimeters the number of them around straight beads
 */
public record BeadPlanner(LayerStack stack, double width, Fill fill, int perimeters, MixBands bands) {
    private static final double OUTLINE_TOLERANCE = 0.02;

    /** The pattern within a layer. */
    public enum Fill {
        /** For each island, the pattern and the direction along which the mix changes least. */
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

    /** For a machine that mixes. */
    public PathPlan mixed() {
        return stack.plan(layer -> ordered(pieces(layer), layer));
    }

    /** For a machine that does not: every bead is of one material, and neighbours take turns to approach the mix. */
    public PathPlan interleaved() {
        return stack.plan(layer -> ordered(
                pieces(layer).stream().map(piece -> piece.interleaved(layer)).toList(), layer));
    }

    private List<Toolpath> ordered(List<Piece> pieces, int layer) {
        List<BaseMaterial> materials = stack.design().materials();
        int empty = IntStream.range(0, materials.size())
                .filter(index -> materials.get(index).isVoid())
                .findFirst()
                .orElse(-1);
        List<Piece> solid = pieces.stream()
                .filter(piece -> empty < 0 || piece.mix()[empty] < 1 - 1e-3)
                .toList();
        return Ordering.of(solid, bands, layer % 2 == 1);
    }

    private List<Piece> pieces(int layer) {
        List<Piece> pieces = new ArrayList<>();
        for (LayerStack.Island island : stack.islands(layer)) {
            PlaneField field = new PlaneField(island.part().field(), stack.middle(layer));
            boolean isConstant = field.isConstant(island.area());
            PlaneField plane = isConstant ? field.frozenAt(Faces.inside(island.area())) : field;
            List<double[]> rings = Rings.of(island.area()).stream()
                    .map(ring -> Polylines.simplified(ring, OUTLINE_TOLERANCE * Math.min(1, width)))
                    .filter(ring -> ring.length >= 8)
                    .toList();
            if (!rings.isEmpty()) {
                BeadCutter cutter = new BeadCutter(plane, bands, width, pieces::add);
                fill(island.area(), rings, plane, layer, cutter::cut);
            }
        }
        return pieces;
    }

    private void fill(Polygon area, List<double[]> rings, PlaneField field, int layer, Consumer<Bead> beads) {
        ContourDistance border = new ContourDistance(rings);
        double crossed = Math.PI / 4 + layer % 2 * Math.PI / 2;
        OptionalDouble angle =
                switch (fill) {
                    case AUTO -> FillDirection.best(area, rings, border, field, width, crossed);
                    case CONCENTRIC -> OptionalDouble.empty();
                    case LINES -> OptionalDouble.of(crossed);
                };
        int limit = angle.isPresent() ? perimeters : Integer.MAX_VALUE;
        double longest =
                Math.min((limit + 0.01) * width, area.getEnvelopeInternal().minExtent());
        IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(area);
        for (double[] ring : rings) {
            OffsetBeads.of(new Normals(border, inside, width, longest).along(ring), width, limit, beads);
        }
        angle.ifPresent(direction -> StraightBeads.of(rings, direction, width, perimeters * width, beads));
    }
}
