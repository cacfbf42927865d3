package org.ombre.ui.layers.internal;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.ui.Pixels;
import org.ombre.ui.gef.internal.Ink;
import org.ombre.ui.gef.internal.Ticks;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** A pane's picture, with the lines between voxels, a legend and a scale. Its children lie between those. */
final class PictureFigure extends Figure {
    /** Voxels get lines from this many pixels on. */
    private static final double LINED = 7;

    private static final int MARGIN = 8;

    private final Control control;
    private final Page page;
    private LayerPicture picture;
    private Image image;
    private LayerWindow imageWindow;

    PictureFigure(Control control, Page page) {
        this.control = control;
        this.page = page;
        control.addDisposeListener(event -> clear());
    }

    LayerPicture picture() {
        return picture;
    }

    void show(LayerPicture shown, ImageData data, LayerWindow window) {
        clear();
        picture = shown;
        image = new Image(control.getDisplay(), data);
        imageWindow = window;
        repaint();
    }

    void clear() {
        if (image != null) {
            image.dispose();
        }
        image = null;
        picture = null;
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Ink ink = new Ink(control);
        graphics.setBackgroundColor(ink.paper());
        graphics.fillRectangle(getBounds());
        if (picture != null) {
            LayerWindow window = page.window();
            paintImage(graphics, window);
            picture.grid().ifPresent(grid -> paintVoxels(graphics, window, grid));
            graphics.setAlpha(255);
            graphics.setAntialias(SWT.ON);
            graphics.setForegroundColor(ink.text());
            picture.draw(graphics, window);
        }
    }

    @Override
    protected void paintBorder(Graphics graphics) {
        Ink ink = new Ink(control);
        graphics.setForegroundColor(ink.text());
        if (picture == null) {
            return;
        }
        int top = MARGIN;
        if (page.pictures().size() > 1) {
            top += label(graphics, ink, picture.title(), MARGIN, top, 0).height;
        }
        for (BaseMaterial material : picture.legend()) {
            int height = label(graphics, ink, material.name(), MARGIN, top, 16).height;
            Rectangle swatch = new Rectangle(MARGIN + 3, top + height / 2 - 5, 10, 10);
            graphics.setBackgroundColor(Pixels.color(material.color()));
            graphics.fillRectangle(swatch);
            graphics.drawRectangle(swatch);
            top += height;
        }
        paintScale(graphics, ink, page.window());
        page.session().place().ifPresent(place -> paintPlace(graphics, ink, place));
    }

    /** The image may be of an earlier window. Only its visible part is stretched, which could else be huge. */
    private void paintImage(Graphics graphics, LayerWindow window) {
        LayerWindow old = imageWindow;
        int left = (int) Math.max(0, old.column(window.x(0)));
        int top = (int) Math.max(0, old.row(window.y(0)));
        int right = (int) Math.min(old.width(), Math.ceil(old.column(window.x(window.width()))));
        int bottom = (int) Math.min(old.height(), Math.ceil(old.row(window.y(window.height()))));
        if (left < right && top < bottom) {
            int x = (int) Math.round(window.column(old.x(left)));
            int y = (int) Math.round(window.row(old.y(top)));
            int width = (int) Math.round(window.column(old.x(right))) - x;
            int height = (int) Math.round(window.row(old.y(bottom))) - y;
            graphics.drawImage(image, left, top, right - left, bottom - top, x, y, width, height);
        }
    }

    private static void paintVoxels(Graphics graphics, LayerWindow window, Grid grid) {
        if (Math.min(grid.pitchX(), grid.pitchY()) * window.scale() < LINED) {
            return;
        }
        graphics.setBackgroundColor(Pixels.color(0x404040));
        graphics.setAlpha(50);
        double across = grid.pitchX() * window.scale();
        for (double x = window.column(grid.originX()) % across; x < window.width(); x += across) {
            graphics.fillRectangle((int) Math.round(x), 0, 1, window.height());
        }
        double down = grid.pitchY() * window.scale();
        for (double y = window.row(grid.originY()) % down; y < window.height(); y += down) {
            graphics.fillRectangle(0, (int) Math.round(y), window.width(), 1);
        }
    }

    private void paintScale(Graphics graphics, Ink ink, LayerWindow window) {
        double length = Ticks.atLeast(40 / window.scale());
        int pixels = (int) Math.round(length * window.scale());
        int top = window.height() - MARGIN - graphics.getFontMetrics().getHeight() - 2;
        int middle = top + label(graphics, ink, Numbers.rounded(length, 3) + " mm", MARGIN, top, pixels + 8).height / 2;
        int left = MARGIN + 3;
        graphics.drawPolyline(
                new int[] {left, middle - 3, left, middle + 3, left + pixels, middle + 3, left + pixels, middle - 3});
    }

    private void paintPlace(Graphics graphics, Ink ink, Box place) {
        LayerWindow window = page.window();
        graphics.setForegroundColor(ink.accent());
        graphics.setLineWidth(2);
        graphics.setLineStyle(SWT.LINE_DASH);
        graphics.drawRectangle(
                new Rectangle(window.point(place.minX(), place.minY()), window.point(place.maxX(), place.maxY()))
                        .expand(6, 6));
    }

    /** Text on a patch of the background, with room on its left. Returns the patch. */
    private Rectangle label(Graphics graphics, Ink ink, String text, int x, int y, int indent) {
        Dimension size = FigureUtilities.getStringExtents(text, getFont());
        Rectangle patch = new Rectangle(x, y, indent + size.width + 6, size.height + 2);
        graphics.setBackgroundColor(ink.paper());
        graphics.setAlpha(215);
        graphics.fillRectangle(patch);
        graphics.setAlpha(255);
        graphics.drawString(text, x + indent + 3, y + 1);
        return patch;
    }
}
