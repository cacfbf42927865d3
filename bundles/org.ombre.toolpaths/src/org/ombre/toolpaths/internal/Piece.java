package org.ombre.toolpaths.internal;

import java.util.List;

/**
 * A stretch of the fill that is laid with one mix.
 *
 * @param mix the mean of the design along it
 * @param band the key of the band that it is laid with
 * @param range how much the design's mix changes along it
 */
record Piece(Bead bead, double[] mix, List<Integer> band, double range) {
    Stroke stroke() {
        return bead.stroke();
    }

    /** The same on a copy of the part. */
    Piece moved(double dx, double dy) {
        return new Piece(bead.along(stroke().moved(dx, dy)), mix, band, range);
    }
}
