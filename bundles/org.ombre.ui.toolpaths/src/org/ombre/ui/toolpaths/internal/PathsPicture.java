package org.ombre.ui.toolpaths.internal;

import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.path.Toolpath;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** One layer's paths from above: what is deposited in the colours of its mix, and what is still to come as hairlines. */
record PathsPicture(Playhead head, List<BaseMaterial> legend) implements LayerPicture {
    /** Beads are drawn a little narrow, so that neighbours of one mix stay apart. */
    private static final double DRAWN_WIDTH = 0.9;

    private static final int NOZZLE_PIXELS = 7;

    @Override
    public void draw(Graphics graphics, LayerWindow window) {
        List<Toolpath> laid = head.laid();
        Color ink = graphics.getForegroundColor();
        graphics.pushState();
        graphics.setAntialias(SWT.ON);
        graphics.setAlpha(45);
        head.paths().stream()
                .skip(Math.max(0, laid.size() - 1))
                .forEach(path -> window.outline(graphics, line(path.points())));
        graphics.setAlpha(255);
        graphics.setLineCap(SWT.CAP_ROUND);
        graphics.setLineJoin(SWT.JOIN_ROUND);
        for (Toolpath path : laid) {
            double share = path.role() == Toolpath.Role.OUTLINE ? DRAWN_WIDTH / 2 : DRAWN_WIDTH;
            graphics.setForegroundColor(MixLabels.color(legend, path.mix()));
            graphics.setLineWidth((int) Math.max(1, share * path.width() * window.scale()));
            window.outline(graphics, line(path.points()));
        }
        if (!laid.isEmpty() && !head.isAtEnd()) {
            Toolpath last = laid.get(laid.size() - 1);
            org.eclipse.draw2d.geometry.Point nozzle =
                    window.point(last.x(last.pointCount() - 1), last.y(last.pointCount() - 1));
            graphics.setForegroundColor(ink);
            graphics.setLineWidth(2);
            graphics.drawOval(nozzle.x - NOZZLE_PIXELS, nozzle.y - NOZZLE_PIXELS, 2 * NOZZLE_PIXELS, 2 * NOZZLE_PIXELS);
        }
        graphics.popState();
    }

    @Override
    public String describe(double x, double y) {
        Geometry point = new GeometryFactory().createPoint(new Coordinate(x, y));
        String nearest = "";
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < head.paths().size(); index++) {
            Toolpath path = head.paths().get(index);
            double distance = line(path.points()).distance(point);
            // A whole width, since beads spread into the corners where their turns meet.
            if (distance <= path.width() && distance < least) {
                least = distance;
                nearest = "path " + (index + 1) + ": " + MixLabels.text(legend, path.mix());
            }
        }
        return nearest;
    }

    private static LineString line(double[] points) {
        return new GeometryFactory().createLineString(new PackedCoordinateSequence.Double(points, 2, 0));
    }
}
