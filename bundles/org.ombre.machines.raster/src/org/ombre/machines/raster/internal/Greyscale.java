package org.ombre.machines.raster.internal;

/**
 * The levels of a head.
 *
 * @param top the level that fills a pixel
 * @param saturation the most that all materials together may fill, from 0 to 1
 */
record Greyscale(int bits, int top, double saturation) {
    /** Whether the pictures are simply the ditherer's drops. */
    boolean isPlain() {
        return bits == 1 && saturation == 1;
    }
}
