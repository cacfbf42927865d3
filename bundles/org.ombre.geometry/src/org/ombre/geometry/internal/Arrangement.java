package org.ombre.geometry.internal;

import static org.ombre.geometry.internal.PositiveRegion.FACTORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.FastNodingValidator;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * The positive region of rings that meet. Edges are split where they cross, opposite edges cancel, and those faces of
 * the rest are joined whose winding number is positive.
 */
final class Arrangement {
    private Arrangement() {}

    static MultiPolygon positive(List<Coordinate[]> rings, double tolerance) {
        Map<LineSegment, Integer> edges = netEdges(rings, new SnappingNoder(tolerance));
        if (!isNoded(edges.keySet())) {
            // Snapping keeps the given vertices but can leave crossings; rounding to a grid cannot.
            edges = netEdges(rings, new SnapRoundingNoder(new PrecisionModel(1 / tolerance)));
        }
        if (edges.isEmpty()) {
            return FACTORY.createMultiPolygon();
        }
        SortedPackedIntervalRTree byHeight = new SortedPackedIntervalRTree();
        for (LineSegment edge : edges.keySet()) {
            byHeight.insert(Math.min(edge.p0.y, edge.p1.y), Math.max(edge.p0.y, edge.p1.y), edge);
        }
        Map<LineSegment, Integer> counts = edges;
        Predicate<Coordinate> isInside = point -> winding(point, byHeight, counts) > 0;
        List<Polygon> faces = faces(edges.keySet(), isInside);
        if (faces.size() > 1) {
            Map<LineSegment, Integer> outline = new TreeMap<>();
            for (Polygon face : faces) {
                count(face.getExteriorRing().getCoordinates(), outline);
                for (int hole = 0; hole < face.getNumInteriorRing(); hole++) {
                    count(face.getInteriorRingN(hole).getCoordinates(), outline);
                }
            }
            outline.values().removeIf(count -> count == 0);
            faces = faces(outline.keySet(), isInside);
        }
        return FACTORY.createMultiPolygon(faces.toArray(Polygon[]::new));
    }

    /** With their insides on the left of their rings. */
    private static List<Polygon> faces(Set<LineSegment> edges, Predicate<Coordinate> isInside) {
        Polygonizer polygonizer = new Polygonizer();
        edges.forEach(edge -> polygonizer.add(edge.toGeometry(FACTORY)));
        List<Polygon> faces = new ArrayList<>();
        for (Object each : polygonizer.getPolygons()) {
            if (each instanceof Polygon face
                    && isInside.test(face.getInteriorPoint().getCoordinate())) {
                face.normalize();
                faces.add(face.reverse());
            }
        }
        return faces;
    }

    private static void count(Coordinate[] points, Map<LineSegment, Integer> edges) {
        for (int at = 1; at < points.length; at++) {
            LineSegment edge = new LineSegment(points[at - 1], points[at]);
            edge.normalize();
            edges.merge(edge, points[at].compareTo(points[at - 1]), Integer::sum);
        }
    }

    /** How often each edge is run from its lesser end to its greater, less the other way. */
    private static Map<LineSegment, Integer> netEdges(List<Coordinate[]> rings, Noder noder) {
        noder.computeNodes(
                rings.stream().map(ring -> new NodedSegmentString(ring, null)).toList());
        Map<LineSegment, Integer> edges = new TreeMap<>();
        for (Object each : noder.getNodedSubstrings()) {
            count(((SegmentString) each).getCoordinates(), edges);
        }
        edges.values().removeIf(count -> count == 0);
        return edges;
    }

    private static boolean isNoded(Set<LineSegment> edges) {
        return new FastNodingValidator(edges.stream()
                        .map(edge -> new BasicSegmentString(new Coordinate[] {edge.p0, edge.p1}, null))
                        .toList())
                .isValid();
    }

    private static int winding(Coordinate point, SortedPackedIntervalRTree byHeight, Map<LineSegment, Integer> edges) {
        int[] winding = {0};
        byHeight.query(point.y, point.y, item -> {
            if (item instanceof LineSegment edge && edge.p0.y > point.y != edge.p1.y > point.y) {
                int rising = edge.p1.y > point.y ? 1 : -1;
                if (Orientation.index(edge.p0, edge.p1, point) == rising) {
                    winding[0] += rising * edges.getOrDefault(edge, 0);
                }
            }
        });
        return winding[0];
    }
}
