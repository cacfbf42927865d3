package org.ombre.core.raster;

import java.util.Optional;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;

/**
 * The block of voxels in which a ditherer's pattern for one mix repeats.
 *
 * @param thresholds how many it has; fractions are printed in steps of one over this
 */
public record DitherCell(int columns, int rows, int layers, int thresholds) {
    /** The cell of the ditherer that a machine's {@code ditherer} setting chooses. */
    public static Optional<DitherCell> of(Settings machine) {
        Settings own = machine.nested(RasterMachine.DITHERER);
        return ExtensionPoint.DITHERERS
                .get(machine.text(RasterMachine.DITHERER))
                .apply(chosen -> chosen.cell(own));
    }
}
