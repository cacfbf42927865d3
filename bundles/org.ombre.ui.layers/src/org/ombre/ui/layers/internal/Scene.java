package org.ombre.ui.layers.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.raster.Heights;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.Region;
import org.ombre.geometry.Nesting;
import org.ombre.ui.layers.Contour;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerStack;

/** All that is known of one layer, whatever the zoom. */
record Scene(GradedDesign design, LayerStack stack, int layer, List<LayerPicture> pictures, List<Contour> contours) {
    static Scene of(GradedDesign design, LayerStack stack, int layer, Work work) throws IOException {
        List<LayerPicture> pictures = List.copyOf(stack.pictures().of(layer, work));
        List<Contour> contours = new ArrayList<>();
        double z = stack.heights().applyAsDouble(layer);
        for (Region region : new LayerPlan(design, Heights.at(z)).regions(0).all()) {
            work.checkCancelled();
            addContours(region, z, contours);
        }
        return new Scene(design, stack, layer, pictures, List.copyOf(contours));
    }

    double z() {
        return stack.heights().applyAsDouble(layer);
    }

    /** The contour that takes the place of one of another layer: of the same part and depth, and most alike. */
    Optional<Contour> successor(Contour old) {
        return contours.stream()
                .filter(each -> each.part().name().equals(old.part().name())
                        && each.depth() == old.depth()
                        && overlap(each, old) > 0)
                .max(Comparator.comparingDouble(each -> overlap(each, old)));
    }

    private static double overlap(Contour one, Contour other) {
        var first = one.ring().getEnvelopeInternal();
        var second = other.ring().getEnvelopeInternal();
        return first.intersection(second).getArea() / Math.max(first.getArea(), second.getArea());
    }

    /** Those of the whole section, so that a contour can be chosen even where a later part hides it. */
    private static void addContours(Region region, double z, List<Contour> contours) {
        MultiPolygon section = region.section();
        List<LinearRing> rings = new ArrayList<>();
        for (int at = 0; at < section.getNumGeometries(); at++) {
            Polygon polygon = (Polygon) section.getGeometryN(at);
            rings.add(polygon.getExteriorRing());
            IntStream.range(0, polygon.getNumInteriorRing()).forEach(hole -> rings.add(polygon.getInteriorRingN(hole)));
        }
        Nesting nesting = Nesting.of(rings);
        Deque<Integer> waiting = new ArrayDeque<>(nesting.children(Nesting.NONE));
        while (!waiting.isEmpty()) {
            int ring = waiting.remove();
            List<Integer> children = nesting.children(ring);
            contours.add(new Contour(region.part(), z, rings.get(ring), nesting.depth(ring), children.size()));
            waiting.addAll(children);
        }
    }
}
