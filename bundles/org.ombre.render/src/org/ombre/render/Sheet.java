package org.ombre.render;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ombre.core.io.AtomicFiles;
import org.ombre.render.internal.Png;

/** A flat picture for charts and tables, with the lettering of the legends. Not thread-safe. */
public final class Sheet {
    private static final int FRAME = 0x8a9099;

    private final int width;
    private final int height;
    private final double scale;
    private final int[] pixels;
    private final Pen pen;

    /** The colour at a place in a rectangle, each coordinate from 0 at the top left to 1. */
    public interface Tints {
        int at(double across, double down);
    }

    /** @param scale pixels for each unit of the size and of the coordinates that the methods take */
    public Sheet(int width, int height, double scale, Theme theme) {
        this.width = (int) Math.ceil(width * scale);
        this.height = (int) Math.ceil(height * scale);
        this.scale = scale;
        pixels = new int[this.width * this.height];
        Arrays.fill(pixels, theme.background());
        pen = new Pen(pixels, this.width, scale, theme.background());
    }

    /** In pixels. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Rows from the top, each pixel as {@code 0xrrggbb}. Not a copy. */
    public int[] pixels() {
        return pixels;
    }

    /** Shortened to {@code room}; {@code size} is the height of a capital. */
    public void text(String text, double x, double baseline, double size, double room, int color) {
        pen.text(Pen.shortened(text, size, room), x, baseline, size, color);
    }

    public void line(double fromX, double fromY, double toX, double toY, int color) {
        pen.stroke(List.of(new double[] {fromX, fromY, toX, toY}), 1, color);
    }

    /** A framed rectangle, sampled twice across each pixel. */
    public void paint(double x, double y, double wide, double tall, Tints tints) {
        int left = (int) (x * scale);
        int top = (int) (y * scale);
        int columns = (int) (wide * scale);
        int rows = (int) (tall * scale);
        for (int row = Math.max(-1, -top); row <= rows && top + row < height; row++) {
            for (int column = Math.max(-1, -left); column <= columns && left + column < width; column++) {
                boolean isFrame = row < 0 || column < 0 || row == rows || column == columns;
                double down = (row + 0.5) / rows;
                pixels[(top + row) * width + left + column] = isFrame
                        ? FRAME
                        : Rgb.blend(
                                tints.at((column + 0.25) / columns, down),
                                tints.at((column + 0.75) / columns, down),
                                0.5);
            }
        }
    }

    /** @throws InputException if the file cannot be written */
    public void writePng(Path file) {
        AtomicFiles.write(file, out -> Png.write(pixels, width, out));
    }
}
