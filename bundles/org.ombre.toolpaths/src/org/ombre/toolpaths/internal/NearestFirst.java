package org.ombre.toolpaths.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Hands out numbered items, each time the one nearest to a point. It searches a tree in widening squares, so a tray of
 * thousands of islands takes n log n time.
 */
final class NearestFirst {
    private final List<Envelope> bounds;
    /** The tree removes by identity. */
    private final List<Integer> items;

    private final double firstReach;
    private final STRtree left = new STRtree();
    private int best;
    private double least;

    /** @param firstReach the half side of the first square, in mm */
    NearestFirst(List<Envelope> bounds, double firstReach) {
        this.bounds = bounds;
        this.firstReach = firstReach;
        items = IntStream.range(0, bounds.size()).boxed().toList();
        for (int item = 0; item < bounds.size(); item++) {
            left.insert(bounds.get(item), items.get(item));
        }
        left.build();
    }

    /**
     * Removes the nearest, and of equally near ones the first. There must be one left.
     *
     * @param distance from the point to an item, which is never less than to its bounds
     */
    int take(double x, double y, IntToDoubleFunction distance) {
        least = Double.POSITIVE_INFINITY;
        for (double reach = firstReach / 2; least >= reach && Double.isFinite(reach); ) {
            reach *= 2;
            left.query(
                    new Envelope(x - reach, x + reach, y - reach, y + reach), item -> offer((Integer) item, distance));
        }
        left.remove(bounds.get(best), items.get(best));
        return best;
    }

    private void offer(int item, IntToDoubleFunction distance) {
        double value = distance.applyAsDouble(item);
        if (value < least || value == least && item < best) {
            least = value;
            best = item;
        }
    }
}
