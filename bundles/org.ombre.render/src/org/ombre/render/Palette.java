package org.ombre.render;

import java.util.List;
import org.ombre.core.design.BaseMaterial;

/** The colour of a mix: each sRGB channel is the mean of the materials' channels, weighted by their fractions. */
public final class Palette {
    private final int[] colors;
    private final boolean[] isVoid;

    public Palette(List<BaseMaterial> materials) {
        colors = materials.stream().mapToInt(BaseMaterial::color).toArray();
        isVoid = new boolean[colors.length];
        for (int material = 0; material < colors.length; material++) {
            isVoid[material] = materials.get(material).isVoid();
        }
    }

    /** As {@code 0xrrggbb}. */
    public int color(double[] fractions) {
        double red = 0;
        double green = 0;
        double blue = 0;
        for (int material = 0; material < colors.length; material++) {
            red += fractions[material] * (colors[material] >> 16 & 0xff);
            green += fractions[material] * (colors[material] >> 8 & 0xff);
            blue += fractions[material] * (colors[material] & 0xff);
        }
        return Rgb.of(red, green, blue);
    }

    /** The colour, with the fraction of void from 0 to 254 in the top byte. Never -1. */
    int tint(double[] fractions) {
        double empty = 0;
        for (int material = 0; material < colors.length; material++) {
            empty += isVoid[material] ? fractions[material] : 0;
        }
        return Math.min(254, Rgb.channel(255 * empty)) << 24 | color(fractions);
    }
}
