package org.ombre.core.raster;

import java.util.Arrays;
import java.util.List;
import org.ombre.core.field.Grid;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Slicer;

/**
 * Finds which voxel centres lie in which shape; the later shape wins. One for each thread.
 *
 * <p>Method: each edge of a section is filed under the rows that it crosses, counting its lower end but not its upper,
 * so a row through a vertex crosses once. A voxel is inside where the winding number is positive.
 */
public final class Coverage {
    private final List<Shape> shapes;
    private final Grid grid;
    private final int[] windings;
    private final Runs runs = new Runs();

    /** For each row, its crossings: the column in the upper half, then the shape, then a bit for entering. */
    private final long[][] crossings;

    private final int[] counts;
    private int currentLayer = Integer.MIN_VALUE;

    public Coverage(List<Shape> shapes, Grid grid) {
        this.shapes = shapes;
        this.grid = grid;
        windings = new int[shapes.size()];
        crossings = new long[grid.rows()][0];
        counts = new int[grid.rows()];
    }

    /** The result is good until the next call. */
    public Runs runs(int row, int layer) {
        if (layer != currentLayer) {
            cut(layer);
        }
        runs.clear();
        Arrays.fill(windings, 0);
        long[] sorted = crossings[row];
        int top = -1;
        int start = 0;
        for (int i = 0; i < counts[row]; i++) {
            int column = (int) (sorted[i] >> Integer.SIZE);
            int shape = (int) sorted[i] >> 1;
            if (top >= 0 && column > start) {
                runs.add(start, column, top);
            }
            start = column;
            windings[shape] += (sorted[i] & 1) == 1 ? 1 : -1;
            top = Math.max(top, shape);
            while (top >= 0 && windings[top] <= 0) {
                top--;
            }
        }
        return runs;
    }

    private void cut(int layer) {
        currentLayer = layer;
        Arrays.fill(counts, 0);
        for (int index = 0; index < shapes.size(); index++) {
            cut(shapes.get(index).slicer(), index, grid.z(layer));
        }
        for (int row = 0; row < counts.length; row++) {
            Arrays.sort(crossings[row], 0, counts[row]);
        }
    }

    private void cut(Slicer slicer, int shape, double z) {
        double firstX = grid.x(0) + slicer.nudge(0);
        double firstY = grid.y(0) + slicer.nudge(1);
        slicer.cut(z, (fromX, fromY, toX, toY, triangle) -> {
            double fromRow = (fromY - firstY) / grid.pitchY();
            double toRow = (toY - firstY) / grid.pitchY();
            boolean entering = fromRow > toRow;
            int first = Math.max(0, (int) Math.ceil(entering ? toRow : fromRow));
            int end = Math.min(grid.rows(), (int) Math.ceil(entering ? fromRow : toRow));
            for (int row = first; row < end; row++) {
                double x = fromX + (row - fromRow) / (toRow - fromRow) * (toX - fromX);
                int column = Math.max(0, Math.min(grid.columns(), (int) Math.ceil((x - firstX) / grid.pitchX())));
                add(row, (long) column << Integer.SIZE | shape << 1 | (entering ? 1 : 0));
            }
        });
    }

    private void add(int row, long crossing) {
        if (counts[row] == crossings[row].length) {
            crossings[row] = Arrays.copyOf(crossings[row], 2 * counts[row] + 8);
        }
        crossings[row][counts[row]++] = crossing;
    }
}
