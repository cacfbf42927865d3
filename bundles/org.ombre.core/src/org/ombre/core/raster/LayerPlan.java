package org.ombre.core.raster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.locationtech.jts.geom.MultiPolygon;
import org.ombre.core.Lazy;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Grid;
import org.ombre.core.shape.Geometry;
import org.ombre.geometry.nurbs.Section;

/**
 * A design cut into layers: the stage that machines, previews and verification all read. It has the {@link Heights} of a
 * job, and in each layer what every part prints. Where parts overlap, the later wins. Thread-safe; nothing is cut until a
 * layer is asked for.
 *
 * <p>A machine that follows paths takes {@link #regions}, as polygons or as curves. One that prints drops takes {@link
 * #rows}. Copies of a part that have the same turn and height are cut once.
 *
 * @since 1.2
 */
public final class LayerPlan {
    /** As a share of a part's size: how far its exact curves may stand out of the bounds of its triangles. */
    private static final double BULGE = 0.005;

    private final GradedDesign design;
    private final Heights heights;
    private final Copies copies;
    private final Neighbours neighbours;
    /** By model; empty in a plan of polygons. */
    private final Map<Integer, CurveSections> curves = new TreeMap<>();

    private final double chord;

    /**
     * How a plan of curves is cut.
     *
     * @param isExact whether to take the exact curves of the parts that have them
     * @param chord how far polygons may be from the curves, in mm
     * @param reach how far outside its part a hatch may go and still be hidden by later parts, in mm
     */
    public record Curves(boolean isExact, double chord, double reach) {}

    /** A plan whose sections are the polygons of each part's {@link Geometry}. */
    public LayerPlan(GradedDesign design, Heights heights) {
        this(design, heights, new Neighbours(design.parts(), 0, 0), 0);
    }

    /**
     * A plan whose sections are curves, and whose polygons follow those.
     *
     * @param work for as long as layers are asked for
     */
    public LayerPlan(GradedDesign design, Heights heights, Curves cut, Work work) {
        this(design, heights, new Neighbours(design.parts(), cut.reach, BULGE), cut.chord);
        double[] middles = heights.middles();
        for (int[] family : copies.families()) {
            curves.put(
                    family[0], new CurveSections(design.parts().get(family[0]).shape(), middles, cut.isExact, work));
        }
    }

    private LayerPlan(GradedDesign design, Heights heights, Neighbours neighbours, double chord) {
        this.design = design;
        this.heights = heights;
        this.neighbours = neighbours;
        this.chord = chord;
        copies = new Copies(design.parts());
    }

    /** What is printed as runs along the rows of a grid, whose layers are the heights. Each thread takes its own. */
    public static LayerRows rows(GradedDesign design, Grid grid) {
        return new LayerRows(design.parts(), grid);
    }

    public GradedDesign design() {
        return design;
    }

    public Heights heights() {
        return heights;
    }

    /** A design's parts, with the copies that have the same turn and height in one list. */
    public static List<List<GradedPart>> copies(GradedDesign design) {
        return new Copies(design.parts())
                .families().stream()
                        .map(family -> Arrays.stream(family)
                                .mapToObj(design.parts()::get)
                                .toList())
                        .toList();
    }

    /**
     * Cuts the exact curves of layers {@code from} to {@code to} (exclusive) on all threads, with progress, and warns of any
     * that fail. A build calls it first, since a CAD kernel is slow.
     */
    public void prepare(int from, int to) throws IOException {
        for (CurveSections sections : curves.values()) {
            sections.prepare(from, to);
        }
    }

    /** Cuts a layer. Those below the first and above the last are empty. */
    public LayerRegions regions(int layer) {
        boolean exists = layer >= 0 && layer < heights.count();
        return new LayerRegions(
                design.parts(), copies, neighbours, model -> exists ? cut(model, layer) : Optional.empty());
    }

    /**
     * Sends the edges of each part's whole section in a layer, hidden or not, which is far quicker than making polygons.
     *
     * @param sinks gives the taker of a part's edges
     */
    public void outlines(int layer, Function<GradedPart, Geometry.Edges> sinks) {
        for (int[] family : copies.families()) {
            List<Geometry.Edges> takers = new ArrayList<>();
            for (int part : family) {
                Geometry.Edges sink = sinks.apply(design.parts().get(part));
                double dx = copies.dx(part);
                double dy = copies.dy(part);
                takers.add((fromX, fromY, toX, toY) -> sink.accept(fromX + dx, fromY + dy, toX + dx, toY + dy));
            }
            design.parts()
                    .get(family[0])
                    .shape()
                    .geometry()
                    .outline(heights.middle(layer), (fromX, fromY, toX, toY) -> {
                        for (Geometry.Edges taker : takers) {
                            taker.accept(fromX, fromY, toX, toY);
                        }
                    });
        }
    }

    private Optional<Region.Cut> cut(int model, int layer) {
        if (curves.isEmpty()) {
            double z = heights.middle(layer);
            MultiPolygon polygons = design.parts().get(model).shape().section(z);
            return polygons.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Region.Cut(
                            new Lazy<>(() -> polygons), new Lazy<>(() -> Section.of(polygons, z)), false));
        }
        CurveSections sections = curves.get(model);
        Optional<Section> exact = sections.exact(layer);
        Section section = exact.orElseGet(() -> sections.straight(layer));
        return section.loops().isEmpty()
                ? Optional.empty()
                : Optional.of(new Region.Cut(
                        new Lazy<>(() -> section.region(chord)), new Lazy<>(() -> section), exact.isPresent()));
    }
}
