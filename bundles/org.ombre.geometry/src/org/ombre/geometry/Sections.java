package org.ombre.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.MultiPolygon;
import org.ombre.geometry.internal.PositiveRegion;

/** Horizontal sections of solids as polygons. */
public final class Sections {
    /** Outlines closer than this many of the slicer's rounding steps touch. */
    private static final double TOUCHING = 4;

    private Sections() {}

    /**
     * The section at a height: valid, with counter-clockwise outlines and clockwise holes, and empty where the plane
     * misses. Shells that overlap or touch are merged. Equal inputs give equal vertices in equal order.
     */
    public static MultiPolygon at(Slicer slicer, double z) {
        return within(sink -> slicer.cut(z, sink), Math.max(slicer.nudge(0), slicer.nudge(1)));
    }

    /**
     * As {@link #at}, from any source of edges like those of {@link Slicer#cut}.
     *
     * @param rounding the noise in their coordinates, in mm
     * @since 1.2
     */
    public static MultiPolygon within(Consumer<Slicer.SegmentSink> edges, double rounding) {
        Map<Coordinate, Deque<Coordinate>> leaving = new LinkedHashMap<>();
        edges.accept((fromX, fromY, toX, toY, triangle) -> {
            if (fromX != toX || fromY != toY) {
                // Adding zero turns -0 into 0, which would hash differently.
                leaving.computeIfAbsent(new Coordinate(fromX + 0.0, fromY + 0.0), from -> new ArrayDeque<>(1))
                        .add(new Coordinate(toX + 0.0, toY + 0.0));
            }
        });
        List<Coordinate[]> rings = new ArrayList<>();
        leaving.forEach((start, ends) -> {
            while (!ends.isEmpty()) {
                rings.add(follow(start, leaving));
            }
        });
        return PositiveRegion.of(rings, TOUCHING * rounding);
    }

    private static Coordinate[] follow(Coordinate start, Map<Coordinate, Deque<Coordinate>> leaving) {
        CoordinateList ring = new CoordinateList();
        Coordinate at = start;
        do {
            ring.add(at, true);
            Deque<Coordinate> ends = leaving.get(at);
            at = ends == null || ends.isEmpty() ? start : ends.remove();
        } while (!at.equals2D(start));
        ring.add(start, true);
        return ring.toCoordinateArray();
    }
}
