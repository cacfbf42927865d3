package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ombre.core.extension.Settings;
import org.ombre.core.path.Toolpath;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.gcode.Dwells;
import org.ombre.toolpaths.gcode.Template;

/**
 * What a powder machine is told, in mm, seconds, W and g/cm³.
 *
 * @param leads how early each hopper is commanded
 */
record PowderSettings(
        BeadSettings beads,
        Feeds feeds,
        int hopperCount,
        Hoppers hoppers,
        double[] leads,
        double speed,
        double travelSpeed,
        double clearance,
        double power,
        double dwellStep,
        Codes codes) {
    /** The templates. A hopper is set either as the next move starts, or at once. */
    record Codes(
            Template start,
            Template layer,
            Template end,
            Template laserOn,
            Template laserOff,
            Template hopperWithMove,
            Template hopperAtOnce,
            Template dwell) {
        static Codes of(Settings settings, Template.Source templates) {
            return new Codes(
                    templates.of(settings, "start-code", "power"),
                    templates.of(settings, "layer-code", "layer", "z"),
                    templates.of(settings, "end-code"),
                    templates.of(settings, "laser-on-code", "power"),
                    templates.of(settings, "laser-off-code"),
                    templates.of(settings, "hopper-code", "hopper", "rate"),
                    templates.of(settings, "hopper-now-code", "hopper", "rate"),
                    templates.of(settings, "dwell-code", "seconds", "milliseconds"));
        }

        Template hopper(boolean isMoving) {
            return isMoving ? hopperWithMove : hopperAtOnce;
        }

        Dwells dwells() {
            return Dwells.RS274.or(dwell);
        }

        /** How long a template waits. */
        double seconds(Template template, double... values) {
            return dwells().seconds(template.fill(values));
        }
    }

    static PowderSettings of(Settings settings, Feeds feeds, Template.Source templates) {
        return of(settings, feeds, templates, hopper -> feeds.material(hopper).density());
    }

    /** With the densities that the job was built with. */
    static PowderSettings of(ReadBack job) {
        return of(
                job.settings(),
                new Feeds(job.materials()),
                Template::recorded,
                hopper -> job.report().figures().getOrDefault(densityKey(hopper), 0.0));
    }

    /** @param densities of each hopper's powder; 0 where it is not known */
    private static PowderSettings of(
            Settings settings, Feeds feeds, Template.Source templates, IntToDoubleFunction densities) {
        double usual = settings.number("density");
        Hoppers hoppers = new Hoppers(
                feeds.each(settings, "delay"),
                settings.number("smear"),
                IntStream.range(0, feeds.count())
                        .mapToDouble(densities)
                        .map(own -> own > 0 ? own : usual)
                        .toArray(),
                usual,
                settings.number("efficiency"),
                feeds.each(settings, "feeder-scale"),
                settings.number("min-rate"));
        return new PowderSettings(
                BeadSettings.of(settings),
                feeds,
                settings.integer("hoppers"),
                hoppers,
                settings.flag("lag-compensation") ? hoppers.delays() : new double[feeds.count()],
                settings.number("speed"),
                settings.number("travel-speed"),
                settings.number("clearance"),
                settings.number("power"),
                settings.number("dwell-step"),
                Codes.of(settings, templates));
    }

    private static String densityKey(int hopper) {
        return "hopper_" + hopper + "_g_cm3";
    }

    /** The densities, as a job records them. */
    Map<String, Double> figures() {
        return IntStream.range(0, feeds.count())
                .boxed()
                .collect(Collectors.toMap(PowderSettings::densityKey, hopper -> hoppers.densities()[hopper]));
    }

    /** In mm³/s. It stays steady: a narrower bead is run faster instead. */
    double flow() {
        return beads.section() * speed;
    }

    /** Rounded as it is written, so that the clock keeps the machine's time. */
    double speed(Toolpath path) {
        return Math.max(1, Math.rint(600 * speed * beads.width() / path.width())) / 600;
    }

    double longestLead() {
        return Arrays.stream(leads).max().orElse(0);
    }
}
