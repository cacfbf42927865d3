package org.ombre.machines.deposition.internal;

import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Machine;

/**
 * What the machine {@code cli} is told, in mm and seconds.
 *
 * @param nozzle the least width of a sub-region
 * @param isSplit whether each mix has a file of its own
 */
record CliSettings(double height, double nozzle, double speed, boolean isBinary, boolean isGraded, boolean isSplit) {
    static CliSettings of(Settings settings) {
        boolean isGraded = settings.text("dialect").equals("graded");
        return new CliSettings(
                settings.number(Machine.LAYER),
                settings.number("nozzle"),
                settings.number("speed"),
                settings.text("format").equals("binary"),
                isGraded,
                settings.flag("split") && !isGraded);
    }

    Resolution resolution() {
        return new Resolution(nozzle, nozzle, height);
    }
}
