package org.ombre.representations.contours;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Nesting;
import org.ombre.model.contours.Contour;
import org.ombre.model.contours.ContourFamily;
import org.ombre.model.contours.ContourLayer;
import org.ombre.model.contours.ContourStack;
import org.ombre.model.contours.ContoursFactory;
import org.ombre.model.contours.FamilyRegion;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.SubRegion;
import org.ombre.toolpaths.Subdivision;

/** Sorts sections into the metamodel's contours and families. */
public final class ContourLayers {
    private static final ContoursFactory FACTORY = ContoursFactory.eINSTANCE;

    private ContourLayers() {}

    /** The hierarchy of one section. */
    public static ContourLayer at(Shape shape, double z) {
        ContourLayer layer = FACTORY.createContourLayer();
        layer.setZ(z);
        List<Contour> contours = new ArrayList<>();
        for (Polygon area : Rings.polygons(shape.section(z))) {
            List<Contour> own =
                    Rings.of(area).stream().map(ContourLayers::contour).toList();
            ContourFamily family = FACTORY.createContourFamily();
            family.setOutline(own.get(0));
            family.getHoles().addAll(own.subList(1, own.size()));
            layer.getFamilies().add(family);
            contours.addAll(own);
        }
        Nesting nesting = Nesting.of(contours.stream()
                .map(contour -> Rings.ring(contour.getPoints()))
                .toList());
        for (int index = 0; index < contours.size(); index++) {
            int parent = nesting.parent(index);
            contours.get(index).setLevel(nesting.depth(index));
            (parent == Nesting.NONE ? layer.getContours() : contours.get(parent).getChildren())
                    .add(contours.get(index));
        }
        return layer;
    }

    /**
     * All layers, linked: a family continues those that it overlaps in the layer below, and a hole those of their holes
     * that it overlaps.
     */
    public static ContourStack stack(Shape shape, Grid layers) {
        ContourStack stack = FACTORY.createContourStack();
        for (int index = 0; index < layers.layers(); index++) {
            stack.getLayers().add(at(shape, layers.z(index)));
            if (index > 0) {
                link(stack.getLayers().get(index - 1), stack.getLayers().get(index));
            }
        }
        return stack;
    }

    /** Replaces a layer's sub-regions. */
    public static void divide(ContourLayer layer, Field field, Subdivision subdivision) {
        for (ContourFamily family : layer.getFamilies()) {
            family.getRegions().clear();
            for (SubRegion found : subdivision.divide(area(family), field, layer.getZ())) {
                FamilyRegion region = FACTORY.createFamilyRegion();
                region.setBand(found.band());
                region.setFractions(found.mix());
                region.getRings().addAll(Rings.of(found.area()));
                family.getRegions().add(region);
            }
        }
    }

    /** The outline, and then the holes. */
    public static List<Contour> contours(ContourFamily family) {
        return Stream.concat(Stream.of(family.getOutline()), family.getHoles().stream())
                .toList();
    }

    public static Polygon area(ContourFamily family) {
        return Rings.polygon(contours(family).stream().map(Contour::getPoints).toList());
    }

    private static Contour contour(double[] points) {
        Contour contour = FACTORY.createContour();
        contour.setPoints(points);
        return contour;
    }

    private static void link(ContourLayer lower, ContourLayer upper) {
        List<Polygon> areas =
                upper.getFamilies().stream().map(ContourLayers::area).toList();
        for (ContourFamily below : lower.getFamilies()) {
            Polygon area = area(below);
            for (int index = 0; index < areas.size(); index++) {
                if (overlap(area, areas.get(index))) {
                    link(below, upper.getFamilies().get(index));
                }
            }
        }
    }

    private static void link(ContourFamily below, ContourFamily above) {
        below.getAbove().add(above);
        below.getOutline().getAbove().add(above.getOutline());
        List<Polygon> areas = above.getHoles().stream()
                .map(hole -> Rings.polygon(List.of(hole.getPoints())))
                .toList();
        for (Contour hole : below.getHoles()) {
            Polygon area = Rings.polygon(List.of(hole.getPoints()));
            for (int index = 0; index < areas.size(); index++) {
                if (overlap(area, areas.get(index))) {
                    hole.getAbove().add(above.getHoles().get(index));
                }
            }
        }
    }

    private static boolean overlap(Polygon a, Polygon b) {
        return a.getEnvelopeInternal().intersects(b.getEnvelopeInternal())
                && (SimplePointInAreaLocator.isContained(a.getInteriorPoint().getCoordinate(), b) || a.intersects(b));
    }
}
