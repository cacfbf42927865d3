package org.ombre.machines.raster.internal;

import org.ombre.core.extension.Settings;
import org.ombre.core.raster.Drops;

/** How a layer lies in its picture. Without flips it is seen from above, with the highest y on top. */
record Orientation(boolean flipX, boolean flipY) {
    static Orientation of(Settings settings) {
        return new Orientation(settings.flag("flip-x"), settings.flag("flip-y"));
    }

    /** The grid's row on a line of the picture, counted from the top. */
    int row(int line, int rows) {
        return flipY ? line : rows - 1 - line;
    }

    /** Reverses each row in place, if x is flipped. */
    Drops mirror(Drops drops) {
        byte[] voxels = drops.voxels();
        for (int row = 0; flipX && row < drops.rows(); row++) {
            for (int left = drops.offset(row), right = left + drops.columns() - 1; left < right; left++, right--) {
                byte kept = voxels[left];
                voxels[left] = voxels[right];
                voxels[right] = kept;
            }
        }
        return drops;
    }
}
