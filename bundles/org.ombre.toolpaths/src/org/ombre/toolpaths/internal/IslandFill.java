package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.UniformField;
import org.ombre.toolpaths.BeadPlanner;
import org.ombre.toolpaths.ContourDistance;
import org.ombre.toolpaths.LayerStack;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.internal.Joiner.End;

/** Fills one island: lays out its beads, cuts them by mix, and joins the pieces of each band. */
final class IslandFill {
    /** In widths: the ends of beads that lie side by side are no further apart. */
    static final double NEIGHBOURS = 1.6;

    /** In widths: the longest link between straight beads, which is that along a wall at 12 degrees to them. */
    private static final double LONGEST_LINK = 5;

    private static final double OUTLINE_TOLERANCE = 0.02;

    /** Walls that are at most this share of an island are spared seams, at some cost in their mix. */
    private static final double SMALL_SHARE = 0.4;

    /** How much wider a band's beads may get, to make up for crumbs that are left out. */
    private static final double MOST_WIDENING = 0.1;

    /** In widths. Just under the shortest piece that is cut on purpose, so that rounding leaves none of those out. */
    private static final double CRUMB = 0.95 * BeadCutter.SHORTEST;

    private final BeadPlanner planner;
    private final double width;
    private final int layer;
    private final Polygon area;
    private final List<double[]> rings;
    private final PlaneField field;
    private final ContourDistance border;
    private final IndexedPointInAreaLocator inside;

    /** Its index, or -1. */
    private final int voidMaterial;

    private IslandFill(BeadPlanner planner, int layer, LayerStack.Island island, List<double[]> rings) {
        this.planner = planner;
        this.layer = layer;
        this.rings = rings;
        width = planner.width();
        area = island.area();
        PlaneField whole = new PlaneField(island.part().field(), planner.stack().middle(layer));
        field = whole.isConstant(area) ? whole.frozenAt(Faces.inside(area)) : whole;
        border = new ContourDistance(rings);
        inside = new IndexedPointInAreaLocator(area);
        List<BaseMaterial> materials = planner.stack().design().materials();
        voidMaterial = IntStream.range(0, materials.size())
                .filter(index -> materials.get(index).isVoid())
                .findFirst()
                .orElse(-1);
    }

    /** What can be laid without a break: single pieces, and the pieces of a wall that the machine can follow around. */
    static List<List<Piece>> runs(BeadPlanner planner, int layer, LayerStack.Island island, Nozzle nozzle) {
        List<double[]> rings = Rings.of(island.area()).stream()
                .map(ring -> Polylines.simplified(ring, OUTLINE_TOLERANCE * Math.min(1, planner.width())))
                .filter(ring -> ring.length >= 8)
                .toList();
        return rings.isEmpty() ? List.of() : new IslandFill(planner, layer, island, rings).runs(nozzle);
    }

    private List<List<Piece>> runs(Nozzle nozzle) {
        FillPattern pattern = pattern(nozzle);
        double wallShare = planner.perimeters() * width * area.getLength() / area.getArea();
        List<List<Piece>> runs = new ArrayList<>();
        Map<List<Integer>, List<Piece>> bands = new LinkedHashMap<>();
        Strips strips = new Strips(width);
        for (Bead bead : beads(pattern)) {
            boolean sparesSeams = nozzle.mixes() && bead.isWall(planner.perimeters()) && wallShare <= SMALL_SHARE;
            Cutting cutting =
                    sparesSeams ? Cutting.TWO_BANDS : bead.isStraight() ? pattern.cutting() : Cutting.EACH_BAND;
            double[] joints = bead.isStraight() ? strips.enter(bead) : new double[0];
            List<Piece> cut =
                    BeadCutter.cut(bead, field, LayerBands.of(planner.bands(), layer), width, cutting, joints);
            List<Piece> pieces = nozzle.dither().apply(cut);
            if (sparesSeams
                    && pieces.size() > 1
                    && bead.stroke().isClosed()
                    && pieces.stream().allMatch(this::isSolid)
                    && Smear.allows(pieces, nozzle.smear(), wallShare)) {
                runs.add(pieces);
            } else {
                for (Piece piece : pieces) {
                    if (isSolid(piece)) {
                        Piece banded = bead.isStraight() ? strips.banded(piece) : piece;
                        bands.computeIfAbsent(banded.band(), key -> new ArrayList<>())
                                .add(banded);
                    }
                }
            }
        }
        bands.values().forEach(band -> joined(band, pattern).forEach(piece -> runs.add(List.of(piece))));
        return runs;
    }

    private FillPattern pattern(Nozzle nozzle) {
        boolean isAuto = planner.fill() == BeadPlanner.Fill.AUTO;
        if (planner.fill() == BeadPlanner.Fill.CONCENTRIC || isAuto && FillPattern.isWall(area, width)) {
            return FillPattern.CONCENTRIC;
        }
        return isAuto && !(field.field() instanceof UniformField)
                ? new FillPattern.Chooser(area, rings, border, field, planner.bands(), width)
                        .best(planner.perimeters(), layer, nozzle.mixes())
                : FillPattern.lines(planner.perimeters(), layer);
    }

    private List<Bead> beads(FillPattern pattern) {
        double longest = Math.min(
                (pattern.lanes() + 0.01) * width, area.getEnvelopeInternal().minExtent());
        List<Bead> stretches = new ArrayList<>();
        for (double[] ring : rings) {
            OffsetBeads.of(
                    new Normals(border, inside, width, longest).along(ring), width, pattern.lanes(), stretches::add);
        }
        // A lane breaks off where it meets the same lane of another contour, and goes on as that.
        List<Bead> beads = Joiner.join(
                stretches,
                NEIGHBOURS * width,
                (from, to) -> from.bead().lane() == to.bead().lane() && staysInside(from, to));
        if (pattern.hasLines()) {
            StraightBeads.of(rings, pattern.angle(), width, pattern.lanes() * width, beads::add);
        }
        return beads;
    }

    private boolean isSolid(Piece piece) {
        return voidMaterial < 0 || piece.mix()[voidMaterial] < 1 - 1e-3;
    }

    /** They all get the band's mean mix, which keeps the amount of each material. */
    private List<Piece> joined(List<Piece> band, FillPattern pattern) {
        MeanMix mean = new MeanMix();
        band.forEach(piece -> mean.add(piece.mix(), piece.stroke().area() + 1e-12));
        List<Bead> beads = Joiner.join(
                band.stream().map(Piece::bead).toList(), LONGEST_LINK * width, (from, to) -> links(from, to, pattern));
        double[] mix = mean.mix();
        return withoutCrumbs(beads).stream()
                .map(bead -> new Piece(bead, mix, band.get(0).band(), 0))
                .toList();
    }

    private boolean links(End from, End to, FillPattern pattern) {
        Bead a = from.bead();
        Bead b = to.bead();
        double gap = from.distance(to);
        if (a.isWall(planner.perimeters()) || b.isWall(planner.perimeters())) {
            return false;
        }
        if (!a.isStraight() || !b.isStraight()) {
            return gap <= NEIGHBOURS * width;
        }
        if (Math.abs(a.lane() - b.lane()) != 1 || from.isLast() != to.isLast()) {
            return false;
        }
        // A square turn takes less from the ends than a slanting one.
        boolean areLong =
                Math.min(a.stroke().length(), b.stroke().length()) > Math.min(2.2 * gap, 3 * gap - 1.5 * width);
        if (areLong && gap <= NEIGHBOURS * width) {
            return true;
        }
        double clearance = border.distance((from.x() + to.x()) / 2, (from.y() + to.y()) / 2) / width - pattern.lanes();
        if (clearance > 0.5) {
            // On the border of a band, a turn that took up most of a short piece would leave pores.
            return areLong;
        }
        // In a narrow gap the lines vanish and only links remain, as one thin bead along it. A hair is not worth
        // laying.
        double material =
                (Math.min(gap, a.stroke().length()) + Math.min(gap, b.stroke().length())) / 2;
        return material >= gap / 4 && (gap <= NEIGHBOURS * width || clearance > -0.3);
    }

    private boolean staysInside(End from, End to) {
        return from.bead().lane() > 0
                || IntStream.rangeClosed(1, 3)
                        .mapToObj(quarter -> new Coordinate(
                                from.x() + quarter / 4.0 * (to.x() - from.x()),
                                from.y() + quarter / 4.0 * (to.y() - from.y())))
                        .allMatch(point -> inside.locate(point) != Location.EXTERIOR);
    }

    /** Leaves out what is too short to lay, and gives its material to the rest. The surface stays as it is. */
    private List<Bead> withoutCrumbs(List<Bead> beads) {
        List<Bead> kept = new ArrayList<>();
        double crumbs = 0;
        double rest = 0;
        for (Bead bead : beads) {
            if (!bead.isWall(1) && bead.stroke().length() < CRUMB * width) {
                crumbs += bead.stroke().area();
            } else {
                kept.add(bead);
                rest += bead.isWall(1) ? 0 : bead.stroke().area();
            }
        }
        if (crumbs == 0 || crumbs > MOST_WIDENING * rest) {
            return beads;
        }
        double factor = 1 + crumbs / rest;
        kept.stream()
                .filter(bead -> !bead.isWall(1))
                .forEach(bead -> bead.stroke().widen(factor));
        return kept;
    }
}
