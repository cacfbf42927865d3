package org.ombre.render;

import java.util.List;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.io.Numbers;

/** Writes the title, the materials' colours, a scale bar and the axes around the edge of a picture. */
final class Legend {
    private static final int[] AXIS_COLORS = {0xd9534f, 0x3fa45b, 0x3d84e0};
    /** Sizes here are in pixels of a picture of this size, and grow with larger ones. */
    private static final double WIDTH = 1000;

    private static final double HEIGHT = 750;
    private static final double MARGIN = 20;
    private static final double TEXT = 11;
    private static final double SWATCH = 14;
    private static final double MAX_BAR = 150;
    private static final double MAX_NAME = 170;

    private final Viewport viewport;
    private final Theme theme;
    private final Pen pen;
    private final double unit;
    private final double width;
    private final double height;

    Legend(int[] pixels, Viewport viewport, Theme theme) {
        this.viewport = viewport;
        this.theme = theme;
        unit = Math.max(0.9, Math.min(viewport.width() / WIDTH, viewport.height() / HEIGHT));
        width = viewport.width() / unit;
        height = viewport.height() / unit;
        pen = new Pen(pixels, viewport.width(), unit, theme.background());
    }

    void draw(GradedDesign design, Scene scene) {
        double room = width - 2 * MARGIN - 80;
        pen.text(Pen.shortened(design.name(), 13, room), MARGIN, MARGIN + 13, 13, theme.ink());
        if (scene.showsParts() && !design.parts().isEmpty()) {
            String caption = scene.view().label()
                    + scene.cut().map(cut -> ", " + cut.label()).orElse("");
            pen.text(caption, MARGIN, MARGIN + 33, 10, Rgb.blend(theme.ink(), theme.background(), 0.25));
        }
        materials(design.materials());
        scale();
        axes();
    }

    private void materials(List<BaseMaterial> materials) {
        double room = width - 3 * MARGIN - MAX_BAR;
        if (materials.size() == 2 && room > 200) {
            ramp(materials, Math.min(280, room));
            return;
        }
        List<String> names = materials.stream()
                .map(material -> Pen.shortened(material.name(), TEXT, MAX_NAME))
                .toList();
        double step = SWATCH
                + 26
                + names.stream()
                        .mapToDouble(name -> Pen.width(name, TEXT))
                        .max()
                        .orElse(0);
        int columns = Math.max(1, (int) (room / step));
        int rows = (materials.size() + columns - 1) / columns;
        Palette palette = new Palette(materials);
        for (int material = 0; material < materials.size(); material++) {
            double[] pure = new double[materials.size()];
            pure[material] = 1;
            double x = MARGIN + material % columns * step;
            double y = height - MARGIN - (rows - 1 - material / columns) * (SWATCH + 7);
            pen.fill(x, y - SWATCH, SWATCH, SWATCH, share -> palette.tint(pure));
            pen.text(names.get(material), x + SWATCH + 7, y - 2, TEXT, theme.ink());
        }
    }

    /** Every mix of two materials, marked with the first one's share. */
    private void ramp(List<BaseMaterial> materials, double length) {
        Palette palette = new Palette(materials);
        double top = height - MARGIN - 26;
        pen.fill(MARGIN, top, length, 11, share -> palette.tint(new double[] {1 - share, share}));
        pen.text(Pen.shortened(materials.get(0).name(), TEXT, length / 2 - 8), MARGIN, top - 7, TEXT, theme.ink());
        String second = Pen.shortened(materials.get(1).name(), TEXT, length / 2 - 8);
        pen.text(second, MARGIN + length - Pen.width(second, TEXT), top - 7, TEXT, theme.ink());
        for (int quarter = 0; quarter <= 4; quarter++) {
            double x = MARGIN + length * quarter / 4;
            String mix = (100 - 25 * quarter) + ":" + 25 * quarter;
            double share = quarter == 0 ? 0 : quarter == 4 ? 1 : 0.5;
            pen.stroke(List.of(new double[] {x, top + 11, x, top + 14}), 1, theme.ink());
            pen.text(mix, x - share * Pen.width(mix, 8.5), top + 27, 8.5, theme.ink());
        }
    }

    /** 1, 2 or 5 times a power of ten. */
    private void scale() {
        double most = Math.min(MAX_BAR, width / 3) * unit / viewport.pixelsPerMm();
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double millimetres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        double right = width - MARGIN;
        double left = right - millimetres * viewport.pixelsPerMm() / unit;
        double y = height - MARGIN - 2;
        pen.stroke(List.of(new double[] {left, y - 6, left, y, right, y, right, y - 6}), 1.6, theme.ink());
        String label = Numbers.rounded(millimetres, 1) + " mm";
        pen.text(label, (left + right - Pen.width(label, TEXT)) / 2, y - 10, TEXT, theme.ink());
    }

    private void axes() {
        double x = width - MARGIN - 34;
        double y = MARGIN + 34;
        for (int axis = 0; axis < 3; axis++) {
            double right = viewport.camera().right().get(axis);
            double down = -viewport.camera().up().get(axis);
            double length = Math.hypot(right, down);
            if (length > 0.05) {
                pen.stroke(List.of(new double[] {x, y, x + 26 * right, y + 26 * down}), 1.8, AXIS_COLORS[axis]);
                double reach = 26 + 9 / length;
                pen.text(
                        "xyz".substring(axis, axis + 1),
                        x + reach * right - 3,
                        y + reach * down + 4,
                        TEXT,
                        AXIS_COLORS[axis]);
            }
        }
    }
}
