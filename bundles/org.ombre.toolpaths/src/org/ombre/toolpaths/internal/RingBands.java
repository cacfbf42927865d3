package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ombre.toolpaths.MixBands;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.SubRegion;
import org.ombre.toolpaths.Subdivision;

/**
 * Divides a family into rings from its outline inward, by the two methods of Choi and Cheung.
 *
 * <p>Ring j of N has the mix found at j / (N - 1) of the way along the radial lines (their equation 21), so that the
 * first and the last are as pure as the contours. Where the mix varies around the rings, spokes cut them into cells,
 * each with the mix of its middle. A family without a hole has its deepest point for one.
 */
public final class RingBands {
    private static final int MAX_RINGS = 200;
    private static final int RADIAL_LINES = 128;
    private static final int DEFAULT_CELLS = 36;
    private static final double MAX_SPREAD = 0.1;

    private final Polygon family;
    private final GeometryFactory factory;
    private final Coordinate[] outline;
    private final List<Geometry> holes = new ArrayList<>();
    private final List<IndexedFacetDistance> distances = new ArrayList<>();

    /** For each hole, the inner end of the radial line from each point of the outline. */
    private final List<Coordinate[]> innerEnds = new ArrayList<>();

    private RingBands(Polygon family) {
        this.family = family;
        factory = family.getFactory();
        LinearRing outer = family.getExteriorRing();
        outline = Densifier.densify(outer, outer.getLength() / RADIAL_LINES).getCoordinates();
        IntStream.range(0, family.getNumInteriorRing())
                .mapToObj(family::getInteriorRingN)
                .forEach(holes::add);
        if (holes.isEmpty()) {
            holes.add(MaximumInscribedCircle.getCenter(
                    family, family.getEnvelopeInternal().maxExtent() / 2000));
        }
        holes.forEach(hole -> distances.add(new IndexedFacetDistance(hole)));
        for (Geometry hole : holes) {
            Coordinate centre = centre(hole);
            Coordinate[] corners = hole.getCoordinates();
            innerEnds.add(Arrays.stream(outline)
                    .map(from -> firstHit(from, centre, corners))
                    .toArray(Coordinate[]::new));
        }
    }

    public static List<SubRegion> of(Polygon family, PlaneField field, Subdivision subdivision) {
        return new RingBands(family).divide(field, subdivision);
    }

    private List<SubRegion> divide(PlaneField field, Subdivision subdivision) {
        double shortest = distances.stream()
                .mapToDouble(hole -> hole.distance(family.getExteriorRing()))
                .min()
                .orElseThrow();
        // Equation 14. The slack keeps the facets of a round contour from costing a ring.
        int fitting = (int) Math.max(1, Math.min(MAX_RINGS, shortest / subdivision.nozzle() + 0.05));
        int count = subdivision.count() > 0 ? subdivision.count() : fitting;
        List<Geometry> cuts = new ArrayList<>();
        List<IndexedPointInAreaLocator> within = new ArrayList<>();
        for (int ring = 1; ring < count; ring++) {
            double share = (double) ring / count;
            Geometry area =
                    subdivision.method() == Subdivision.Method.OFFSET ? offset(share * shortest) : radial(share);
            if (!area.isEmpty()) {
                cuts.add(area.getBoundary());
                within.add(new IndexedPointInAreaLocator(area));
            }
        }
        List<List<double[]>> samples = IntStream.range(0, count)
                .mapToObj(ring -> mixesAt(count == 1 ? 0.5 : ring / (count - 1.0), field))
                .toList();
        List<double[]> mixes = samples.stream().map(RingBands::mean).toList();
        boolean isUneven = IntStream.range(0, count)
                .anyMatch(ring -> samples.get(ring).stream()
                        .anyMatch(mix -> MixBands.difference(mix, mixes.get(ring)) > MAX_SPREAD));
        int cells = subdivision.cells() > 0 ? subdivision.cells() : isUneven ? DEFAULT_CELLS : 1;
        for (int hole = 0; hole < holes.size() && cells > 1; hole++) {
            for (int cell = 0; cell < cells; cell++) {
                cuts.add(spoke(hole, 2 * Math.PI * (cell + 0.5) / cells));
            }
        }
        List<SubRegion> regions = new ArrayList<>();
        for (Polygon face : Faces.of(family, cuts)) {
            Coordinate middle = Faces.inside(face);
            int ring = (int) within.stream()
                    .filter(area -> area.locate(middle) == Location.INTERIOR)
                    .count();
            regions.add(new SubRegion(face, ring, cells > 1 ? field.at(middle) : mixes.get(ring)));
        }
        return regions;
    }

    /** Equations 15 and 16: the edges move inward and are trimmed where they meet. */
    private Geometry offset(double distance) {
        BufferParameters corners = new BufferParameters();
        corners.setJoinStyle(BufferParameters.JOIN_MITRE);
        return BufferOp.bufferOp(factory.createPolygon(family.getExteriorRing()), -distance, corners);
    }

    /** Equation 17 for each hole. The union takes out the loops and sharp turns between neighbouring holes. */
    private Geometry radial(double share) {
        List<Geometry> areas = new ArrayList<>();
        for (Coordinate[] ends : innerEnds) {
            Coordinate[] points = new Coordinate[outline.length];
            Arrays.setAll(points, at -> new LineSegment(outline[at], ends[at]).pointAlong(share));
            areas.addAll(Rings.polygons(GeometryFixer.fix(factory.createPolygon(points))));
        }
        return OverlayNGRobust.union(areas, factory);
    }

    private List<double[]> mixesAt(double share, PlaneField field) {
        List<double[]> mixes = new ArrayList<>();
        for (int at = 0; at < outline.length - 1; at += 1 + outline.length / RADIAL_LINES) {
            Coordinate from = outline[at];
            int line = at;
            Coordinate to = innerEnds.stream()
                    .map(ends -> ends[line])
                    .min(Comparator.comparingDouble(from::distance))
                    .orElseThrow();
            mixes.add(field.at(new LineSegment(from, to).pointAlong(share)));
        }
        return mixes;
    }

    /** From a hole's centre until it has left the family's box, or is nearer to another hole. */
    private LineString spoke(int hole, double angle) {
        Coordinate centre = centre(holes.get(hole));
        double reach = 1.01 * family.getEnvelopeInternal().getDiameter();
        LineSegment ray = new LineSegment(
                centre, new Coordinate(centre.x + reach * Math.cos(angle), centre.y + reach * Math.sin(angle)));
        for (int step = 1; step < RADIAL_LINES && holes.size() > 1; step++) {
            Geometry point = factory.createPoint(ray.pointAlong((double) step / RADIAL_LINES));
            double own = distances.get(hole).distance(point);
            if (distances.stream().anyMatch(other -> other.distance(point) < own)) {
                return new LineSegment(centre, point.getCoordinate()).toGeometry(factory);
            }
        }
        return ray.toGeometry(factory);
    }

    private Coordinate centre(Geometry hole) {
        if (hole instanceof LinearRing ring) {
            Polygon area = factory.createPolygon(ring);
            return area.contains(area.getCentroid()) ? area.getCentroid().getCoordinate() : Faces.inside(area);
        }
        return hole.getCoordinate();
    }

    private static Coordinate firstHit(Coordinate from, Coordinate centre, Coordinate[] hole) {
        LineSegment ray = new LineSegment(from, centre);
        Coordinate first = centre;
        for (int at = 1; at < hole.length; at++) {
            Coordinate hit = ray.intersection(new LineSegment(hole[at - 1], hole[at]));
            if (hit != null && hit.distance(from) < first.distance(from)) {
                first = hit;
            }
        }
        return first;
    }

    private static double[] mean(List<double[]> mixes) {
        MeanMix mean = new MeanMix();
        mixes.forEach(mix -> mean.add(mix, 1));
        return mean.mix();
    }
}
