package org.ombre.toolpaths;

import org.locationtech.jts.geom.Polygon;

/**
 * A connected area of constant mix.
 *
 * @param band its place in the family's sequence, from 0; the cells of one ring share it
 * @param mix in the design's order of materials; shared, and not to be changed
 */
public record SubRegion(Polygon area, int band, double[] mix) {}
