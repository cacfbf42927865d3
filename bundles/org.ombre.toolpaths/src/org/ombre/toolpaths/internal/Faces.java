package org.ombre.toolpaths.internal;

import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.ombre.toolpaths.Rings;

/**
 * Cuts a polygon along lines. All lines and the border are noded together and the faces between them are taken, so the
 * pieces tile the polygon however the lines cross, overlap or dangle.
 */
public final class Faces {
    private Faces() {}

    /** A point well within an area. */
    public static Coordinate inside(Polygon area) {
        return area.getInteriorPoint().getCoordinate();
    }

    static List<Polygon> of(Polygon area, List<? extends Geometry> cuts) {
        if (cuts.isEmpty()) {
            return List.of(area);
        }
        GeometryFactory factory = area.getFactory();
        Geometry lines = factory.buildGeometry(LineStringExtracter.getLines(factory.buildGeometry(cuts)));
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        polygonizer.add(OverlayNGRobust.overlay(area.getBoundary(), lines, OverlayNG.UNION));
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        return Rings.polygons(polygonizer.getGeometry()).stream()
                .filter(face -> face.getArea() > 0 && locator.locate(inside(face)) == Location.INTERIOR)
                // The polygonizer's order and first corners differ from run to run.
                .map(face -> (Polygon) face.norm())
                .sorted()
                .toList();
    }
}
