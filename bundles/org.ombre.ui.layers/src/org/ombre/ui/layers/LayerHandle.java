package org.ombre.ui.layers;

import org.eclipse.emf.ecore.EObject;
import org.locationtech.jts.geom.Geometry;

/**
 * An element of the design as an edit part that can be selected and dragged.
 *
 * @param element the live element that a click selects
 * @param name its label, which also tells the handles of one element apart; each copy of a part may have one of the same name
 * @param shape in mm on the tray: points are drawn as knobs, lines and polygons as dashed outlines
 */
public record LayerHandle(EObject element, String name, Geometry shape, Mover mover) {
    /** Changes the live model, again and again during a drag. The page makes all calls of a drag one undoable step. */
    public interface Mover {
        /** Puts the element this many mm from where it was when the handle was made. */
        void moveBy(double dx, double dy);
    }
}
