package org.ombre.ui.dithering.internal;

import java.util.Arrays;
import java.util.List;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;
import org.ombre.machines.alpha.internal.Deflection;
import org.ombre.machines.alpha.internal.Simulator;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** Runs of PELs, which may be deflected. A pixel gets the exact share of each that it covers. */
final class RunsPicture implements LayerPicture, Simulator.Bed {
    private static final int FIELDS = 4;

    private final String title;
    private final String summary;
    private final Grid grid;
    private final List<BaseMaterial> materials;
    /** For each run: its material, its lower side in steps of deflection, and its columns. */
    private int[] values = new int[FIELDS * 256];

    private int size;

    RunsPicture(String title, String summary, Grid grid, List<BaseMaterial> materials) {
        this.title = title;
        this.summary = summary;
        this.grid = grid;
        this.materials = materials;
    }

    @Override
    public void print(int material, int row, int from, int to, int deflection) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = material;
        values[size++] = row * Deflection.STEPS + deflection;
        values[size++] = from;
        values[size++] = to;
    }

    @Override
    public String title() {
        return title;
    }

    /** What it takes to print, or empty. */
    String summary() {
        return summary;
    }

    @Override
    public String describe(double x, double y) {
        double column = (x - grid.originX()) / grid.pitchX();
        double height = (y - grid.originY()) / grid.pitchY() * Deflection.STEPS;
        for (int at = 0; at < size; at += FIELDS) {
            if (column >= values[at + 2]
                    && column < values[at + 3]
                    && height >= values[at + 1]
                    && height < values[at + 1] + Deflection.STEPS) {
                return materials.get(values[at]).name() + ", a run of " + (values[at + 3] - values[at + 2]) + " PELs"
                        + (values[at + 1] % Deflection.STEPS == 0 ? "" : ", deflected");
            }
        }
        return "";
    }

    @Override
    public void paint(LayerWindow window, int[] pixels, Work work) {
        float[] sums = new float[4 * pixels.length];
        double wide = grid.pitchX() * window.scale();
        double tall = grid.pitchY() * window.scale();
        double originX = window.column(grid.originX());
        double originY = window.row(grid.originY());
        for (int at = 0; at < size; at += FIELDS) {
            int color = materials.get(values[at]).color();
            double bottom = originY - tall * values[at + 1] / Deflection.STEPS;
            double from = Math.max(0, originX + wide * values[at + 2]);
            double to = Math.min(window.width(), originX + wide * values[at + 3]);
            for (int y = (int) Math.max(0, bottom - tall); from < to && y < window.height() && y < bottom; y++) {
                double rowShare = Math.min(y + 1, bottom) - Math.max(y, bottom - tall);
                for (int x = (int) from; x < to; x++) {
                    cover(sums, 4 * (y * window.width() + x), color, (float)
                            (rowShare * (Math.min(x + 1, to) - Math.max(x, from))));
                }
            }
        }
        for (int index = 0; index < pixels.length; index++) {
            float covered = sums[4 * index + 3];
            pixels[index] = Math.round(255 * Math.min(1, covered)) << 24;
            for (int channel = 0; channel < 3 && covered > 0; channel++) {
                pixels[index] |= Math.round(sums[4 * index + channel] / covered) << 8 * channel;
            }
        }
    }

    private static void cover(float[] sums, int at, int color, float share) {
        sums[at] += share * (color & 0xff);
        sums[at + 1] += share * (color >> 8 & 0xff);
        sums[at + 2] += share * (color >> 16 & 0xff);
        sums[at + 3] += share;
    }
}
