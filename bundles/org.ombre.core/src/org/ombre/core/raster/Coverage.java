package org.ombre.core.raster;

import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.field.Grid;
import org.ombre.core.shape.Shape;

/**
 * Finds which voxel centres lie in which shape; the later shape wins. It is the runs of {@link LayerRows}, for bare shapes.
 * One for each thread.
 */
public final class Coverage {
    private final RowRuns runs;

    public Coverage(List<Shape> shapes, Grid grid) {
        runs = new RowRuns(
                IntStream.range(0, shapes.size())
                        .mapToObj(at -> new RowRuns.Family(shapes.get(at), List.of(new RowRuns.Member(at, 0, 0))))
                        .toList(),
                grid);
    }

    /** The result is good until the next call. */
    public Runs runs(int row, int layer) {
        return runs.runs(row, layer);
    }
}
