package org.ombre.ui.layers.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.swt.SWT;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.ombre.ui.gef.internal.Gesture;
import org.ombre.ui.gef.internal.Ink;
import org.ombre.ui.gef.internal.Ticks;
import org.ombre.ui.layers.LayerHandle;
import org.ombre.ui.layers.LayerWindow;

/** A contributed handle. Its model is only a key, so that the part outlives the edits of its own drag. */
final class HandlePart extends ShapePart {
    private static final int KNOB = 5;
    private static final int LABEL_ROOM = 240;

    final Key key;

    /** @param copy tells apart the handles that an element has on each copy of its part */
    record Key(EObject element, String name, int copy) {}

    HandlePart(Page page, Key key) {
        super(page, key);
        this.key = key;
    }

    @Override
    Geometry shape() {
        return page.handles().get(key).shape();
    }

    @Override
    int margin() {
        return LABEL_ROOM;
    }

    @Override
    boolean isHit(Coordinate place, double reach) {
        Geometry pointer = shape().getFactory().createPoint(place);
        return knobs().stream().anyMatch(knob -> knob.distance(place) <= 1.5 * reach)
                || shape().getDimension() > 0
                        && LinearComponentExtracter.getGeometry(shape(), true).isWithinDistance(pointer, reach);
    }

    @Override
    void paint(Graphics graphics, LayerWindow window, Ink ink) {
        boolean isSelected = getSelected() != SELECTED_NONE;
        graphics.setForegroundColor(ink.paper());
        graphics.setLineWidth(2);
        window.outline(graphics, shape());
        graphics.setForegroundColor(isSelected ? ink.accent() : ink.text());
        graphics.setLineStyle(SWT.LINE_DASH);
        window.outline(graphics, shape());
        graphics.setLineStyle(SWT.LINE_SOLID);
        graphics.setBackgroundColor(ink.paper());
        for (Coordinate knob : knobs()) {
            Point at = window.point(knob.x, knob.y);
            graphics.fillOval(at.x - KNOB, at.y - KNOB, 2 * KNOB, 2 * KNOB);
            graphics.drawOval(at.x - KNOB, at.y - KNOB, 2 * KNOB, 2 * KNOB);
        }
        Coordinate anchor = knobs().stream().findFirst().orElse(shape().getCoordinate());
        graphics.fillString(
                " " + key.name + " ", window.point(anchor.x, anchor.y).translate(2 * KNOB, KNOB));
    }

    @Override
    protected IFigure createFigure() {
        IFigure created = super.createFigure();
        created.setCursor(Cursors.SIZEALL);
        return created;
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        LayerHandle start = page.handles().get(key);
        double scale = page.window().scale();
        double step = Ticks.atLeast(0.5 / scale);
        return new Gesture() {
            @Override
            protected void press() {
                page.session().select(List.of(key.element));
            }

            @Override
            protected void drag(int dx, int dy) {
                page.session()
                        .edit(
                                "Move " + key.name,
                                this,
                                () -> start.mover()
                                        .moveBy(Ticks.snap(dx / scale, step), Ticks.snap(-dy / scale, step)));
            }
        };
    }

    private List<Coordinate> knobs() {
        return IntStream.range(0, shape().getNumGeometries())
                .mapToObj(shape()::getGeometryN)
                .filter(part -> part.getDimension() == 0 && !part.isEmpty())
                .map(Geometry::getCoordinate)
                .toList();
    }
}
