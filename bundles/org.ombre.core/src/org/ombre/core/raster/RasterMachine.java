package org.ombre.core.raster;

import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.job.Machine;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.Tolerance;

/** A machine that prints drops on a grid. It declares the settings named here, which the default methods read. */
public interface RasterMachine extends Machine {
    String PITCH_X = "pitch-x";
    String PITCH_Y = "pitch-y";
    String DITHERER = "ditherer";

    /** Without a dither cell, the share under which a material shows as specks rather than as part of a mix. */
    double FINEST_FRACTION = 0.001;

    /**
     * The size of a voxel, as the settings give it.
     *
     * @since 1.2
     */
    static Resolution voxel(Settings settings) {
        return new Resolution(settings.number(PITCH_X), settings.number(PITCH_Y), settings.number(LAYER));
    }

    default Grid grid(GradedDesign design, Settings settings) {
        return Grid.covering(
                design.bounds(), settings.number(PITCH_X), settings.number(PITCH_Y), settings.number(LAYER));
    }

    /** The layers of its {@link #grid}. */
    @Override
    default Heights heights(GradedDesign design, Settings settings) {
        return Heights.of(grid(design, settings));
    }

    /** The size of the voxel that its ditherer fills. */
    default Resolution dropPitch(Settings settings) {
        return voxel(settings);
    }

    /** The drops that a build prints, which is also what the workbench shows. */
    default Raster raster(GradedDesign design, Settings settings, Work work) {
        return Raster.of(design, grid(design, settings), settings, work);
    }

    /** The dither cell, or for a ditherer without one, sixteen or more voxels in a block that is roughly a cube. */
    @Override
    default Resolution resolution(Settings settings) {
        Resolution drop = dropPitch(settings);
        double side = Math.cbrt(16 * drop.x() * drop.y() * drop.z());
        return DitherCell.of(settings)
                .map(cell ->
                        new Resolution(drop.x() * cell.columns(), drop.y() * cell.rows(), drop.z() * cell.layers()))
                .orElse(new Resolution(
                        drop.x() * Math.ceil(side / drop.x()),
                        drop.y() * Math.ceil(side / drop.y()),
                        drop.z() * Math.ceil(side / drop.z())));
    }

    /** Adds that walls and gaps under a pitch can fall between voxel centres, and that a dither cell has a least step. */
    @Override
    default Rules rules(Settings settings) {
        Resolution drop = dropPitch(settings);
        return Machine.super
                .rules(settings)
                .with(Rule.THINNEST_WALL, drop.x(), drop.y(), drop.z())
                .with(Rule.THINNEST_GAP, drop.x(), drop.y(), drop.z())
                .with(Rule.SMALLEST_FRACTION, Math.max(FINEST_FRACTION, fractionStep(settings)));
    }

    /** The step between the fractions that the ditherer can print; 0 if it is too fine to matter. */
    default double fractionStep(Settings settings) {
        return DitherCell.of(settings).map(cell -> 1.0 / cell.thresholds()).orElse(0.0);
    }

    /** That for drops, plus what rounding to the {@link #fractionStep} can cost a material. */
    default Tolerance tolerance(Settings settings) {
        Tolerance drops = Tolerance.DROPS;
        double step = fractionStep(settings);
        return new Tolerance(
                drops.mean() + step, drops.p99() + step, drops.max() + step, drops.volume(), drops.layer() + step);
    }
}
