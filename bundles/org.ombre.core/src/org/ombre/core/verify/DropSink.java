package org.ombre.core.verify;

import org.ombre.core.raster.Drops;

/** Takes what one layer of a raster deposits. Several calls add up. Row 0 is at the lowest y. Not to be implemented by clients. */
public interface DropSink {
    /** One full drop in each voxel that is not outside. */
    void add(Drops drops);

    /** For heads with several drop sizes: each byte of {@code levels} is from 0 to {@code fullLevel}, at most 31. */
    void add(int material, Drops levels, int fullLevel);
}
