package org.ombre.toolpaths.internal;

import java.util.BitSet;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.field.Interval;
import org.ombre.toolpaths.Rings;

/**
 * A field's mixes at the nodes of a square grid over a polygon. Only the cells in and next to the polygon are sampled. A
 * cell has the number of its lowest node.
 */
final class SampleGrid {
    private static final double MAX_NODES = 400_000;
    private static final int MARGIN = 2;

    final double pitch;
    final int columns;
    final BitSet inside = new BitSet();
    final BitSet cells = new BitSet();

    private final PlaneField field;
    private final double originX;
    private final double originY;
    private final double[][] mixes;

    SampleGrid(Polygon area, PlaneField field, double coarsest) {
        this.field = field;
        Envelope box = area.getEnvelopeInternal();
        double thickness = 2 * area.getArea() / area.getLength();
        double finest = Math.max(Math.sqrt(box.getArea() / MAX_NODES), box.maxExtent() / 4000);
        pitch = Math.max(finest, Math.min(coarsest, Math.max(coarsest / 4, thickness / 3)));
        originX = box.getMinX() - (MARGIN + 0.5) * pitch;
        originY = box.getMinY() - (MARGIN + 0.5) * pitch;
        columns = (int) (box.getWidth() / pitch) + 2 * MARGIN + 3;
        int rows = (int) (box.getHeight() / pitch) + 2 * MARGIN + 3;
        mixes = new double[columns * rows][];
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        for (int node = 0; node < columns * rows; node++) {
            if (locator.locate(new Coordinate(x(node), y(node))) == Location.INTERIOR) {
                inside.set(node);
                cells.set(node);
            }
        }
        Rings.of(area).forEach(this::addCellsAlong);
    }

    double x(int node) {
        return originX + node % columns * pitch;
    }

    double y(int node) {
        return originY + node / columns * pitch;
    }

    /** Corners 0 to 3 run counter-clockwise from the lowest. */
    int corner(int cell, int corner) {
        return cell + (corner == 1 || corner == 2 ? 1 : 0) + (corner >= 2 ? columns : 0);
    }

    double[] mix(int node) {
        if (mixes[node] == null) {
            mixes[node] = field.at(x(node), y(node));
        }
        return mixes[node];
    }

    /** Of one material's fractions at a cell's corners. */
    Interval range(int cell, int material) {
        double low = 1;
        double high = 0;
        for (int corner = 0; corner < 4; corner++) {
            double fraction = mix(corner(cell, corner))[material];
            low = Math.min(low, fraction);
            high = Math.max(high, fraction);
        }
        return new Interval(low, high);
    }

    /** Where a fraction passes a level between two nodes. A steep change may be a step, so it is found by halving. */
    Coordinate crossing(int from, int to, int material, double level) {
        double[] ends = {0, 1};
        double[] values = {mix(from)[material], mix(to)[material]};
        double dx = x(to) - x(from);
        double dy = y(to) - y(from);
        for (int turn = 0; turn < 8 && Math.abs(values[1] - values[0]) > 0.1; turn++) {
            double middle = (ends[0] + ends[1]) / 2;
            double value = field.at(x(from) + middle * dx, y(from) + middle * dy)[material];
            int end = value > level == values[0] > level ? 0 : 1;
            ends[end] = middle;
            values[end] = value;
        }
        double share = ends[0] + (ends[1] - ends[0]) * (level - values[0]) / (values[1] - values[0]);
        return new Coordinate(x(from) + share * dx, y(from) + share * dy);
    }

    private void addCellsAlong(double[] ring) {
        for (int at = 0; at + 2 < ring.length; at += 2) {
            double dx = ring[at + 2] - ring[at];
            double dy = ring[at + 3] - ring[at + 1];
            int steps = 1 + (int) (Math.hypot(dx, dy) / pitch);
            for (int step = 0; step < steps; step++) {
                int column = (int) ((ring[at] + dx * step / steps - originX) / pitch);
                int row = (int) ((ring[at + 1] + dy * step / steps - originY) / pitch);
                for (int near = row - 1; near <= row + 1; near++) {
                    cells.set(near * columns + column - 1, near * columns + column + 2);
                }
            }
        }
    }
}
