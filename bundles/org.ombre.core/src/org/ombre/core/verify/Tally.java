package org.ombre.core.verify;

import java.util.Arrays;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Words;

/** The amount of each material, in voxels, in each cell of one slab. */
final class Tally implements DropSink {
    private final Cells cells;
    private final int across;
    private final int size;
    /** By material, then cell. */
    private final float[][] amounts;
    /** What the last layer added, by material. */
    private final double[] layerTotals;

    Tally(Cells cells, int materialCount) {
        this.cells = cells;
        across = cells.coarse().columns();
        size = across * cells.coarse().rows();
        amounts = new float[materialCount][size];
        layerTotals = new double[materialCount];
    }

    int size() {
        return size;
    }

    float[] of(int material) {
        return amounts[material];
    }

    void clear() {
        Arrays.stream(amounts).forEach(each -> Arrays.fill(each, 0));
    }

    /** Returns what was added since the last call. */
    double[] endLayer() {
        double[] totals = layerTotals.clone();
        Arrays.fill(layerTotals, 0);
        return totals;
    }

    /** Adds the design's fractions in one row. */
    void add(int row, Spans spans) {
        int base = row / cells.rows() * across;
        int width = cells.columns();
        for (int span = 0; span < spans.count(); span++) {
            int from = spans.from(span);
            int to = spans.to(span);
            int first = from / width;
            int last = (to - 1) / width;
            for (int material = 0; material < amounts.length; material++) {
                double value = spans.value(span, material);
                double slope = spans.slope(span, material);
                float[] sums = amounts[material];
                int headEnd = Math.min(to, (first + 1) * width) - from;
                sums[base + first] += (float) sum(value, slope, 0, headEnd);
                float whole = (float) sum(value, slope, headEnd, headEnd + width);
                float step = (float) (slope * width * width);
                for (int cell = first + 1; cell < last; cell++) {
                    sums[base + cell] += whole + step * (cell - first - 1);
                }
                if (last > first) {
                    sums[base + last] += (float) sum(value, slope, last * width - from, to - from);
                }
                layerTotals[material] += sum(value, slope, 0, to - from);
            }
        }
    }

    @Override
    public void add(Drops drops) {
        for (int material = 0; material < amounts.length; material++) {
            add(drops, material, material + 1, 1);
        }
    }

    @Override
    public void add(int material, Drops levels, int fullLevel) {
        add(levels, material, 0, 1f / fullLevel);
    }

    /** @param value the byte to count, or 0 to sum the bytes */
    private void add(Drops drops, int material, int value, float scale) {
        if (drops.columns() != cells.grid().columns()
                || drops.rows() != cells.grid().rows()) {
            throw new IllegalArgumentException("The drops are not of the grid's size");
        }
        byte[] voxels = drops.voxels();
        float[] sums = amounts[material];
        int wordsPerCell = cells.columns() / Long.BYTES;
        long total = 0;
        for (int row = 0; row < drops.rows(); row++) {
            int cell = row / cells.rows() * across;
            int left = wordsPerCell;
            for (int at = drops.offset(row), end = at + drops.columns(); at < end; at += Long.BYTES) {
                long word = Words.get(voxels, at);
                int count = value == 0 ? (int) (word * Words.ONES >>> 56) : Long.bitCount(Words.matching(word, value));
                sums[cell] += count * scale;
                total += count;
                if (--left == 0) {
                    left = wordsPerCell;
                    cell++;
                }
            }
        }
        layerTotals[material] += total * (double) scale;
    }

    private static double sum(double value, double slope, int from, int to) {
        return (to - from) * (value + slope * (from + to - 1) / 2);
    }
}
