package org.ombre.ui.profile.internal;

import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Mixes;
import org.ombre.core.io.Numbers;
import org.ombre.ui.Pixels;
import org.ombre.ui.gef.internal.Ink;
import org.ombre.ui.gef.internal.Ticks;

/** The axes, each material's curve, the strip of mixed colours and the legend. */
final class PlotFigure extends Figure {
    private static final int TICK_PIXELS = 55;
    private static final int MARGIN = 10;
    private static final int SWATCH = 16;
    private static final int MAX_LEGEND = 150;

    private final Plot plot;

    PlotFigure(Plot plot) {
        this.plot = plot;
    }

    /** The room for the curves in a control of some size. */
    Rectangle area(Chart chart, int width, int height) {
        int legend = Stream.concat(
                        chart.materials().stream().map(material -> "      " + material.name()), Stream.of(title(chart)))
                .mapToInt(this::width)
                .max()
                .orElse(0);
        int left = width("100%") + 2 * MARGIN;
        int right = Math.min(MAX_LEGEND, legend) + 3 * MARGIN;
        int bottom = Axes.STRIP_GAP + Axes.STRIP + lineHeight() + 6;
        return new Rectangle(left, MARGIN, Math.max(1, width - left - right), Math.max(1, height - MARGIN - bottom));
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Ink ink = plot.ink();
        graphics.setBackgroundColor(ink.paper());
        graphics.fillRectangle(getBounds());
        Chart chart = plot.chart();
        if (chart != null) {
            Axes axes = plot.axes();
            paintGrid(graphics, ink, chart, axes);
            paintLegend(graphics, ink, chart, axes.area());
            paintCurves(graphics, ink, chart, axes);
        }
    }

    private void paintGrid(Graphics graphics, Ink ink, Chart chart, Axes axes) {
        Rectangle area = axes.area();
        for (int percent = 0; percent <= 100; percent += area.height > 6 * lineHeight() ? 25 : 50) {
            int row = axes.row(percent / 100.0);
            graphics.setForegroundColor(ink.shade(percent == 0 ? 0.45 : 0.12));
            graphics.drawLine(area.x, row, area.right(), row);
            graphics.setForegroundColor(ink.shade(0.65));
            graphics.drawString(percent + "%", area.x - MARGIN - width(percent + "%"), row - lineHeight() / 2);
        }
        double step = Ticks.atLeast(TICK_PIXELS * axes.perPixel());
        double first = Math.ceil(axes.range().low() / step);
        for (int tick = 0; chart.isGraded() && tick <= area.width / TICK_PIXELS; tick++) {
            double position = Ticks.snap((first + tick) * step, step);
            if (position <= axes.range().high()) {
                int column = axes.column(position);
                graphics.setForegroundColor(ink.shade(0.12));
                graphics.drawLine(column, area.y, column, area.bottom() - 1);
                graphics.setForegroundColor(ink.shade(0.65));
                String label = Numbers.exact(position);
                graphics.drawString(label, column - width(label) / 2, labelRow(area));
            }
        }
        graphics.drawString(title(chart), area.right() + 2 * MARGIN, labelRow(area));
    }

    private void paintLegend(Graphics graphics, Ink ink, Chart chart, Rectangle area) {
        int left = area.right() + 2 * MARGIN;
        int spacing = Math.min(
                lineHeight() + 2, (labelRow(area) - 2) / chart.materials().size());
        int top = 2;
        for (BaseMaterial material : chart.materials()) {
            graphics.setBackgroundColor(ink.legible(material.color()));
            graphics.fillRectangle(left, top + lineHeight() / 2 - 1, SWATCH, 3);
            graphics.setForegroundColor(ink.text());
            graphics.drawString(material.name(), left + SWATCH + 5, top);
            top += spacing;
        }
    }

    private static void paintCurves(Graphics graphics, Ink ink, Chart chart, Axes axes) {
        Rectangle area = axes.area();
        double[][] mixes = new double[area.width + 1][];
        for (int at = 0; at < mixes.length; at++) {
            mixes[at] = chart.mixAt(axes.position(area.x + at));
            graphics.setBackgroundColor(Pixels.color(Mixes.color(chart.materials(), mixes[at])));
            graphics.fillRectangle(area.x + at, area.bottom() + Axes.STRIP_GAP, 1, Axes.STRIP);
        }
        graphics.setAntialias(SWT.ON);
        graphics.setLineWidth(2);
        for (int material = 0; material < chart.materials().size(); material++) {
            Path path = new Path(Display.getCurrent());
            path.moveTo(area.x, (float) (area.bottom() - mixes[0][material] * area.height));
            for (int at = 1; at < mixes.length; at++) {
                path.lineTo(area.x + at, (float) (area.bottom() - mixes[at][material] * area.height));
            }
            graphics.setForegroundColor(
                    ink.legible(chart.materials().get(material).color()));
            graphics.drawPath(path);
            path.dispose();
        }
    }

    private static String title(Chart chart) {
        String unit = chart.scale().unit();
        return chart.isGraded() ? chart.scale().label() + (unit.isEmpty() ? "" : " (" + unit + ")") : "";
    }

    private static int labelRow(Rectangle area) {
        return area.bottom() + Axes.STRIP_GAP + Axes.STRIP + 4;
    }

    private int lineHeight() {
        return FigureUtilities.getFontMetrics(plot.control().getFont()).getHeight();
    }

    private int width(String text) {
        return FigureUtilities.getStringExtents(text, plot.control().getFont()).width;
    }
}
