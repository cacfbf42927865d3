package org.ombre.ui.profile.internal;

import org.eclipse.draw2d.geometry.Rectangle;
import org.ombre.core.field.Interval;
import org.ombre.ui.gef.internal.Ticks;

/** Between positions and fractions, and the pixels of the plot. */
record Axes(Interval range, Rectangle area) {
    /** The strip of mixed colours lies this far under the plot, and is this high. */
    static final int STRIP_GAP = 7;

    static final int STRIP = 10;

    int column(double position) {
        double share = (position - range.low()) / range.width();
        return area.x + (int) Math.round(Math.max(-1, Math.min(2, share)) * area.width);
    }

    int row(double fraction) {
        return area.bottom() - (int) Math.round(fraction * area.height);
    }

    double position(double column) {
        return range.low() + (column - area.x) * perPixel();
    }

    double perPixel() {
        return range.width() / area.width;
    }

    /** The round step to which dragged and added stops snap. */
    double step() {
        return Ticks.atLeast(3 * perPixel());
    }
}
