package org.ombre.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** Draws smooth lines, text and swatches on pixels. Lines get a halo, so that they can be read on top of a part. */
final class Pen {
    private final int[] pixels;
    private final int width;
    private final int height;
    private final double unit;
    private final int halo;

    /** @param unit pixels for each unit of the coordinates that the methods take */
    Pen(int[] pixels, int width, double unit, int halo) {
        this.pixels = pixels;
        this.width = width;
        this.unit = unit;
        this.halo = halo;
        height = pixels.length / width;
    }

    /** @param size the height of a capital */
    static double width(String text, double size) {
        return StrokeFont.layOut(text, 0, 0, size, new ArrayList<>());
    }

    static String shortened(String text, double size, double room) {
        int[] letters = text.codePoints().limit(200).toArray();
        String shown = new String(letters, 0, letters.length);
        for (int count = letters.length - 1; count > 0 && width(shown, size) > room; count--) {
            shown = new String(letters, 0, count) + "...";
        }
        return shown;
    }

    void text(String text, double x, double baseline, double size, int color) {
        List<double[]> strokes = new ArrayList<>();
        StrokeFont.layOut(text, x, (Math.rint(baseline * unit) - 0.5) / unit, size, strokes);
        stroke(strokes, size / 8.5, color);
    }

    /** A framed rectangle whose tint depends on the share of the way from left to right. */
    void fill(double x, double y, double wide, double tall, DoubleFunction<Integer> tints) {
        int left = (int) Math.round(x * unit);
        int right = (int) Math.round((x + wide) * unit);
        int top = (int) Math.round(y * unit);
        int bottom = (int) Math.round((y + tall) * unit);
        for (int column = Math.max(0, left); column < Math.min(width, right); column++) {
            int tint = tints.apply((column + 0.5 - left) / (right - left));
            for (int row = Math.max(0, top); row < Math.min(height, bottom); row++) {
                boolean isRim = column == left || column == right - 1 || row == top || row == bottom - 1;
                pixels[row * width + column] =
                        Rgb.blend(Shader.hatched(tint, column, row, 1), 0x606060, isRim ? 0.5 : 0);
            }
        }
    }

    /** @param paths x, y for each point of each path */
    void stroke(List<double[]> paths, double thickness, int color) {
        double radius = thickness * unit / 2;
        int reach = (int) (radius + 3);
        int[] box = {width, height, 0, 0};
        for (double[] path : paths) {
            for (int at = 0; at < path.length; at++) {
                box[at % 2] = Math.min(box[at % 2], (int) (path[at] * unit) - reach);
                box[2 + at % 2] = Math.max(box[2 + at % 2], (int) (path[at] * unit) + reach + 1);
            }
        }
        int stride = Math.max(0, box[2] - box[0]);
        float[] distances = new float[stride * Math.max(0, box[3] - box[1])];
        Arrays.fill(distances, reach);
        for (double[] path : paths) {
            for (int at = 0; at + 3 < path.length; at += 2) {
                double x = path[at] * unit - box[0];
                double y = path[at + 1] * unit - box[1];
                approach(
                        distances,
                        stride,
                        x,
                        y,
                        (path[at + 2] - path[at]) * unit,
                        (path[at + 3] - path[at + 1]) * unit,
                        reach - 1);
            }
        }
        for (int y = Math.max(0, box[1]); y < Math.min(height, box[3]); y++) {
            for (int x = Math.max(0, box[0]); x < Math.min(width, box[2]); x++) {
                double cover = radius + 0.5 - distances[(y - box[1]) * stride + x - box[0]];
                int behind = Rgb.blend(pixels[y * width + x], halo, 0.7 * Math.max(0, Math.min(1, cover + 1.3)));
                pixels[y * width + x] = Rgb.blend(behind, color, Math.max(0, Math.min(1, cover)));
            }
        }
    }

    /** Lowers each distance near a segment to the distance from it. */
    private static void approach(float[] distances, int stride, double x, double y, double dx, double dy, int reach) {
        double square = Math.max(1e-12, dx * dx + dy * dy);
        for (int row = Math.max(0, (int) Math.min(y, y + dy) - reach);
                row < (int) Math.max(y, y + dy) + reach + 1;
                row++) {
            for (int column = Math.max(0, (int) Math.min(x, x + dx) - reach);
                    column < (int) Math.max(x, x + dx) + reach + 1;
                    column++) {
                double share = Math.max(0, Math.min(1, ((column + 0.5 - x) * dx + (row + 0.5 - y) * dy) / square));
                double across = column + 0.5 - x - share * dx;
                double down = row + 0.5 - y - share * dy;
                int at = row * stride + column;
                distances[at] = Math.min(distances[at], (float) Math.sqrt(across * across + down * down));
            }
        }
    }
}
