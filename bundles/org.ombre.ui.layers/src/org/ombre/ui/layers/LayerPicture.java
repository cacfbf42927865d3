package org.ombre.ui.layers;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Graphics;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;
import org.ombre.ui.layers.internal.DesignPicture;
import org.ombre.ui.layers.internal.VoxelPicture;

/** What one pane shows of one layer: pixels that are computed in the background, lines drawn over them, or both. */
public interface LayerPicture {
    /** The design's mixes at a height, at the screen's resolution. */
    static LayerPicture ofDesign(String title, GradedDesign design, double z) {
        return new DesignPicture(title, design, z, null);
    }

    /** @param drops must not change afterwards; material i has the colour and name of {@code materials.get(i)} */
    static LayerPicture ofDrops(String title, Grid grid, Drops drops, List<BaseMaterial> materials) {
        return new VoxelPicture(title, grid, drops, materials);
    }

    /** Shown above the picture where there are several panes. */
    default String title() {
        return "";
    }

    /** The names and colours to explain; none for no legend. */
    default List<BaseMaterial> legend() {
        return List.of();
    }

    /** The grid whose voxels it shows, which gets lines when they are large enough. */
    default Optional<Grid> grid() {
        return Optional.empty();
    }

    /**
     * Called off the UI thread, for each zoom and pan. Pictures of different layers may be painted at the same time.
     *
     * @param pixels {@code 0xaarrggbb}, row by row from the top, and all transparent on entry
     */
    default void paint(LayerWindow window, int[] pixels, Work work) {}

    /** Called once before {@link #paint}, with a window of fewer pixels, for something to show at once. */
    default void sketch(LayerWindow window, int[] pixels, Work work) {
        paint(window, pixels, work);
    }

    /** Called on the UI thread for each repaint, with the foreground colour set to stand out in the theme. */
    default void draw(Graphics graphics, LayerWindow window) {}

    /** What is at a point under the pointer, or nothing. Called off the UI thread, also during {@link #paint}. */
    default String describe(double x, double y) {
        return "";
    }
}
