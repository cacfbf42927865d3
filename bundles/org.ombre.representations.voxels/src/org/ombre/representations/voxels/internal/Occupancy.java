package org.ombre.representations.voxels.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Coverage;
import org.ombre.core.raster.Runs;
import org.ombre.core.shape.Shape;
import org.ombre.core.storage.BulkArrays;

/** Which voxel centres lie in a shape, as runs along the rows. */
final class Occupancy {
    private final Grid grid;
    /** For each layer: where each row's runs start in the same array, one more such index, and the runs' ends. */
    private final int[][] layers;

    private Occupancy(Grid grid) {
        this.grid = grid;
        layers = new int[grid.layers()][0];
    }

    static Occupancy of(Shape shape, Grid grid, Work work) throws IOException {
        Occupancy occupancy = new Occupancy(grid);
        work.begin("Finding the voxels inside", grid.layers());
        Parallel.forEach(0, grid.layers(), work, () -> {
            Coverage coverage = new Coverage(List.of(shape), grid);
            return layer -> {
                int[] starts = new int[grid.rows() + 1];
                IntStream.Builder ends = IntStream.builder();
                starts[0] = starts.length;
                for (int row = 0; row < grid.rows(); row++) {
                    Runs runs = coverage.runs(row, layer);
                    for (int run = 0; run < runs.count(); run++) {
                        ends.add(runs.from(run)).add(runs.to(run));
                    }
                    starts[row + 1] = starts[row] + 2 * runs.count();
                }
                occupancy.layers[layer] =
                        IntStream.concat(Arrays.stream(starts), ends.build()).toArray();
            };
        });
        return occupancy;
    }

    static Occupancy read(DataInputStream in, Grid grid) throws IOException {
        Occupancy occupancy = new Occupancy(grid);
        for (int layer = 0; layer < grid.layers(); layer++) {
            occupancy.layers[layer] = BulkArrays.ints(in);
            BulkArrays.require(occupancy.layers[layer].length > grid.rows());
        }
        return occupancy;
    }

    void write(DataOutputStream out) throws IOException {
        for (int[] layer : layers) {
            BulkArrays.write(out, layer);
        }
    }

    /** Takes a run of voxels that are inside, up to the column before {@code to}. */
    interface RunSink {
        void accept(int row, int from, int to);
    }

    void forRuns(int layer, RunSink sink) {
        int[] data = layers[layer];
        for (int row = 0; row < grid.rows(); row++) {
            for (int at = data[row]; at < data[row + 1]; at += 2) {
                sink.accept(row, data[at], data[at + 1]);
            }
        }
    }

    long count() {
        long[] count = {0};
        for (int layer = 0; layer < layers.length; layer++) {
            forRuns(layer, (row, from, to) -> count[0] += to - from);
        }
        return count[0];
    }

    /** Sends the corners of the faces at which runs end. These reach every step of the voxels' surface. */
    void sampleSurface(Consumer<Vector3dc> points) {
        Vector3d point = new Vector3d();
        for (int index = 0; index < layers.length; index++) {
            int layer = index;
            forRuns(layer, (row, from, to) -> {
                for (int corner = 0; corner < 8; corner++) {
                    points.accept(point.set(
                            grid.originX() + ((corner & 1) == 0 ? from : to) * grid.pitchX(),
                            grid.originY() + (row + (corner >> 1 & 1)) * grid.pitchY(),
                            grid.originZ() + (layer + (corner >> 2)) * grid.pitchZ()));
                }
            });
        }
    }
}
