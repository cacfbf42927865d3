package org.ombre.ui.layers;

import org.locationtech.jts.geom.LinearRing;
import org.ombre.core.design.GradedPart;

/**
 * One closed ring of a part's section. Not to be changed.
 *
 * @param part of the evaluated design; {@code DesignSession.original(part.source())} is the live element
 * @param ring in mm, with the material on its left
 * @param depth the number of the part's rings around it: even for an outline, odd for a hole
 * @param children the number of rings directly within it
 */
public record Contour(GradedPart part, double z, LinearRing ring, int depth, int children) {
    public boolean isHole() {
        return depth % 2 == 1;
    }
}
