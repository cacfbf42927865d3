package org.ombre.ditherers.internal;

import java.util.Arrays;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.FieldLayer;
import org.ombre.core.raster.LayerDitherer;

/**
 * Tiles the grid with a matrix of ranks, whose first entry lies at the top left of a layer's picture.
 *
 * <p>The first material takes the ranks from 0 up and the second from the top down, so the dots of both stay put whatever
 * the others do; further materials take the bands between. Each boundary goes to the nearest level. A voxel is compared
 * with its own fractions, so the space outside the part dilutes nothing.
 */
final class MatrixDitherer implements LayerDitherer {
    private final MatrixSize size;
    private final int run;
    /** For each row of the matrix, the threshold of each voxel in one period. */
    private final double[][] thresholds;

    MatrixDitherer(MatrixSize size, int run, int[] ranks) {
        this.size = size;
        this.run = run;
        thresholds = new double[size.rows() * size.layers()][size.columns() * run];
        for (int line = 0; line < thresholds.length; line++) {
            int first = line * size.columns();
            Arrays.setAll(thresholds[line], column -> (ranks[first + column / run] + 0.5) / ranks.length);
        }
    }

    @Override
    public void dither(FieldLayer layer, Drops drops) {
        Spans spans = new Spans(layer.materialCount());
        for (int row = 0; row < drops.rows(); row++) {
            layer.row(row, spans);
            double[] line =
                    thresholds[layer.layer() % size.layers() * size.rows() + (drops.rows() - 1 - row) % size.rows()];
            for (int span = 0; span < spans.count(); span++) {
                dither(spans, span, line, drops.voxels(), drops.offset(row));
            }
            if (run > 1) {
                joinRuns(drops.voxels(), drops.offset(row), drops.columns());
            }
        }
    }

    private static void dither(Spans spans, int span, double[] line, byte[] voxels, int rowStart) {
        int start = rowStart + spans.from(span);
        int length = spans.to(span) - spans.from(span);
        int computed = isConstant(spans, span) ? Math.min(length, line.length) : length;
        Arrays.fill(voxels, start, start + computed, (byte) 1);
        double level = 0;
        double slope = 0;
        int below = 0;
        for (int band = 1; band < spans.channels(); band++) {
            level += spans.value(span, below);
            slope += length == 1 ? 0 : spans.slope(span, below);
            below = band == spans.channels() - 1 ? 1 : band + 1;
            for (int at = 0, phase = spans.from(span) % line.length; at < computed; at++) {
                if (line[phase] > level + at * slope) {
                    voxels[start + at] = (byte) (below + 1);
                }
                phase = phase + 1 == line.length ? 0 : phase + 1;
            }
        }
        for (int done = computed; done < length; done *= 2) {
            System.arraycopy(voxels, start, voxels, start + done, Math.min(done, length - done));
        }
    }

    private static boolean isConstant(Spans spans, int span) {
        for (int material = 0; material < spans.channels(); material++) {
            if (spans.slope(span, material) != 0) {
                return false;
            }
        }
        return true;
    }

    /** A gradient can pass a threshold within an entry, whose first voxel then decides. */
    private void joinRuns(byte[] voxels, int rowStart, int columns) {
        for (int column = 1; column < columns; column++) {
            int at = rowStart + column;
            if (column % run != 0 && voxels[at] != Drops.OUTSIDE && voxels[at - 1] != Drops.OUTSIDE) {
                voxels[at] = voxels[at - 1];
            }
        }
    }
}
