package org.ombre.ui.layers;

import java.io.IOException;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ombre.core.Work;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Heights;

/**
 * The layers that a {@link LayerMode} shows.
 *
 * @param count at least 1
 * @param heights the z at which each layer is cut, rising; quick, and called on any thread
 */
public record LayerStack(int count, IntToDoubleFunction heights, Pictures pictures) {
    /** Called off the UI thread, one call at a time. */
    public interface Pictures {
        /** One picture for each pane, from left to right. The panes zoom and pan together. */
        List<LayerPicture> of(int layer, Work work) throws IOException;
    }

    /** One layer for each of a grid's. */
    public static LayerStack of(Grid grid, Pictures pictures) {
        return new LayerStack(grid.layers(), grid::z, pictures);
    }

    /**
     * One layer for each of a job's.
     *
     * @since 1.2
     */
    public static LayerStack of(Heights heights, Pictures pictures) {
        return new LayerStack(heights.count(), heights::middle, pictures);
    }

    /** The layer that is nearest to a height. */
    public int layerAt(double z) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (heights.applyAsDouble(middle) + heights.applyAsDouble(middle + 1) < 2 * z) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
