package org.ombre.ui.layers;

import java.util.function.Consumer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;

/**
 * The part of a layer that a pane shows, seen from above. Pixels count from the top left corner.
 *
 * @param centreX in mm
 * @param scale in pixels for each mm
 * @param width in pixels
 */
public record LayerWindow(double centreX, double centreY, double scale, int width, int height) {
    /** In mm. The middle of pixel i is column i + 0.5. */
    public double x(double column) {
        return centreX + (column - width / 2.0) / scale;
    }

    public double y(double row) {
        return centreY - (row - height / 2.0) / scale;
    }

    public double column(double x) {
        return (x - centreX) * scale + width / 2.0;
    }

    public double row(double y) {
        return (centreY - y) * scale + height / 2.0;
    }

    /** The pixel that holds a place. */
    public Point point(double x, double y) {
        return new Point((int) Math.floor(column(x)), (int) Math.floor(row(y)));
    }

    /** Draws the lines and rings of a shape in mm, with the foreground colour and the line width. */
    public void outline(Graphics graphics, Geometry shape) {
        trace(shape, graphics::drawPath);
    }

    /** Fills the polygons of a shape in mm with the background colour. */
    public void fill(Graphics graphics, Geometry shape) {
        graphics.setFillRule(SWT.FILL_EVEN_ODD);
        trace(shape, graphics::fillPath);
    }

    private void trace(Geometry shape, Consumer<Path> use) {
        Path path = new Path(Display.getCurrent());
        try {
            shape.apply((GeometryComponentFilter) component -> {
                if (component instanceof LineString line && !line.isEmpty()) {
                    CoordinateSequence points = line.getCoordinateSequence();
                    path.moveTo((float) column(points.getX(0)), (float) row(points.getY(0)));
                    for (int at = 1; at < points.size(); at++) {
                        path.lineTo((float) column(points.getX(at)), (float) row(points.getY(at)));
                    }
                }
            });
            use.accept(path);
        } finally {
            path.dispose();
        }
    }
}
