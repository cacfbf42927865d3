package org.ombre.ui.layers.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** A layer of drops. A pixel that covers several shows their average, as the eye would. */
public final class VoxelPicture implements LayerPicture {
    /** The most voxels along each side of a pixel that are averaged. */
    private static final int MAX_SIDE = 12;

    private final String title;
    private final Grid grid;
    private final Drops drops;
    private final List<BaseMaterial> materials;
    /** For each value of a voxel: 1, red, green and blue, in 16 bits each, so that one addition sums them all. */
    private final long[] summands = new long[256];

    public VoxelPicture(String title, Grid grid, Drops drops, List<BaseMaterial> materials) {
        this.title = title;
        this.grid = grid;
        this.drops = drops;
        this.materials = materials;
        for (int at = 0; at < Math.min(materials.size(), summands.length - 1); at++) {
            long rgb = materials.get(at).color();
            summands[at + 1] = 1L << 48 | (rgb >> 16 & 0xff) << 32 | (rgb >> 8 & 0xff) << 16 | rgb & 0xff;
        }
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<BaseMaterial> legend() {
        return materials;
    }

    @Override
    public Optional<Grid> grid() {
        return Optional.of(grid);
    }

    @Override
    public void paint(LayerWindow window, int[] pixels, Work work) {
        int across = side(window, grid.pitchX());
        int down = side(window, grid.pitchY());
        int[] columns = new int[window.width()];
        Arrays.setAll(columns, at -> column(window.x(at + 0.5) - (across - 1) * grid.pitchX() / 2));
        for (int line = 0; line < window.height(); line++) {
            work.checkCancelled();
            int row = row(window.y(line + 0.5) - (down - 1) * grid.pitchY() / 2);
            for (int at = 0; at < columns.length; at++) {
                pixels[line * columns.length + at] = average(columns[at], row, across, down);
            }
        }
    }

    @Override
    public String describe(double x, double y) {
        int column = column(x);
        int row = row(y);
        if (column < 0 || column >= drops.columns() || row < 0 || row >= drops.rows()) {
            return "outside";
        }
        int material = drops.material(column, row);
        // Rows count from the top, as in the files of a build.
        return "column " + column + ", row " + (drops.rows() - 1 - row) + ": "
                + (material < 0 ? "outside" : materials.get(material).name());
    }

    private static int side(LayerWindow window, double pitch) {
        return (int) Math.min(MAX_SIDE, Math.ceil(1 / (window.scale() * pitch)));
    }

    private int column(double x) {
        return (int) Math.floor((x - grid.originX()) / grid.pitchX());
    }

    private int row(double y) {
        return (int) Math.floor((y - grid.originY()) / grid.pitchY());
    }

    private int average(int firstColumn, int firstRow, int across, int down) {
        byte[] voxels = drops.voxels();
        int endColumn = Math.min(drops.columns(), firstColumn + across);
        long sum = 0;
        for (int row = Math.max(0, firstRow); row < Math.min(drops.rows(), firstRow + down); row++) {
            int offset = drops.offset(row);
            for (int column = Math.max(0, firstColumn); column < endColumn; column++) {
                sum += summands[voxels[offset + column] & 0xff];
            }
        }
        int count = (int) (sum >> 48);
        int color = 255 * count / (across * down) << 24;
        for (int channel = 0; count > 0 && channel < 3; channel++) {
            color |= (int) (sum >> 16 * channel & 0xffff) / count << 8 * channel;
        }
        return color;
    }
}
