package org.ombre.ditherers.internal;

import org.ombre.core.field.Spans;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.FieldLayer;
import org.ombre.core.raster.LayerDitherer;
import org.ombre.core.raster.Words;

/**
 * Stacks the materials' fractions on the scale of thresholds, and gives each voxel the material in whose band its
 * threshold falls. Eight voxels are compared at a time, as two words of four 16-bit lanes.
 */
final class LatticeDitherer implements LayerDitherer {
    private static final int PERIOD = ThresholdLattice.PERIOD;
    /** A fraction of 1 in lane units; the two spare bits absorb rounding and hold the result of the comparison. */
    private static final int FULL = 1 << 14;

    private static final int UNITS_PER_LEVEL = FULL / ThresholdLattice.LEVELS;
    private static final int LEVELS_PER_RANK = ThresholdLattice.LEVELS / PERIOD;
    private static final long LANES = 0x0001000100010001L;
    private static final long LANE_TOPS = 0x8000 * LANES;
    private static final double FIXED_POINT = 1L << 32;

    private final ThresholdLattice lattice;
    /** For each column of row 0: the thresholds there and 2, 4 and 6 columns on, each under a top bit. */
    private final long[] lanes = new long[PERIOD];
    /** Every row is row 0, shifted sideways and raised a little. This is the column in which each rank stands. */
    private final int[] columnOfRank = new int[PERIOD];

    LatticeDitherer(ThresholdLattice lattice) {
        this.lattice = lattice;
        for (int column = 0; column < PERIOD; column++) {
            columnOfRank[lattice.at(column, 0, 0) / LEVELS_PER_RANK] = column;
            lanes[column] = LANE_TOPS;
            for (int lane = 0; lane < 4; lane++) {
                lanes[column] += (long) lattice.at(column + 2 * lane, 0, 0) * UNITS_PER_LEVEL << 16 * lane;
            }
        }
    }

    @Override
    public void dither(FieldLayer layer, Drops drops) {
        Spans spans = new Spans(layer.materialCount());
        for (int row = 0; row < drops.rows(); row++) {
            layer.row(row, spans);
            int first = lattice.at(0, row, layer.layer());
            int shift = columnOfRank[first / LEVELS_PER_RANK];
            double raise = (first % LEVELS_PER_RANK + 0.5) * UNITS_PER_LEVEL;
            for (int span = 0; span < spans.count(); span++) {
                dither(spans, span, drops.voxels(), drops.offset(row), shift, raise);
            }
        }
    }

    private void dither(Spans spans, int span, byte[] voxels, int rowStart, int shift, double raise) {
        int start = rowStart + spans.from(span);
        int length = spans.to(span) - spans.from(span);
        int computed = length > PERIOD && repeats(spans, span, raise) ? PERIOD : length;
        double level = -raise;
        double slope = 0;
        for (int boundary = 0; boundary < Math.max(1, spans.channels() - 1); boundary++) {
            level += spans.value(span, boundary) * FULL;
            slope += length == 1 ? 0 : spans.slope(span, boundary) * FULL;
            compare(voxels, start, computed, spans.from(span) + shift, level, slope, boundary == 0);
        }
        for (int done = computed; done < length; done *= 2) {
            System.arraycopy(voxels, start, voxels, start + done, Math.min(done, length - done));
        }
        Words.set(voxels, start + length, Drops.OUTSIDE);
    }

    /** Whether no boundary between materials passes one of the row's thresholds along the span. */
    private static boolean repeats(Spans spans, int span, double raise) {
        double atFirst = FULL - raise;
        double atLast = atFirst;
        for (int boundary = 0; boundary < spans.channels() - 1; boundary++) {
            atFirst += spans.value(span, boundary) * FULL;
            atLast += spans.valueAt(span, boundary, spans.to(span) - 1) * FULL;
            if ((int) atFirst / (FULL / PERIOD) != (int) atLast / (FULL / PERIOD)) {
                return false;
            }
        }
        return true;
    }

    /** Moves each voxel whose threshold is at or over the level on to the next material. May write 7 voxels too many. */
    private void compare(byte[] voxels, int start, int length, int phase, double level, double slope, boolean isFirst) {
        long evenRamp = ((long) (2 * slope) << 16) + ((long) (4 * slope) << 32) + ((long) (6 * slope) << 48);
        long oddRamp = evenRamp + (long) slope * LANES;
        long running = (long) ((level + 1) * FIXED_POINT);
        long step = (long) (Long.BYTES * slope * FIXED_POINT);
        for (int done = 0; done < length; done += Long.BYTES) {
            long levels = (running >> 32) * LANES;
            long even = lanes[phase + done & PERIOD - 1] - levels - evenRamp & LANE_TOPS;
            long odd = lanes[phase + done + 1 & PERIOD - 1] - levels - oddRamp & LANE_TOPS;
            long before = isFirst ? Words.ONES : Words.get(voxels, start + done);
            Words.set(voxels, start + done, before + (even >>> 15 | odd >>> 7));
            running += step;
        }
    }
}
