package org.ombre.ui.representations.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.ombre.ui.Pixels;

/**
 * Draws a section at one zoom and place.
 *
 * @param scale pixels for each mm
 * @param left the pixel at which the coordinate across is 0
 * @param bottom the pixel at which the coordinate upward is 0
 */
record SectionPainter(double scale, double left, double bottom) {
    private static final int EDGE_ALPHA = 90;
    /** In pixels: with smaller elements than this, dots and full edges would hide the colours. */
    private static final double ROOM = 8;

    double x(double across) {
        return left + scale * across;
    }

    double y(double up) {
        return bottom - scale * up;
    }

    boolean isCrowded(MeshSection section) {
        return elementSize(section) < ROOM;
    }

    /** The mean over the polygons of their longer side, in pixels. */
    private double elementSize(MeshSection section) {
        return scale
                * section.polygons().stream()
                        .mapToDouble(polygon -> Math.max(extent(polygon.across()), extent(polygon.up())))
                        .average()
                        .orElse(0);
    }

    private static double extent(double[] coordinates) {
        DoubleSummaryStatistics range = Arrays.stream(coordinates).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** The caller disposes of it. */
    Image paint(MeshSection section, Control control) {
        int width = Math.max(1, control.getSize().x);
        int height = Math.max(1, control.getSize().y);
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, Pixels.rgb(control.getBackground()));
        for (MeshSection.Polygon polygon : section.polygons()) {
            for (int corner = 2; corner < polygon.colors().length; corner++) {
                shade(polygon, corner - 1, corner, pixels, width);
            }
        }
        Image image = new Image(control.getDisplay(), Pixels.image(width, height, pixels));
        GC gc = new GC(image);
        gc.setAntialias(SWT.ON);
        gc.setAlpha((int) (EDGE_ALPHA * Math.min(1, elementSize(section) / (2 * ROOM))));
        gc.setForeground(Pixels.color(0));
        for (MeshSection.Polygon polygon : section.polygons()) {
            gc.drawPolygon(IntStream.range(0, 2 * polygon.colors().length)
                    .map(at -> (int) (at % 2 == 0 ? x(polygon.across()[at / 2]) : y(polygon.up()[at / 2])))
                    .toArray());
        }
        gc.dispose();
        return image;
    }

    /** Blends the colours of corners 0, b and c over their triangle, as the mesh blends their mixes. */
    private void shade(MeshSection.Polygon polygon, int b, int c, int[] pixels, int width) {
        double x0 = x(polygon.across()[0]);
        double y0 = y(polygon.up()[0]);
        double bx = x(polygon.across()[b]) - x0;
        double by = y(polygon.up()[b]) - y0;
        double cx = x(polygon.across()[c]) - x0;
        double cy = y(polygon.up()[c]) - y0;
        double area = bx * cy - by * cx;
        int lastRow = (int) Math.min(pixels.length / width - 1, y0 + Math.max(0, Math.max(by, cy)));
        int lastColumn = (int) Math.min(width - 1, x0 + Math.max(0, Math.max(bx, cx)));
        int[] colors = polygon.colors();
        for (int row = (int) Math.max(0, y0 + Math.min(0, Math.min(by, cy))); row <= lastRow; row++) {
            for (int column = (int) Math.max(0, x0 + Math.min(0, Math.min(bx, cx))); column <= lastColumn; column++) {
                double u = ((column + 0.5 - x0) * cy - (row + 0.5 - y0) * cx) / area;
                double v = ((row + 0.5 - y0) * bx - (column + 0.5 - x0) * by) / area;
                if (u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9) {
                    int rgb = 0;
                    for (int shift = 0; shift <= 16; shift += 8) {
                        rgb |= (int) (0.5
                                        + (1 - u - v) * (colors[0] >> shift & 0xff)
                                        + u * (colors[b] >> shift & 0xff)
                                        + v * (colors[c] >> shift & 0xff))
                                << shift;
                    }
                    pixels[row * width + column] = rgb;
                }
            }
        }
    }
}
