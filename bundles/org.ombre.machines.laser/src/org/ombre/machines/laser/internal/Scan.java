package org.ombre.machines.laser.internal;

import java.util.Arrays;
import org.ombre.core.path.Toolpath;

/**
 * A stretch of the beam's path within one band of mixes.
 *
 * @param width of the area that it stands for, in mm
 * @param points x and y in turn; a hatch vector has two points
 */
record Scan(Kind kind, long band, double[] mix, double width, double[] points) {
    /** The order is part of the ids in laser-hatch's files. */
    enum Kind {
        HATCH,
        CONTOUR,
        UP_SKIN,
        DOWN_SKIN
    }

    Scan moved(double dx, double dy) {
        double[] moved = new double[points.length];
        Arrays.setAll(moved, at -> points[at] + (at % 2 == 0 ? dx : dy));
        return new Scan(kind, band, mix, width, moved);
    }

    double length() {
        return toolpath().length();
    }

    Toolpath toolpath() {
        return new Toolpath(kind == Kind.CONTOUR ? Toolpath.Role.PERIMETER : Toolpath.Role.FILL, points, width, mix);
    }
}
