package org.ombre.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Ombre's colours and pictures, which are numbers of the form {@code 0xrrggbb}, as SWT takes them. */
public final class Pixels {
    private Pixels() {}

    /** It need not be disposed. */
    public static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    public static int rgb(Color color) {
        return color.getRed() << 16 | color.getGreen() << 8 | color.getBlue();
    }

    /** @param pixels row by row from the top */
    public static ImageData image(int width, int height, int[] pixels) {
        ImageData data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        data.setPixels(0, 0, pixels.length, pixels, 0);
        return data;
    }
}
