package org.ombre.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Which closed rings lie within which, whatever their order and direction. Rings are named by their place in the list
 * that was given. Immutable.
 *
 * <p>A ring's parent is the smallest larger ring around it, found through an R-tree in about O(n log n). A child may
 * touch its parent. Rings that cross, or are equal, are siblings.
 */
public final class Nesting {
    /** The parent of an outermost ring. */
    public static final int NONE = -1;

    private static final int SAMPLES = 16;

    private final int[] parents;
    private final List<List<Integer>> children = new ArrayList<>();

    private Nesting(int[] parents) {
        this.parents = parents;
        for (int ring = NONE; ring < parents.length; ring++) {
            children.add(new ArrayList<>());
        }
        for (int ring = 0; ring < parents.length; ring++) {
            children.get(parents[ring] + 1).add(ring);
        }
    }

    public static Nesting of(List<LinearRing> rings) {
        double[] areas = new double[rings.size()];
        List<IndexedPointInAreaLocator> locators = new ArrayList<>();
        STRtree index = new STRtree();
        for (int ring = 0; ring < areas.length; ring++) {
            areas[ring] = Area.ofRing(rings.get(ring).getCoordinates());
            locators.add(new IndexedPointInAreaLocator(rings.get(ring)));
            index.insert(rings.get(ring).getEnvelopeInternal(), ring);
        }
        int[] parents = new int[areas.length];
        Arrays.fill(parents, NONE);
        for (int ring = 0; ring < areas.length; ring++) {
            int child = ring;
            LinearRing inner = rings.get(child);
            index.query(inner.getEnvelopeInternal(), item -> {
                int outer = (Integer) item;
                if (areas[outer] > areas[child]
                        && (parents[child] == NONE || areas[outer] < areas[parents[child]])
                        && rings.get(outer).getEnvelopeInternal().covers(inner.getEnvelopeInternal())
                        && isWithin(inner, locators.get(outer))) {
                    parents[child] = outer;
                }
            });
        }
        return new Nesting(parents);
    }

    /** The ring directly around this one, or {@link #NONE}. */
    public int parent(int ring) {
        return parents[ring];
    }

    /** The rings directly within this one, in the given order; the outermost rings for {@link #NONE}. */
    public List<Integer> children(int ring) {
        return Collections.unmodifiableList(children.get(ring + 1));
    }

    /** The number of rings around this one: even for an outline, odd for a hole. */
    public int depth(int ring) {
        int depth = 0;
        for (int at = parents[ring]; at != NONE; at = parents[at]) {
            depth++;
        }
        return depth;
    }

    /** Judged by the middles of some edges. A few may be outside, as rounding puts them where rings touch. */
    private static boolean isWithin(LinearRing inner, IndexedPointInAreaLocator outer) {
        Coordinate[] points = inner.getCoordinates();
        int inside = 0;
        int outside = 0;
        for (int at = 1; at < points.length; at += 1 + points.length / SAMPLES) {
            int location = outer.locate(LineSegment.midPoint(points[at - 1], points[at]));
            inside += location == Location.INTERIOR ? 1 : 0;
            outside += location == Location.EXTERIOR ? 1 : 0;
        }
        return inside >= 3 * outside;
    }
}
