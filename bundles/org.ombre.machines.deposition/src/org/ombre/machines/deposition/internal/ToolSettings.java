package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import org.ombre.core.extension.Settings;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.gcode.Template;

/**
 * What a tool changer is told, in mm, seconds and °C.
 *
 * @param standby one temperature for each tool
 * @param switchPrime in mm³
 * @param parkCode ready to be written
 */
record ToolSettings(
        FilamentSettings filament,
        int tools,
        double switchTime,
        double[] standby,
        double preheatTime,
        double switchPrime,
        double wipe,
        Template heatCode,
        Template switchCode,
        String parkCode,
        boolean hasOwnParkCode) {
    /** Below the printing temperature, unless the standby temperature is given: enough to stop most oozing. */
    private static final double STANDBY_DROP = 40;

    static ToolSettings of(Settings settings, Feeds feeds, Template.Source templates) {
        FilamentSettings filament = FilamentSettings.of(settings, feeds, templates);
        boolean hasOwnParkCode = settings.has("park-code");
        String usualPark = filament.isMarlin() ? "P0 S1" : "T-1";
        return new ToolSettings(
                filament,
                settings.integer("tools"),
                settings.number("switch-time"),
                settings.has("standby-temperature")
                        ? feeds.each(settings, "standby-temperature")
                        : Arrays.stream(filament.temperatures())
                                .map(temperature -> Math.max(0, temperature - STANDBY_DROP))
                                .toArray(),
                settings.number("preheat-time"),
                settings.number("switch-prime"),
                settings.number("wipe"),
                templates.of(settings, "heat-code", "tool", "temperature"),
                templates.of(settings, "switch-code", "tool", "temperature"),
                hasOwnParkCode ? templates.of(settings, "park-code").fill() : usualPark,
                hasOwnParkCode);
    }
}
