package org.ombre.machines.raster.internal;

import org.ombre.core.InputException;
import org.ombre.core.extension.Settings;

/**
 * The settings of a job of bit planes.
 *
 * @param isTiff or else BMP
 * @param isPacked whether a TIFF is compressed with PackBits
 * @param firstIndex the number in the name of the bottom layer's files
 */
record BitplaneSettings(
        Greyscale scale,
        boolean isTiff,
        boolean isPacked,
        boolean blackPrints,
        Orientation orientation,
        int firstIndex) {
    /** @throws InputException if the settings contradict each other */
    static BitplaneSettings of(Settings settings) {
        int bits = settings.integer("bits");
        int highest = (1 << bits) - 1;
        int top = settings.has("top-level") ? settings.integer("top-level") : highest;
        boolean isTiff = settings.text("format").equals("tiff");
        if (top > highest) {
            throw new InputException("setting 'top-level': " + top + " does not fit bits=" + bits
                    + ", whose highest level is " + highest);
        }
        if (bits == 2 && !isTiff) {
            throw new InputException(
                    "setting 'bits': BMP has no 2-bit form; use format=tiff, or bits=4 with top-level=3");
        }
        return new BitplaneSettings(
                new Greyscale(bits, top, settings.number("saturation") / 100),
                isTiff,
                settings.text("compression").equals("packbits"),
                settings.text("polarity").equals("black"),
                Orientation.of(settings),
                settings.integer("first-index"));
    }
}
