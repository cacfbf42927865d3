package org.ombre.cli.internal;

import java.util.Locale;
import org.ombre.core.io.Colors;
import org.ombre.core.io.PlainText;
import org.ombre.core.storage.ComparisonPlot;

/** Draws a plot as SVG, which needs no fonts where it is written. */
final class SvgCanvas implements ComparisonPlot.Canvas {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 400;

    private final StringBuilder svg = new StringBuilder();

    private SvgCanvas() {}

    static String of(ComparisonPlot plot) {
        SvgCanvas canvas = new SvgCanvas();
        canvas.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
                WIDTH, HEIGHT);
        canvas.add("<rect width='%d' height='%d' fill='white'/>", WIDTH, HEIGHT);
        plot.draw(canvas, WIDTH, HEIGHT);
        return canvas.svg + "</svg>\n";
    }

    @Override
    public void line(double fromX, double fromY, double toX, double toY, int color, int dash) {
        add(
                "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='%s' stroke-width='1.5'%s/>",
                fromX, fromY, toX, toY, Colors.format(color), dash == 0 ? "" : " stroke-dasharray='" + dash + " 3'");
    }

    @Override
    public void dot(double x, double y, int color) {
        add("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", x, y, Colors.format(color));
    }

    @Override
    public void text(String text, double x, double y, double anchor) {
        add(
                "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>",
                x, y + 4, anchor == 0 ? "start" : anchor == 1 ? "end" : "middle", PlainText.markup(text));
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
