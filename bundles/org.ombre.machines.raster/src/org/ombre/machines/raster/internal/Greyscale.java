package org.ombre.machines.raster.internal;

import org.ombre.core.InputException;
import org.ombre.core.extension.Settings;

/**
 * The levels of a head.
 *
 * @param top the level that fills a pixel
 * @param saturation the most that all materials together may fill, from 0 to 1
 */
record Greyscale(int bits, int top, double saturation) {
    /** @throws InputException if the settings contradict each other */
    static Greyscale of(Settings settings) {
        int bits = settings.integer("bits");
        int highest = (1 << bits) - 1;
        int top = settings.has("top-level") ? settings.integer("top-level") : highest;
        if (top > highest) {
            throw new InputException("setting 'top-level': " + top + " does not fit bits=" + bits
                    + ", whose highest level is " + highest);
        }
        if (bits == 2 && settings.text("format").equals("bmp")) {
            throw new InputException(
                    "setting 'bits': BMP has no 2-bit form; use format=tiff, or bits=4 with top-level=3");
        }
        return new Greyscale(bits, top, settings.number("saturation") / 100);
    }

    /** Whether the pictures are simply the ditherer's drops. */
    boolean isPlain() {
        return bits == 1 && saturation == 1;
    }
}
