package org.ombre.ui.layers.internal;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.swt.SWT;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ombre.ui.gef.internal.Ink;
import org.ombre.ui.layers.LayerWindow;

/** An edit part with a shape in mm. GEF's coordinates are whole numbers, so its figure is placed anew for each zoom. */
abstract class ShapePart extends AbstractGraphicalEditPart {
    /** How many pixels from a line the pointer may be. */
    private static final int REACH = 6;

    final Page page;

    ShapePart(Page page, Object model) {
        this.page = page;
        setModel(model);
    }

    abstract Geometry shape();

    abstract boolean isHit(Coordinate place, double reach);

    abstract void paint(Graphics graphics, LayerWindow window, Ink ink);

    /** Pixels around the shape that {@link #paint} may use. */
    int margin() {
        return REACH;
    }

    boolean isHit(int column, int row) {
        LayerWindow window = page.window();
        return isHit(new Coordinate(window.x(column + 0.5), window.y(row + 0.5)), REACH / window.scale());
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            public boolean containsPoint(int x, int y) {
                return super.containsPoint(x, y) && isHit(x, y);
            }

            @Override
            protected void paintFigure(Graphics graphics) {
                graphics.setAntialias(SWT.ON);
                ShapePart.this.paint(
                        graphics, page.window(), new Ink(getViewer().getControl()));
            }
        };
    }

    @Override
    protected void refreshVisuals() {
        LayerWindow window = page.window();
        Envelope box = shape().getEnvelopeInternal();
        getFigure()
                .setBounds(new Rectangle(
                                window.point(box.getMinX(), box.getMinY()), window.point(box.getMaxX(), box.getMaxY()))
                        .expand(margin(), margin())
                        .intersect(new Rectangle(0, 0, window.width(), window.height())));
    }

    @Override
    protected void createEditPolicies() {}
}
