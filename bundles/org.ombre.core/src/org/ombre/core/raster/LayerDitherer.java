package org.ombre.core.raster;

/** Dithers layers of one job, several at once and in any order. Equal layers must give equal drops. */
public interface LayerDitherer {
    /** @param drops all {@link Drops#OUTSIDE} on entry; exactly the voxels that the layer's spans cover must be set */
    void dither(FieldLayer layer, Drops drops);
}
