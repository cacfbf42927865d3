package org.ombre.machines.alpha.internal;

/** A raster segment of the geometric slice: the PELs of a row from one crossing of the outline up to the next. */
public record Segment(int from, int to) {
    /** The first dither PEL that it touches. */
    int firstDrop(int run) {
        return from / run;
    }

    /** The dither PEL after the last that it touches. */
    int endDrop(int run) {
        return (to + run - 1) / run;
    }
}
