package org.ombre.ui.layers;

import java.util.List;

/**
 * Things to drop and to drag on the layer page. Contribute it as an {@code overlay} of {@code
 * org.ombre.ui.layers.additions}. It is asked on the UI thread after each edit and each change of layer or selection,
 * and reads the live model.
 */
public interface LayerOverlay {
    /** The palette is shown only if some overlay has entries. */
    default List<PaletteItem> palette(LayerPage page) {
        return List.of();
    }

    /** Later ones lie on top. */
    default List<LayerHandle> handles(LayerPage page) {
        return List.of();
    }
}
