package org.ombre.machines.deposition.internal;

import org.ombre.core.path.Toolpath;

/**
 * One thing that a machine does.
 *
 * @param path the bead; for the other kinds, the one that they prepare
 * @param points of the move, in the design's x and y; none for a flush
 * @param cost on the clock in which the lag is constant
 * @param rates what should arrive from each feed meanwhile
 */
record Step(Kind kind, Toolpath path, double[] points, double cost, double[] rates) {
    enum Kind {
        BEAD,
        TRAVEL,
        /** A travel to where flushing does no harm. */
        ASIDE,
        /** Lets material run without depositing it. */
        FLUSH
    }

    static Step flush(Toolpath next, double cost, double[] rates) {
        return new Step(Kind.FLUSH, next, new double[0], cost, rates);
    }

    /** Of its points, in mm. */
    double length() {
        return new Toolpath(path.role(), points, 0, rates).length();
    }
}
