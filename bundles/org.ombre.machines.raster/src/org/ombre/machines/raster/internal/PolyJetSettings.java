package org.ombre.machines.raster.internal;

import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.raster.RasterMachine;

/**
 * The settings of a PolyJet stack.
 *
 * @param voxel its size in mm
 * @param isPadded whether a short stack gets empty slices on top
 */
record PolyJetSettings(
        Resolution voxel, boolean isHighSpeed, boolean hasBlackBackground, boolean isPadded, Orientation orientation) {
    static PolyJetSettings of(Settings settings) {
        return new PolyJetSettings(
                RasterMachine.voxel(settings),
                settings.flag("high-speed"),
                settings.text("background").equals("black"),
                settings.flag("pad"),
                Orientation.of(settings));
    }
}
