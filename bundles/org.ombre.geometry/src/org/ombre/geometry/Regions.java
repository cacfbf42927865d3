package org.ombre.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.ombre.geometry.internal.PositiveRegion;

/**
 * Makes valid polygons from closed rings, which may touch, overlap and cross themselves. Outlines of the result run
 * counter-clockwise and holes clockwise. Gaps as small as single-precision rounding are closed.
 */
public final class Regions {
    private static final double ROUNDING = 1e-6;

    private Regions() {}

    /** Where the rings wind a positive number of times: counter-clockwise ones add, clockwise ones take away. */
    public static MultiPolygon byWinding(List<LinearRing> rings) {
        Envelope all = new Envelope(0, 0, 0, 0);
        List<Coordinate[]> points = new ArrayList<>();
        for (LinearRing ring : rings) {
            all.expandToInclude(ring.getEnvelopeInternal());
            points.add(ring.getCoordinates());
        }
        return PositiveRegion.of(points, ROUNDING * all.maxExtent());
    }

    /** For rings whose direction means nothing: outermost ones are outlines, their children holes, and so on. */
    public static MultiPolygon byNesting(List<LinearRing> rings) {
        Nesting nesting = Nesting.of(rings);
        List<LinearRing> directed = new ArrayList<>();
        for (int index = 0; index < rings.size(); index++) {
            LinearRing ring = rings.get(index);
            boolean isClockwise = Area.ofRingSigned(ring.getCoordinates()) > 0;
            directed.add(isClockwise == (nesting.depth(index) % 2 == 1) ? ring : ring.reverse());
        }
        return byWinding(directed);
    }
}
