package org.ombre.core.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.ombre.core.InputException;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.LayerRange;
import org.ombre.geometry.Box;

/** Spreads beads and regions over cells, as thin strands that are cut exactly at the cells' borders. */
final class BeadTally implements BeadSink {
    private static final int STRANDS = 8;
    private static final double GRAZE = 1e-3;

    private final Cells cells;
    private final Grid coarse;
    private final int materialCount;
    private final Map<Integer, Tally> slabs = new HashMap<>();
    private final double[][] layerTotals;
    private final Spot stray = new Spot();
    private final double[] strayAmounts;
    private double bottom;
    private double top;
    private Interval heights = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    BeadTally(Cells cells, int materialCount) {
        this.cells = cells;
        this.materialCount = materialCount;
        coarse = cells.coarse();
        layerTotals = new double[cells.grid().layers()][materialCount];
        strayAmounts = new double[materialCount];
    }

    @Override
    public void slab(double from, double to) {
        bottom = from;
        top = to;
    }

    @Override
    public void bead(double fromX, double fromY, double toX, double toY, double width, double volume, double[] mix) {
        double length = Math.hypot(toX - fromX, toY - fromY);
        for (int strand = 0; strand < STRANDS; strand++) {
            double offset = length == 0 ? 0 : ((strand + 0.5) / STRANDS - 0.5) * width / length;
            double dx = (fromY - toY) * offset;
            double dy = (toX - fromX) * offset;
            strand(fromX + dx, fromY + dy, toX + dx, toY + dy, volume / STRANDS, mix);
        }
    }

    /** Scans along the rows of the design's own samples, so that equal outlines weigh the same. */
    @Override
    public void region(Geometry polygons, double[] mix) {
        Grid grid = cells.grid();
        Envelope box = polygons.getEnvelopeInternal();
        if (box.getHeight() / grid.pitchY() > Grid.MAX_SIDE) {
            throw new InputException("a contour is far larger than the design");
        }
        Map<Long, List<Double>> crossings = new HashMap<>();
        for (Object ring : LinearComponentExtracter.getLines(polygons)) {
            Coordinate[] points = ((LineString) ring).getCoordinates();
            for (int i = 1; i < points.length; i++) {
                double a = (points[i - 1].y - grid.y(0)) / grid.pitchY();
                double b = (points[i].y - grid.y(0)) / grid.pitchY();
                for (long row = (long) Math.ceil(Math.min(a, b)); row < Math.max(a, b); row++) {
                    crossings
                            .computeIfAbsent(row, key -> new ArrayList<>())
                            .add(points[i - 1].x + (row - a) / (b - a) * (points[i].x - points[i - 1].x));
                }
            }
        }
        crossings.forEach((row, xs) -> {
            Collections.sort(xs);
            double y = grid.y(0) + row * grid.pitchY();
            for (int i = 1; i < xs.size(); i += 2) {
                strand(
                        xs.get(i - 1),
                        y,
                        xs.get(i),
                        y,
                        (xs.get(i) - xs.get(i - 1)) * grid.pitchY() * (top - bottom),
                        mix);
            }
        });
    }

    Tally slab(int index) {
        return slabs.containsKey(index) ? slabs.get(index) : new Tally(cells, materialCount);
    }

    double[] layerTotals(int layer) {
        return layerTotals[layer];
    }

    /** What fell outside the grid, in voxels. */
    Spot stray() {
        return stray;
    }

    double[] strayAmounts() {
        return strayAmounts;
    }

    /** The layers in which anything was deposited. */
    LayerRange layers() {
        Grid grid = cells.grid();
        return new LayerRange(
                Math.max(0, (int) Math.round((heights.low() - grid.originZ()) / grid.pitchZ())),
                Math.min(grid.layers(), (int) Math.round((heights.high() - grid.originZ()) / grid.pitchZ())) - 1);
    }

    private void strand(double fromX, double fromY, double toX, double toY, double volume, double[] mix) {
        if (!(top > bottom) || !Double.isFinite(fromX + fromY + toX + toY + volume)) {
            throw new InputException(
                    "a deposit at z = " + Numbers.rounded(top, 6) + " has no height, or is not a number");
        }
        heights = heights.union(new Interval(bottom, top));
        Grid grid = cells.grid();
        double low = (bottom - grid.originZ()) / grid.pitchZ();
        double high = (top - grid.originZ()) / grid.pitchZ();
        double left = volume / grid.voxelVolume();
        for (int layer = Math.max(0, (int) (low + GRAZE)); layer < Math.min(grid.layers(), high - GRAZE); layer++) {
            double amount =
                    volume / grid.voxelVolume() * (Math.min(high, layer + 1) - Math.max(low, layer)) / (high - low);
            left -= walk(
                    layer,
                    (fromX - grid.originX()) / coarse.pitchX(),
                    (fromY - grid.originY()) / coarse.pitchY(),
                    (toX - fromX) / coarse.pitchX(),
                    (toY - fromY) / coarse.pitchY(),
                    amount,
                    mix);
        }
        if (left > 2 * GRAZE * volume / grid.voxelVolume()) {
            stray.add(
                    left,
                    new Box(fromX, fromY, bottom, fromX, fromY, top).union(new Box(toX, toY, bottom, toX, toY, top)));
            for (int material = 0; material < materialCount; material++) {
                strayAmounts[material] += left * mix[material];
            }
        }
    }

    /** Goes from (u, v) by (du, dv), in cells. Returns the amount that fell within the grid. */
    private double walk(int layer, double u, double v, double du, double dv, double amount, double[] mix) {
        if (Math.abs(du) + Math.abs(dv) > Grid.MAX_SIDE
                || isBeside(u, du, coarse.columns())
                || isBeside(v, dv, coarse.rows())) {
            return 0;
        }
        Tally slab = slabs.computeIfAbsent(layer / cells.layers(), key -> new Tally(cells, materialCount));
        double placed = 0;
        for (double from = 0; from < 1; ) {
            double to = Math.min(1, Math.min(nextBorder(u, du, from), nextBorder(v, dv, from)));
            double column = Math.floor(u + du * (from + to) / 2);
            double row = Math.floor(v + dv * (from + to) / 2);
            if (column >= 0 && column < coarse.columns() && row >= 0 && row < coarse.rows()) {
                placed += amount * (to - from);
                for (int material = 0; material < materialCount; material++) {
                    slab.of(material)[(int) row * coarse.columns() + (int) column] +=
                            (float) (amount * (to - from) * mix[material]);
                    layerTotals[layer][material] += amount * (to - from) * mix[material];
                }
            }
            from = to;
        }
        return placed;
    }

    /** Spares a move to a damaged coordinate its walk through millions of cells that are not there. */
    private static boolean isBeside(double start, double change, int cells) {
        return Math.max(start, start + change) < 0 || Math.min(start, start + change) >= cells;
    }

    private static double nextBorder(double start, double change, double from) {
        double at = start + change * from + Math.copySign(1e-6, change);
        double next = change == 0 ? 1 : ((change > 0 ? Math.floor(at) + 1 : Math.ceil(at) - 1) - start) / change;
        return next > from ? next : 1;
    }
}
