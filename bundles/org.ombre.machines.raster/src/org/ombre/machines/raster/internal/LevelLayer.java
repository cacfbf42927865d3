package org.ombre.machines.raster.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Validation;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.FieldLayer;
import org.ombre.core.raster.LayerDitherer;
import org.ombre.core.raster.RasterMachine;

/**
 * Dithers a layer to the levels of a greyscale head, with any ditherer and within the limit on saturation. One for each
 * thread.
 *
 * <p>Method: the fractions are stacked, void last, and scaled to the top level. Each boundary in the stack must be rounded
 * up or down. With their remainders sorted, n boundaries have only n + 1 ways of rounding that matter, and the gaps between
 * the remainders say how often each must be taken for the means to be exact. The ditherer gets those ways as if they were
 * materials. So a material stays within one level of its share, and so does the total.
 */
final class LevelLayer {
    /** Scaling down a changing total is not linear, so it is followed in pieces of this many columns. */
    private static final int CURVED_PIECE = 8;

    private static final double NOISE = 1e-9;

    private final Greyscale scale;
    private final List<Integer> printed;
    private final int boundaries;
    private final LayerDitherer ditherer;
    private final FieldLayer design;
    private final FieldLayer roundings;
    private final Spans fractions;
    private final Drops chosen;
    /** For each row, its pieces: from, to, and for each boundary its level rounded down and its remainder's rank. */
    private final int[][] pieces;

    private final int[] used;
    private final double[] levels;
    private final double[] slopes;
    private final double[] remainders;
    private final int[] order;

    /** @param ditherer from {@link #prepare} */
    LevelLayer(GradedDesign graded, Grid grid, Greyscale scale, LayerDitherer ditherer) {
        this.scale = scale;
        this.ditherer = ditherer;
        printed = printed(graded);
        boundaries = boundaries(graded, scale);
        design = new FieldLayer(graded, grid);
        roundings = new FieldLayer(grid, boundaries + 1, (row, layer, out) -> split(row, out));
        fractions = new Spans(graded.materials().size());
        chosen = new Drops(grid.columns(), grid.rows());
        pieces = new int[grid.rows()][0];
        used = new int[grid.rows()];
        levels = new double[boundaries];
        slopes = new double[boundaries];
        remainders = new double[boundaries];
        order = new int[boundaries];
    }

    static LayerDitherer prepare(GradedDesign design, Grid grid, Greyscale scale, Settings settings, Work work) {
        int ways = boundaries(design, scale) + 1;
        if (ways > Validation.MAX_MATERIALS) {
            throw new InputException(
                    "a saturation limit leaves room for " + (Validation.MAX_MATERIALS - 1) + " materials");
        }
        return ExtensionPoint.DITHERERS
                .get(settings.text(RasterMachine.DITHERER))
                .apply(each -> each.prepare(grid, ways, settings.nested(RasterMachine.DITHERER), work));
    }

    /** The indices of the materials other than void. */
    static List<Integer> printed(GradedDesign design) {
        return IntStream.range(0, design.materials().size())
                .filter(index -> !design.materials().get(index).isVoid())
                .boxed()
                .toList();
    }

    /** Returns how many pixels are inside. */
    long dither(int layer) {
        design.moveTo(layer);
        roundings.moveTo(layer);
        chosen.clear();
        ditherer.dither(roundings, chosen);
        return Arrays.stream(chosen.counts(boundaries + 1)).sum();
    }

    /** For a top level of 1, where each way of rounding is one material. What the limit holds back is void, or else outside. */
    void paint(Drops drops, int voidIndex) {
        for (int row = 0; row < drops.rows(); row++) {
            for (int column = 0; column < drops.columns(); column++) {
                int way = chosen.material(column, row);
                drops.set(column, row, way < 0 ? way : way < printed.size() ? printed.get(way) : voidIndex);
            }
        }
    }

    /** Gives one material's level in each column of a row. */
    void levels(int row, int material, byte[] out) {
        Arrays.fill(out, (byte) 0);
        int place = printed.indexOf(material);
        int[] all = pieces[row];
        byte[] ways = chosen.voxels();
        int rowStart = chosen.offset(row);
        byte[] byWay = new byte[boundaries + 2];
        for (int piece = 0; piece < used[row]; piece += 2 + 2 * boundaries) {
            for (int way = 0; way <= boundaries; way++) {
                byWay[way + 1] = (byte) (rounded(all, piece, place, way) - rounded(all, piece, place - 1, way));
            }
            for (int column = all[piece]; column < all[piece + 1]; column++) {
                out[column] = byWay[ways[rowStart + column]];
            }
        }
    }

    private static int boundaries(GradedDesign design, Greyscale scale) {
        return scale.saturation() < 1
                ? printed(design).size()
                : design.materials().size() - 1;
    }

    private int rounded(int[] all, int piece, int boundary, int way) {
        if (boundary < 0 || boundary == boundaries) {
            return boundary < 0 ? 0 : scale.top();
        }
        return all[piece + 2 + 2 * boundary] + (all[piece + 3 + 2 * boundary] >= way ? 1 : 0);
    }

    private void split(int row, Spans out) {
        design.row(row, fractions);
        used[row] = 0;
        for (int span = 0; span < fractions.count(); span++) {
            int end = fractions.to(span);
            double atFirst = total(span, fractions.from(span));
            double atLast = total(span, end - 1);
            boolean isCurved =
                    Math.max(atFirst, atLast) > scale.saturation() + NOISE && Math.abs(atFirst - atLast) > NOISE;
            for (int from = fractions.from(span); from < end; ) {
                int to = isCurved ? Math.min(end, from + CURVED_PIECE) : end;
                stack(span, from, levels);
                stack(span, to - 1, slopes);
                for (int boundary = 0; boundary < boundaries; boundary++) {
                    slopes[boundary] = (slopes[boundary] - levels[boundary]) / Math.max(1, to - 1 - from);
                }
                from = addPiece(row, from, to, out);
            }
        }
    }

    private double total(int span, int column) {
        double total = 0;
        for (int material : printed) {
            total += fractions.valueAt(span, material, column);
        }
        return total;
    }

    private void stack(int span, int column, double[] out) {
        double factor = scale.top() * scale.saturation() / Math.max(scale.saturation(), total(span, column));
        double sum = 0;
        for (int boundary = 0; boundary < boundaries; boundary++) {
            sum += Math.max(0, fractions.valueAt(span, printed.get(boundary), column));
            out[boundary] = sum * factor;
        }
    }

    /** Adds a piece as long as the remainders keep their order and their levels, and returns its end. */
    private int addPiece(int row, int from, int limit, Spans out) {
        int piece = used[row];
        used[row] += 2 + 2 * boundaries;
        if (used[row] > pieces[row].length) {
            pieces[row] = Arrays.copyOf(pieces[row], 2 * used[row]);
        }
        int[] all = pieces[row];
        for (int boundary = 0; boundary < boundaries; boundary++) {
            int floor = Math.min(scale.top() - 1, (int) levels[boundary]);
            all[piece + 2 + 2 * boundary] = floor;
            remainders[boundary] = levels[boundary] - floor;
            int rank = boundary;
            for (; rank > 0 && remainders[order[rank - 1]] > remainders[boundary]; rank--) {
                order[rank] = order[rank - 1];
            }
            order[rank] = boundary;
        }
        double length = limit - from;
        for (int way = 0; way <= boundaries; way++) {
            double slope = gap(slopes, way, 0);
            length = slope < 0 ? Math.min(length, (gap(remainders, way, 1) + NOISE) / -slope + 1) : length;
        }
        all[piece] = from;
        all[piece + 1] = from + Math.max(1, (int) length);
        int span = out.add(from, all[piece + 1]);
        for (int way = 0; way <= boundaries; way++) {
            out.set(span, way, Math.max(0, gap(remainders, way, 1)), gap(slopes, way, 0));
            if (way < boundaries) {
                all[piece + 3 + 2 * order[way]] = way;
            }
        }
        return all[piece + 1];
    }

    private double gap(double[] values, int way, double last) {
        return (way == boundaries ? last : values[order[way]]) - (way == 0 ? 0 : values[order[way - 1]]);
    }
}
