package org.ombre.ui.layers.internal;

import org.eclipse.draw2d.Graphics;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ombre.ui.gef.internal.Ink;
import org.ombre.ui.layers.Contour;
import org.ombre.ui.layers.LayerWindow;

/** A contour, which a click on its line or within it selects. */
final class ContourPart extends ShapePart {
    final Contour contour;

    ContourPart(Page page, Contour contour) {
        super(page, contour);
        this.contour = contour;
    }

    @Override
    Geometry shape() {
        return contour.ring();
    }

    @Override
    boolean isHit(Coordinate place, double reach) {
        Coordinate[] ring = contour.ring().getCoordinates();
        return PointLocation.isInRing(place, ring) || Distance.pointToSegmentString(place, ring) <= reach;
    }

    @Override
    void paint(Graphics graphics, LayerWindow window, Ink ink) {
        boolean isSelected = getSelected() != SELECTED_NONE;
        if (isSelected || page.showsContours()) {
            graphics.setForegroundColor(isSelected ? ink.accent() : ink.text());
            graphics.setLineWidth(isSelected ? 3 : 1);
            window.outline(graphics, contour.ring());
        }
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Pan(page.camera(), () -> page.select(contour));
    }
}
