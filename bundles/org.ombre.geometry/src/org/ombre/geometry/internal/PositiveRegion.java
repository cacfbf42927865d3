package org.ombre.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.ombre.geometry.Nesting;

/**
 * The region around which rings wind a positive number of times. Rings that keep clear of each other, as nearly all do,
 * are only nested; others go through an {@link Arrangement}.
 */
public final class PositiveRegion {
    static final GeometryFactory FACTORY = new GeometryFactory();

    /** A vertex within this share of the tolerance from the line between its neighbours adds nothing. */
    private static final double STRAIGHT = 1e-3;

    private PositiveRegion() {}

    /** @param tolerance the distance under which edges touch */
    public static MultiPolygon of(List<Coordinate[]> rings, double tolerance) {
        List<Coordinate[]> plain = new ArrayList<>();
        for (Coordinate[] ring : rings) {
            Coordinate[] points = simplified(ring, tolerance);
            if (points.length > 3) {
                plain.add(points);
            }
        }
        return areClear(plain, tolerance) ? nested(plain) : Arrangement.positive(plain, tolerance);
    }

    private static Coordinate[] simplified(Coordinate[] ring, double tolerance) {
        List<Coordinate> kept = new ArrayList<>(ring.length);
        for (Coordinate point : ring) {
            int size = kept.size();
            if (size > 0 && kept.get(size - 1).distance(point) <= tolerance) {
                continue;
            }
            if (size > 1 && isStraight(kept.get(size - 2), kept.get(size - 1), point, tolerance)) {
                kept.remove(size - 1);
            }
            kept.add(point);
        }
        int last = kept.size() - 1;
        if (last > 3 && isStraight(kept.get(last - 1), kept.get(0), kept.get(1), tolerance)) {
            kept.remove(0);
        }
        if (last > 0) {
            kept.set(kept.size() - 1, kept.get(0));
        }
        return kept.toArray(Coordinate[]::new);
    }

    private static boolean isStraight(Coordinate before, Coordinate point, Coordinate after, double tolerance) {
        return Distance.pointToSegment(point, before, after) <= STRAIGHT * tolerance;
    }

    private static boolean areClear(List<Coordinate[]> rings, double tolerance) {
        ContactFinder finder = new ContactFinder(tolerance);
        new MCIndexNoder(finder, tolerance)
                .computeNodes(rings.stream()
                        .map(ring -> new BasicSegmentString(ring, null))
                        .toList());
        return !finder.isDone();
    }

    private static MultiPolygon nested(List<Coordinate[]> points) {
        List<LinearRing> rings = points.stream().map(FACTORY::createLinearRing).toList();
        int[] turns = points.stream()
                .mapToInt(ring -> -(int) Math.signum(Area.ofRingSigned(ring)))
                .toArray();
        Nesting nesting = Nesting.of(rings);
        Map<Integer, List<LinearRing>> holes = new TreeMap<>();
        for (int ring = 0; ring < turns.length; ring++) {
            int around = 0;
            for (int at = nesting.parent(ring); at != Nesting.NONE; at = nesting.parent(at)) {
                around += turns[at];
            }
            if (around == 0 && turns[ring] > 0) {
                holes.computeIfAbsent(ring, key -> new ArrayList<>());
            } else if (around == 1 && turns[ring] < 0) {
                int outline = nesting.parent(ring);
                for (int left = around - turns[outline]; left > 0; left -= turns[outline]) {
                    outline = nesting.parent(outline);
                }
                holes.computeIfAbsent(outline, key -> new ArrayList<>()).add(rings.get(ring));
            }
        }
        return FACTORY.createMultiPolygon(holes.entrySet().stream()
                .map(each -> FACTORY.createPolygon(
                        rings.get(each.getKey()), each.getValue().toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }

    /** Stops at the first two edges that are close without being neighbours, or that fold back on each other. */
    private static final class ContactFinder implements SegmentIntersector {
        private final double tolerance;
        private boolean isFound;

        ContactFinder(double tolerance) {
            this.tolerance = tolerance;
        }

        @Override
        public void processIntersections(@Nullable SegmentString one, int i, @Nullable SegmentString other, int j) {
            if (one == null || other == null) {
                return;
            }
            Coordinate a = one.getCoordinate(i);
            Coordinate b = one.getCoordinate(i + 1);
            Coordinate c = other.getCoordinate(j);
            Coordinate d = other.getCoordinate(j + 1);
            int edges = one.size() - 1;
            if (one == other && (i + 1) % edges == j) {
                isFound |= folds(a, b, d);
            } else if (one == other && (j + 1) % edges == i) {
                isFound |= folds(c, d, b);
            } else {
                isFound |= Distance.segmentToSegment(a, b, c, d) <= tolerance;
            }
        }

        private boolean folds(Coordinate from, Coordinate corner, Coordinate to) {
            return Distance.pointToSegment(from, corner, to) <= tolerance
                    || Distance.pointToSegment(to, from, corner) <= tolerance;
        }

        @Override
        public boolean isDone() {
            return isFound;
        }
    }
}
