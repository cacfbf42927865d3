package org.ombre.core.raster;

import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.job.Machine;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;

/** A machine that prints drops on a grid. It declares the settings named here, which the default methods read. */
public interface RasterMachine extends Machine {
    String PITCH_X = "pitch-x";
    String PITCH_Y = "pitch-y";
    String DITHERER = "ditherer";

    default Grid grid(GradedDesign design, Settings settings) {
        return Grid.covering(
                design.bounds(), settings.number(PITCH_X), settings.number(PITCH_Y), settings.number(LAYER));
    }

    /** The size of the voxel that its ditherer fills. */
    default Resolution dropPitch(Settings settings) {
        return new Resolution(settings.number(PITCH_X), settings.number(PITCH_Y), settings.number(LAYER));
    }

    /** The drops that a build prints, which is also what the workbench shows. */
    default Raster raster(GradedDesign design, Settings settings, Work work) {
        return Raster.of(design, grid(design, settings), settings, work);
    }

    /** Sixteen or more voxels, in a block that is roughly a cube. */
    @Override
    default Resolution resolution(Settings settings) {
        double x = settings.number(PITCH_X);
        double y = settings.number(PITCH_Y);
        double z = settings.number(LAYER);
        double side = Math.cbrt(16 * x * y * z);
        return new Resolution(x * Math.ceil(side / x), y * Math.ceil(side / y), z * Math.ceil(side / z));
    }

    /** Adds that walls and gaps under a pitch can fall between voxel centres. */
    @Override
    default Rules rules(Settings settings) {
        double x = settings.number(PITCH_X);
        double y = settings.number(PITCH_Y);
        double z = settings.number(LAYER);
        return Machine.super.rules(settings).with(Rule.THINNEST_WALL, x, y, z).with(Rule.THINNEST_GAP, x, y, z);
    }
}
