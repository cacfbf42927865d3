package org.ombre.render;

/** Arithmetic on colours of the form {@code 0xrrggbb}. A top byte is ignored. */
final class Rgb {
    private Rgb() {}

    static int of(double red, double green, double blue) {
        return channel(red) << 16 | channel(green) << 8 | channel(blue);
    }

    static int channel(double value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5)));
    }

    /** @param share of the second colour, from 0 to 1 */
    static int blend(int from, int to, double share) {
        int second = (int) (share * 256);
        int first = 256 - second;
        int redBlue = (from & 0xff00ff) * first + (to & 0xff00ff) * second + 0x800080;
        int green = (from & 0xff00) * first + (to & 0xff00) * second + 0x8000;
        return redBlue >>> 8 & 0xff00ff | green >>> 8 & 0xff00;
    }

    /** Multiplied by the light that falls on it, plus a white gloss from 0 to 255. */
    static int lit(int color, double light, double gloss) {
        return of(
                (color >> 16 & 0xff) * light + gloss,
                (color >> 8 & 0xff) * light + gloss,
                (color & 0xff) * light + gloss);
    }
}
