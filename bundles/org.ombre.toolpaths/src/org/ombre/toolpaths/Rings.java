package org.ombre.toolpaths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Between polygons and plain arrays of points, x and y in turn, which repeat their first point last. */
public final class Rings {
    private Rings() {}

    /** The polygons in any geometry, without the empty ones. */
    public static List<Polygon> polygons(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(piece -> piece instanceof Polygon && !piece.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    /** The outline, counter-clockwise, and then the holes, clockwise: the inside is always on the left. */
    public static List<double[]> of(Polygon area) {
        List<double[]> rings = new ArrayList<>();
        rings.add(points(area.getExteriorRing(), true));
        for (int hole = 0; hole < area.getNumInteriorRing(); hole++) {
            rings.add(points(area.getInteriorRingN(hole), false));
        }
        return rings;
    }

    public static LinearRing ring(double[] points) {
        Coordinate[] corners = new Coordinate[points.length / 2];
        Arrays.setAll(corners, at -> new Coordinate(points[2 * at], points[2 * at + 1]));
        return new GeometryFactory().createLinearRing(corners);
    }

    /** From rings as {@link #of} gives them. */
    public static Polygon polygon(List<double[]> rings) {
        return new GeometryFactory()
                .createPolygon(
                        ring(rings.get(0)),
                        rings.stream().skip(1).map(Rings::ring).toArray(LinearRing[]::new));
    }

    private static double[] points(LinearRing ring, boolean isCounterClockwise) {
        Coordinate[] corners = ring.getCoordinates();
        boolean isReversed = Area.ofRingSigned(corners) < 0 != isCounterClockwise;
        double[] points = new double[2 * corners.length];
        for (int at = 0; at < corners.length; at++) {
            Coordinate corner = corners[isReversed ? corners.length - 1 - at : at];
            points[2 * at] = corner.x;
            points[2 * at + 1] = corner.y;
        }
        return points;
    }
}
