package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Traces where a material's fraction passes a level, by marching squares. */
final class LevelLines {
    private LevelLines() {}

    /** Lines end where the cells do. */
    static List<LineString> of(SampleGrid grid, int[] cells, int material, double level) {
        // Edge 2n runs from node n to the right, and edge 2n + 1 upward. Lines keep the higher values on their left.
        Map<Integer, Integer> next = new LinkedHashMap<>();
        boolean[] isHigh = new boolean[4];
        for (int cell : cells) {
            for (int corner = 0; corner < 4; corner++) {
                isHigh[corner] = grid.mix(grid.corner(cell, corner))[material] > level;
            }
            for (int side = 0; side < 4; side++) {
                if (isHigh[side] && !isHigh[(side + 1) % 4]) {
                    int exit = (side + 1) % 4;
                    while (!isHigh[(exit + 1) % 4]) {
                        exit = (exit + 1) % 4;
                    }
                    next.put(edge(grid, cell, side), edge(grid, cell, exit));
                }
            }
        }
        Set<Integer> reached = new HashSet<>(next.values());
        List<Integer> starts = new ArrayList<>(next.keySet());
        starts.sort(Comparator.comparing(reached::contains));
        List<LineString> lines = new ArrayList<>();
        for (int start : starts) {
            if (next.containsKey(start)) {
                CoordinateList points = new CoordinateList();
                for (Integer edge = start; edge != null; edge = next.remove(edge)) {
                    int node = edge / 2;
                    points.add(grid.crossing(node, node + (edge % 2 == 0 ? 1 : grid.columns), material, level), true);
                }
                LineString line = new GeometryFactory().createLineString(points.toCoordinateArray());
                if (DouglasPeuckerSimplifier.simplify(line, grid.pitch / 50) instanceof LineString simple
                        && simple.getLength() > 0) {
                    lines.add(simple);
                }
            }
        }
        return lines;
    }

    private static int edge(SampleGrid grid, int cell, int side) {
        return 2 * grid.corner(cell, side == 1 ? 1 : side == 2 ? 3 : 0) + side % 2;
    }
}
