package org.ombre.toolpaths;

import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A connected area of constant mix.
 *
 * @param band its place in the family's sequence, from 0; the cells of one ring share it
 * @param mix in the design's order of materials; shared, and not to be changed
 */
public record SubRegion(Polygon area, int band, double[] mix) {
    /**
     * The same on a copy of its part.
     *
     * @since 1.2
     */
    public SubRegion moved(double dx, double dy) {
        return new SubRegion(
                (Polygon) AffineTransformation.translationInstance(dx, dy).transform(area), band, mix);
    }
}
