package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import org.ombre.core.extension.Settings;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.gcode.Template;

/**
 * What a mixing hot end is told. Volumes are in mm³.
 *
 * @param knowsInputs whether the user gave their number; if not, the hot end may have more
 * @param lead how early a mix is commanded
 */
record MixerSettings(
        FilamentSettings filament,
        int inputs,
        boolean knowsInputs,
        double deadVolume,
        double lead,
        double smear,
        double purgeStep) {
    /** Marlin mixes no more steppers than this. */
    static final int MOST_INPUTS = 6;

    static MixerSettings of(Settings settings, Feeds feeds, Template.Source templates) {
        double deadVolume = settings.number("dead-volume");
        boolean knowsInputs = settings.has("inputs");
        return new MixerSettings(
                FilamentSettings.of(settings, feeds, templates),
                Math.max(feeds.count(), knowsInputs ? settings.integer("inputs") : 2),
                knowsInputs,
                deadVolume,
                settings.flag("lag-compensation") ? deadVolume : 0,
                settings.number("smear"),
                settings.number("purge-step"));
    }

    /** A change cannot smear over more than the hot end holds. */
    double smearInHotEnd() {
        return Math.min(deadVolume, smear);
    }

    /** One value for all inputs. */
    double[] forEachInput(double value) {
        double[] values = new double[inputs];
        Arrays.fill(values, value);
        return values;
    }
}
