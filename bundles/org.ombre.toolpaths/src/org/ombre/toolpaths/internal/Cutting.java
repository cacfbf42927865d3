package org.ombre.toolpaths.internal;

/** How finely a bead is cut by its mix. */
enum Cutting {
    EACH_BAND(1),
    TWO_BANDS(2),
    /** For lines that climb narrow bands squarely, and so can be joined when they are short. */
    SQUARE_STROKES(2);

    /** The number that one piece is cut to span. */
    final int bands;

    Cutting(int bands) {
        this.bands = bands;
    }
}
