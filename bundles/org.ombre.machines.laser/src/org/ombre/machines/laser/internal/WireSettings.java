package org.ombre.machines.laser.internal;

import java.util.Set;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.JobReport;
import org.ombre.toolpaths.gcode.Template;

/**
 * What writing and reading need of laser and wire.
 *
 * @param wireArea of the wire's section, in mm²
 * @param speed in mm/s, as exact as a feed rate is written
 * @param clearance how far above a layer the head travels, in mm
 */
record WireSettings(
        Template start,
        Template layer,
        Template end,
        Template laserOn,
        Template laserOff,
        Template wireOn,
        Template wireOff,
        Template feed,
        boolean fitsBeads,
        int wires,
        double wireArea,
        double power,
        double speed,
        double travelSpeed,
        double clearance) {
    private static final String WIRE_ON = "wire-on-code";
    private static final String WIRE_OFF = "wire-off-code";
    private static final String FEED = "feed-code";
    private static final String CLEARANCE = "clearance";

    /** The keys of the templates that drive the wire. */
    static final Set<String> WIRE_CODES = Set.of(WIRE_ON, WIRE_OFF, FEED);

    static WireSettings of(Settings settings, Template.Source templates) {
        return new WireSettings(
                templates.of(settings, "start-code", "power"),
                templates.of(settings, "layer-code", "layer", "z"),
                templates.of(settings, "end-code"),
                templates.of(settings, "laser-on-code", "power"),
                templates.of(settings, "laser-off-code"),
                templates.of(settings, WIRE_ON),
                templates.of(settings, WIRE_OFF),
                templates.of(settings, FEED, "wire", "feed"),
                settings.flag("fit-beads"),
                settings.integer("wires"),
                Math.PI * Math.pow(settings.number("wire") / 2, 2),
                settings.number("power"),
                Math.rint(600 * settings.number("speed")) / 600,
                settings.number("travel-speed"),
                settings.number(CLEARANCE));
    }

    /** Whatever is wrong with the templates, as a job that was built may have it. */
    static WireSettings lenient(Settings settings) {
        return of(settings, Template::recorded);
    }

    /** Release 1.1 travelled without a clearance, and its jobs record none. */
    double clearanceOf(JobReport job) {
        return job.settings().containsKey(CLEARANCE) ? clearance : Double.NEGATIVE_INFINITY;
    }
}
