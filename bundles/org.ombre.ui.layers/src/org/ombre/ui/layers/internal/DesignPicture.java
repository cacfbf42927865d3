package org.ombre.ui.layers.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Mixes;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.FieldLayer;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** A design's mixes at one height. Only what is in the window is sampled, and no finer than its pixels or voxels. */
public final class DesignPicture implements LayerPicture {
    /** So thin a layer that a field's lattice spends nothing on what is above and below. */
    private static final double THICKNESS = 1e-6;

    private final String title;
    private final GradedDesign design;
    private final double z;
    private final Grid voxels;

    /** @param voxels those of the machine, or null */
    public DesignPicture(String title, GradedDesign design, double z, Grid voxels) {
        this.title = title;
        this.design = design;
        this.z = z;
        this.voxels = voxels;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<BaseMaterial> legend() {
        return design.materials();
    }

    @Override
    public Optional<Grid> grid() {
        return Optional.ofNullable(voxels);
    }

    @Override
    public void paint(LayerWindow window, int[] pixels, Work work) {
        Grid grid = samples(window);
        FieldLayer layer = new FieldLayer(design, grid);
        Spans spans = new Spans(layer.materialCount());
        int[] colors = new int[grid.columns()];
        int[] columns = new int[window.width()];
        Arrays.setAll(columns, at -> (int) ((window.x(at + 0.5) - grid.originX()) / grid.pitchX()));
        int sampled = -1;
        for (int line = window.height() - 1; line >= 0; line--) {
            int row = (int) ((window.y(line + 0.5) - grid.originY()) / grid.pitchY());
            if (row != sampled) {
                work.checkCancelled();
                layer.row(row, spans);
                color(spans, colors);
                sampled = row;
            }
            for (int at = 0; at < columns.length; at++) {
                pixels[line * columns.length + at] = colors[columns[at]];
            }
        }
    }

    @Override
    public String describe(double x, double y) {
        return design.fractionsAt(x, y, z)
                .map(fractions -> Mixes.describe(design.materials(), fractions))
                .orElse("outside");
    }

    /** Covers the window: with the machine's voxels where they are larger than pixels, and else with the pixels. */
    private Grid samples(LayerWindow window) {
        double left = window.x(0);
        double bottom = window.y(window.height());
        double pitchX = 1 / window.scale();
        double pitchY = pitchX;
        if (voxels != null && Math.min(voxels.pitchX(), voxels.pitchY()) > 2 * pitchX) {
            pitchX = voxels.pitchX();
            pitchY = voxels.pitchY();
            left = voxels.originX() + Math.floor((left - voxels.originX()) / pitchX) * pitchX;
            bottom = voxels.originY() + Math.floor((bottom - voxels.originY()) / pitchY) * pitchY;
        }
        int columns = (int) ((window.x(window.width()) - left) / pitchX) + 1;
        int rows = (int) ((window.y(0) - bottom) / pitchY) + 1;
        return new Grid(left, bottom, z - THICKNESS / 2, pitchX, pitchY, THICKNESS, columns, rows, 1);
    }

    private void color(Spans spans, int[] colors) {
        Arrays.fill(colors, 0);
        double[] fractions = new double[spans.channels()];
        for (int span = 0; span < spans.count(); span++) {
            for (int column = spans.from(span); column < spans.to(span); column++) {
                for (int material = 0; material < fractions.length; material++) {
                    fractions[material] = spans.valueAt(span, material, column);
                }
                colors[column] = 0xff000000 | Mixes.color(design.materials(), fractions);
            }
        }
    }
}
