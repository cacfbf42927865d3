package org.ombre.core.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ombre.core.field.Grid;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;

/**
 * The printed regions of a layer as runs along the rows of a grid. One for each thread.
 *
 * <p>Method: the ends of every shape's runs are filed under their rows and sorted. A sweep along a row then knows which
 * shapes it is in, and gives each stretch to the last of them.
 */
final class RowRuns {
    private final Grid grid;
    private final List<Family> families = new ArrayList<>();
    private final int[] windings;
    private final BitSet inside = new BitSet();
    private final Runs runs = new Runs();

    /** For each row, its crossings: the column in the upper half, then the part, then a bit for entering. */
    private final long[][] crossings;

    private final int[] counts;
    private int currentLayer = Integer.MIN_VALUE;

    /** A part, and how many voxels it lies from the shape that is cut for it. */
    record Member(int part, int columns, int rows) {}

    /** A shape that is cut once for several parts. */
    record Family(Shape shape, List<Member> members) {}

    RowRuns(List<Family> all, Grid grid) {
        this.grid = grid;
        Box reach = grid.bounds().grown(Math.max(grid.pitchZ(), Math.max(grid.pitchX(), grid.pitchY())));
        all.stream().filter(family -> family.shape.bounds().intersects(reach)).forEach(families::add);
        windings =
                new int[all.stream().mapToInt(family -> family.members.size()).sum()];
        crossings = new long[grid.rows()][0];
        counts = new int[grid.rows()];
    }

    /** The result is good until the next call. */
    Runs runs(int row, int layer) {
        if (layer != currentLayer) {
            cut(layer);
        }
        runs.clear();
        long[] sorted = crossings[row];
        int start = 0;
        for (int i = 0; i < counts[row]; i++) {
            int column = (int) (sorted[i] >> Integer.SIZE);
            int part = (int) sorted[i] >> 1;
            if (column > start && !inside.isEmpty()) {
                runs.add(start, column, inside.length() - 1);
            }
            start = column;
            windings[part] += (sorted[i] & 1) == 1 ? 1 : -1;
            inside.set(part, windings[part] > 0);
        }
        // An outline that does not close must not leak into the next row.
        inside.clear();
        for (int i = 0; i < counts[row]; i++) {
            windings[(int) sorted[i] >> 1] = 0;
        }
        return runs;
    }

    private void cut(int layer) {
        currentLayer = layer;
        Arrays.fill(counts, 0);
        for (Family family : families) {
            Member[] members = family.members.toArray(Member[]::new);
            family.shape.geometry().runs(grid, layer, (row, column, isStart) -> {
                for (Member member : members) {
                    add(row + member.rows, column + member.columns, member.part << 1 | (isStart ? 1 : 0));
                }
            });
        }
        for (int row = 0; row < counts.length; row++) {
            Arrays.sort(crossings[row], 0, counts[row]);
        }
    }

    private void add(int row, int column, int end) {
        if (row < 0 || row >= counts.length) {
            return;
        }
        if (counts[row] == crossings[row].length) {
            crossings[row] = Arrays.copyOf(crossings[row], 2 * counts[row] + 8);
        }
        crossings[row][counts[row]++] = (long) Math.max(0, Math.min(grid.columns(), column)) << Integer.SIZE | end;
    }
}
