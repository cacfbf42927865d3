package org.ombre.representations.voxels.internal;

import java.util.Arrays;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;
import org.ombre.core.shape.Geometry;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;

/** Samples a field into bricks, a slab at a time. One for each thread. */
final class SlabSampler {
    private final Bricks layout;
    private final Geometry geometry;
    private final RowSampler sampler;
    private final Spans spans;
    private final int stride;
    private final int levels;
    private final char[][] bricks;

    /** @param bricks gets the result, as {@link VoxelField} takes it */
    SlabSampler(Bricks layout, Shape shape, Field field, int bits, char[][] bricks) {
        this.layout = layout;
        this.bricks = bricks;
        geometry = shape.geometry();
        sampler = field.rows(layout.grid());
        spans = new Spans(field.materialCount());
        stride = field.materialCount() - 1;
        levels = (1 << bits) - 1;
    }

    /** A brick is kept if the part may reach into it, since a machine's finer voxels can be inside where these are not. */
    void fill(int slab) {
        int first = layout.brickAt(0, 0, slab * Bricks.SIDE);
        int end = first + layout.across() * layout.deep();
        for (int brick = first; brick < end; brick++) {
            Box box = layout.bounds(brick);
            boolean isReached = geometry.depth(box.centre(0), box.centre(1), box.centre(2)) > -box.diagonal() / 2;
            bricks[brick] = isReached ? new char[stride * Bricks.VOXELS] : VoxelField.EMPTY;
        }
        Grid grid = layout.grid();
        for (int layer = slab * Bricks.SIDE; layer < Math.min(grid.layers(), (slab + 1) * Bricks.SIDE); layer++) {
            for (int row = 0; row < grid.rows(); row++) {
                fillRow(row, layer);
            }
        }
        for (int brick = first; brick < end; brick++) {
            if (bricks[brick].length > 0 && isUniform(brick)) {
                bricks[brick] = Arrays.copyOf(bricks[brick], stride);
            }
        }
    }

    private void fillRow(int row, int layer) {
        int columns = layout.grid().columns();
        int first = layout.brickAt(0, row, layer);
        spans.clear();
        for (int from = 0; from < columns; from += Bricks.SIDE) {
            int to = from;
            while (to < columns && bricks[first + to / Bricks.SIDE].length > 0) {
                to += Bricks.SIDE;
            }
            if (to > from) {
                sampler.sample(row, layer, from, Math.min(to, columns), spans);
            }
            from = to;
        }
        for (int span = 0; span < spans.count(); span++) {
            for (int column = spans.from(span); column < spans.to(span); column++) {
                char[] brick = bricks[first + column / Bricks.SIDE];
                int at = stride * Bricks.voxelAt(column, row, layer);
                double sum = 0;
                for (int channel = 0; channel < stride; channel++) {
                    double fraction = spans.valueAt(span, channel, column);
                    sum += fraction > 0 ? fraction : 0;
                    brick[at + channel] = (char) Math.min(levels, (int) (sum * levels + 0.5));
                }
            }
        }
    }

    /** Voxels beyond the grid do not count. */
    private boolean isUniform(int brick) {
        Grid grid = layout.grid();
        int columns = Math.min(Bricks.SIDE, grid.columns() - brick % layout.across() * Bricks.SIDE);
        int rows = Math.min(Bricks.SIDE, grid.rows() - brick / layout.across() % layout.deep() * Bricks.SIDE);
        int layers = Math.min(Bricks.SIDE, grid.layers() - brick / layout.across() / layout.deep() * Bricks.SIDE);
        char[] sums = bricks[brick];
        for (int voxel = 0; voxel < columns * rows * layers; voxel++) {
            int at = stride * Bricks.voxelAt(voxel % columns, voxel / columns % rows, voxel / columns / rows);
            if (!Arrays.equals(sums, 0, stride, sums, at, at + stride)) {
                return false;
            }
        }
        return true;
    }
}
