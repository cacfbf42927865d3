package org.ombre.render.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Numbers;
import org.ombre.core.verify.ErrorMap;
import org.ombre.core.verify.Verification;

/**
 * A flat picture of an error map, with one pixel for each cell. It looks along an axis: along z, x is to the right and y
 * up; along x or y, z is up.
 *
 * @param pixels rows from the top, as {@code 0xrrggbb}
 * @param widthMm what the width stands for; cells need not be square
 */
public record ErrorPicture(int width, int height, int[] pixels, double widthMm, double heightMm) {
    public static final int BACKGROUND = 0xffffff;
    static final int MISSING = 0x1f6feb;
    static final int SURPLUS = 0x9b3fd1;
    /** For no error, half the tolerance, the tolerance, and twice the tolerance or more. */
    static final List<Integer> SCALE = List.of(0xd5dde3, 0xf7d774, 0xf08a3c, 0xc81e1e);

    /** A cell is drawn as missing or surplus from this share on. */
    private static final double NOTABLE_SHARE = 0.3;

    /** The worst cell along each line of sight. */
    public static ErrorPicture through(Verification result, int axis) {
        return of(result, axis, 0, count(result.map().grid(), axis));
    }

    /** The cells of one slice, counted from 0 up to {@link #count}. */
    public static ErrorPicture slice(Verification result, int axis, int index) {
        return of(result, axis, index, index + 1);
    }

    /** What the colours stand for, in order. */
    public static Map<String, Integer> legend(Verification result) {
        Map<String, Integer> legend = new LinkedHashMap<>();
        double[] tolerances = {0, 0.5, 1, 2};
        for (int step = 0; step < tolerances.length; step++) {
            legend.put(
                    "Error "
                            + Numbers.rounded(
                                    tolerances[step] * result.tolerance().p99(), 3),
                    SCALE.get(step));
        }
        legend.put("Missing", MISSING);
        legend.put("Surplus", SURPLUS);
        return legend;
    }

    /** How many cells a grid has along an axis. */
    public static int count(Grid grid, int axis) {
        return axis == 0 ? grid.columns() : axis == 1 ? grid.rows() : grid.layers();
    }

    private static ErrorPicture of(Verification result, int axis, int from, int to) {
        ErrorMap map = result.map();
        int right = axis == 0 ? 1 : 0;
        int up = axis == 2 ? 1 : 2;
        int width = count(map.grid(), right);
        int height = count(map.grid(), up);
        int[] pixels = new int[width * height];
        int[] cell = new int[3];
        for (int at = 0; at < pixels.length; at++) {
            cell[right] = at % width;
            cell[up] = height - 1 - at / width;
            double error = -1;
            double volume = 0;
            for (cell[axis] = from; cell[axis] < to; cell[axis]++) {
                if (!map.isEmpty(cell[0], cell[1], cell[2])) {
                    error = Math.max(error, map.compositionError(cell[0], cell[1], cell[2]));
                    double here = map.volumeError(cell[0], cell[1], cell[2]);
                    volume = Math.abs(here) > Math.abs(volume) ? here : volume;
                }
            }
            pixels[at] =
                    error < 0 ? BACKGROUND : color(error / result.tolerance().p99(), volume);
        }
        return new ErrorPicture(
                width,
                height,
                pixels,
                width * map.grid().pitch(right),
                height * map.grid().pitch(up));
    }

    private static int color(double tolerances, double volume) {
        if (Math.abs(volume) >= NOTABLE_SHARE) {
            return volume < 0 ? MISSING : SURPLUS;
        }
        double position = tolerances < 1 ? 2 * tolerances : Math.min(3, 1 + tolerances);
        int step = Math.min(2, (int) position);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int low = SCALE.get(step) >> shift & 0xff;
            int high = SCALE.get(step + 1) >> shift & 0xff;
            rgb |= low + (int) ((position - step) * (high - low)) << shift;
        }
        return rgb;
    }
}
