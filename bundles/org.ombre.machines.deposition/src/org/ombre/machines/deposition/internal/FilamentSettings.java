package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import org.ombre.core.extension.Settings;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.gcode.Dialect;
import org.ombre.toolpaths.gcode.Template;

/**
 * What both filament machines are told, in mm, seconds and °C.
 *
 * @param section of the filament
 * @param temperatures one for each feed
 * @param prime in mm³
 */
record FilamentSettings(
        BeadSettings beads,
        Feeds feeds,
        boolean isMarlin,
        double section,
        double[] temperatures,
        double bedTemperature,
        double fanPercent,
        double prime,
        boolean restoresLevelling,
        Motion motion,
        Codes codes,
        PurgePlace.Wish purge) {
    /** @param speeds one for each feed */
    record Motion(
            double[] speeds,
            double firstLayerSpeed,
            double travelSpeed,
            double acceleration,
            double retraction,
            double retractionSpeed,
            double lift) {}

    record Codes(Template start, Template layer, Template end) {}

    static FilamentSettings of(Settings settings, Feeds feeds, Template.Source templates) {
        return new FilamentSettings(
                BeadSettings.of(settings),
                feeds,
                settings.text("firmware").equals("marlin"),
                Math.PI / 4 * Math.pow(settings.number("filament"), 2),
                feeds.each(settings, "temperature"),
                settings.number("bed-temperature"),
                settings.number("fan"),
                settings.number("prime"),
                settings.flag("levelling"),
                new Motion(
                        feeds.each(settings, settings.has("material-speeds") ? "material-speeds" : "speed"),
                        settings.number("first-layer-speed"),
                        settings.number("travel-speed"),
                        settings.number("acceleration"),
                        settings.number("retraction"),
                        settings.number("retraction-speed"),
                        settings.number("lift")),
                new Codes(
                        templates.of(settings, "start-code", "temperature", "bed-temperature"),
                        templates.of(settings, "layer-code", "layer", "z"),
                        templates.of(settings, "end-code")),
                new PurgePlace.Wish(
                        Arrays.stream(settings.numbers("purge-x")).findFirst(),
                        Arrays.stream(settings.numbers("purge-y")).findFirst()));
    }

    Dialect dialect() {
        return isMarlin ? Dialect.MARLIN : Dialect.REPRAP;
    }

    /** The filament that a bead takes, in mm³. Void in its mix lessens that. */
    double volume(Toolpath path) {
        return path.length() * path.width() * beads.height() * feeds.solid(path.mix());
    }

    /** @param ratios of the feeds, summing to 1 */
    double speed(int layer, double[] ratios) {
        double own = blend(motion.speeds(), ratios);
        return layer == 0 ? Math.min(own, motion.firstLayerSpeed()) : own;
    }

    /** The speed of a mix, as a share of the fastest material's. */
    double pace(double[] ratios) {
        return blend(motion.speeds(), ratios)
                / Arrays.stream(motion.speeds()).max().orElseThrow();
    }

    double temperature(double[] ratios) {
        return blend(temperatures, ratios);
    }

    /** By volume. It is exact where the values are all the same. */
    private static double blend(double[] values, double[] ratios) {
        double blend = values[0];
        for (int feed = 1; feed < values.length; feed++) {
            blend += (values[feed] - values[0]) * ratios[feed];
        }
        return blend;
    }
}
