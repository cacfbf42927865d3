package org.ombre.machines.alpha.internal;

import java.util.Locale;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.raster.RasterMachine;

/**
 * The settings of the binder jet.
 *
 * @param pel the size of a PEL, in mm
 * @param run the PELs from one drop to the next
 * @param patterns how many a nozzle holds
 * @param edgeGap in mm
 */
public record AlphaSettings(
        Resolution pel,
        int run,
        int nozzles,
        int patterns,
        Remedy boundary,
        double edgeGap,
        boolean deflects,
        boolean hasDropError,
        Pace pace) {
    /** What is done where a mix has void on a layer's outline. */
    enum Remedy {
        FULL,
        ADDED,
        NONE
    }

    /** For the estimate of time: the speed of a pass in mm/s, and the rest in seconds. */
    record Pace(double speed, double turn, double load, double spread) {}

    static AlphaSettings of(Settings settings) {
        return new AlphaSettings(
                RasterMachine.voxel(settings),
                settings.integer("run"),
                settings.integer("nozzles"),
                settings.integer("patterns"),
                Remedy.valueOf(settings.text("boundary").toUpperCase(Locale.ROOT)),
                settings.number("edge-gap"),
                settings.flag("deflection"),
                settings.flag("drop-error"),
                new Pace(
                        settings.number("speed"),
                        settings.number("turn-time"),
                        settings.number("load-time"),
                        settings.number("spread-time")));
    }

    /** The size of a dither PEL, which takes one drop. */
    Resolution drop() {
        return new Resolution(run * pel.x(), pel.y(), pel.z());
    }
}
