package org.ombre.ui.gef.internal;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.ombre.ui.Pixels;

/** Colours that suit a control's background, which the theme may change at any time. */
public final class Ink {
    private final Color paper;

    public Ink(Control control) {
        paper = control.getBackground();
    }

    public Color paper() {
        return paper;
    }

    public Color text() {
        return shade(0.85);
    }

    /** From 0 for the background to 1 for black or white, whichever stands out. */
    public Color shade(double strength) {
        return towardsContrast(paper, strength);
    }

    public Color accent() {
        return Pixels.color(isDark() ? 0xffd24a : 0xc2187a);
    }

    /** A material's colour, darkened or lightened if a line of it would not show. */
    public Color legible(int rgb) {
        Color color = Pixels.color(rgb);
        return Math.abs(brightness(color) - brightness(paper)) < 50 ? towardsContrast(color, 0.35) : color;
    }

    private boolean isDark() {
        return brightness(paper) < 128;
    }

    private Color towardsContrast(Color from, double share) {
        double target = isDark() ? 255 * share : 0;
        return new Color(
                (int) (from.getRed() * (1 - share) + target), (int) (from.getGreen() * (1 - share) + target), (int)
                        (from.getBlue() * (1 - share) + target));
    }

    private static double brightness(Color color) {
        return 0.3 * color.getRed() + 0.59 * color.getGreen() + 0.11 * color.getBlue();
    }
}
