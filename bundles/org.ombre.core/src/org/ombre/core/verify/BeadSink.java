package org.ombre.core.verify;

import org.locationtech.jts.geom.Geometry;

/** Takes what a path machine deposits, in the design's coordinates. Leave out purges and primes. Not thread-safe, and not to be implemented by clients. */
public interface BeadSink {
    /**
     * Drops all that it is given.
     *
     * @since 1.2
     */
    BeadSink NONE = new BeadSink() {
        @Override
        public void slab(double bottom, double top) {}

        @Override
        public void bead(
                double fromX, double fromY, double toX, double toY, double width, double volume, double[] mix) {}

        @Override
        public void region(Geometry polygons, double[] mix) {}
    };

    /** Sets the heights between which the following deposits lie. */
    void slab(double bottom, double top);

    /**
     * A straight bead, spread evenly over its length and width. Split it where its mix changes.
     *
     * @param volume in mm³
     * @param mix the fractions that really arrive, with lag and smear
     */
    void bead(double fromX, double fromY, double toX, double toY, double width, double volume, double[] mix);

    /** Polygons that are filled through the whole slab. */
    void region(Geometry polygons, double[] mix);
}
