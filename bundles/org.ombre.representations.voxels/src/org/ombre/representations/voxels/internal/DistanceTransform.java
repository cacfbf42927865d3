package org.ombre.representations.voxels.internal;

import java.io.IOException;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.ScalarField;

/**
 * The exact Euclidean distance from each voxel's centre to the nearest voxel outside, for any pitch. Voxels count as
 * boxes, so a voxel on a flat face is half a pitch deep in whichever direction the face lies.
 *
 * <p>Method: one pass along each axis, as Saito and Toriwaki's, with the lower envelope of parabolas of Felzenszwalb and
 * Huttenlocher, so it takes linear time. The parabolas stand on the faces between voxels.
 */
final class DistanceTransform implements ScalarField {
    private final Grid grid;
    /** By layer, then row and column: the squared distances. */
    private final float[][] squares;

    DistanceTransform(Occupancy occupancy, Grid grid, Work work) throws IOException {
        this.grid = grid;
        int columns = grid.columns();
        squares = new float[grid.layers()][columns * grid.rows()];
        work.begin("Transforming distances", grid.layers() + grid.rows());
        Parallel.forEach(0, grid.layers(), work, () -> {
            Envelope line = new Envelope(grid.rows(), grid.pitchY());
            return layer -> transformLayer(occupancy, layer, line);
        });
        Parallel.forEach(0, grid.rows(), work, () -> {
            Envelope line = new Envelope(grid.layers(), grid.pitchZ());
            return row -> {
                for (int at = row * columns; at < (row + 1) * columns; at++) {
                    int place = at;
                    float[] result = line.transform(layer -> squares[layer][place]);
                    for (int layer = 0; layer < result.length; layer++) {
                        squares[layer][at] = result[layer];
                    }
                }
            };
        });
    }

    @Override
    public double valueAt(double x, double y, double z) {
        return depth((int) ((x - grid.originX()) / grid.pitchX()), (int) ((y - grid.originY()) / grid.pitchY()), (int)
                ((z - grid.originZ()) / grid.pitchZ()));
    }

    @Override
    public RowSampler rows(Grid other, ToDoubleFunction<Interval> tolerance) {
        return (row, layer, from, to, out) -> {
            for (int column = from; column < to; column++) {
                out.set(out.add(column, column + 1), 0, valueAt(other.x(column), other.y(row), other.z(layer)), 0);
            }
        };
    }

    private double depth(int column, int row, int layer) {
        boolean isInGrid = Math.min(column, Math.min(row, layer)) >= 0
                && column < grid.columns()
                && row < grid.rows()
                && layer < grid.layers();
        return isInGrid ? Math.sqrt(squares[layer][row * grid.columns() + column]) : 0;
    }

    private void transformLayer(Occupancy occupancy, int layer, Envelope line) {
        float[] plane = squares[layer];
        int columns = grid.columns();
        occupancy.forRuns(layer, (row, from, to) -> {
            for (int column = from; column < to; column++) {
                double distance = (Math.min(column - from, to - 1 - column) + 0.5) * grid.pitchX();
                plane[row * columns + column] = (float) (distance * distance);
            }
        });
        for (int column = 0; column < columns; column++) {
            int first = column;
            float[] result = line.transform(row -> plane[row * columns + first]);
            for (int row = 0; row < result.length; row++) {
                plane[row * columns + column] = result[row];
            }
        }
    }

    /** The pass along one line of voxels. Face f lies before voxel f; beyond both ends is outside. */
    private static final class Envelope {
        private final double pitchSquared;
        private final float[] line;
        /** Of the parabolas in the envelope: the face, the height in squared pitches, and from where each is lowest. */
        private final int[] faces;

        private final double[] heights;
        private final double[] starts;

        Envelope(int length, double pitch) {
            pitchSquared = pitch * pitch;
            line = new float[length];
            faces = new int[length + 1];
            heights = new double[length + 1];
            starts = new double[length + 1];
            starts[0] = Double.NEGATIVE_INFINITY;
        }

        /** The result is good until the next call. */
        float[] transform(IntToDoubleFunction source) {
            for (int voxel = 0; voxel < line.length; voxel++) {
                line[voxel] = (float) source.applyAsDouble(voxel);
            }
            int top = 0;
            for (int face = 1; face <= line.length; face++) {
                double height = face == line.length ? 0 : Math.min(line[face - 1], line[face]) / pitchSquared;
                while (crossing(top, face, height) <= starts[top]) {
                    top--;
                }
                starts[top + 1] = crossing(top, face, height);
                faces[++top] = face;
                heights[top] = height;
            }
            for (int voxel = line.length - 1; voxel >= 0; voxel--) {
                while (starts[top] > voxel + 0.5) {
                    top--;
                }
                double offset = voxel + 0.5 - faces[top];
                line[voxel] = (float) Math.min(line[voxel], pitchSquared * (offset * offset + heights[top]));
            }
            return line;
        }

        private double crossing(int known, int face, double height) {
            return ((height - heights[known]) / (face - faces[known]) + face + faces[known]) / 2;
        }
    }
}
