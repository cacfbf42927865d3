package org.ombre.machines.laser.internal;

import org.ombre.core.extension.Settings;
import org.ombre.toolpaths.gcode.Template;

/** The editable codes of laser and wire, for writing and for reading. */
final class WireCodes {
    final Template laserOn;
    final Template laserOff;
    final Template wireOn;
    final Template wireOff;
    final Template feed;
    /** Of the wire's section, in mm². */
    final double wireArea;

    WireCodes(Settings settings) {
        laserOn = Template.of(settings, "laser-on-code", "power");
        laserOff = Template.of(settings, "laser-off-code");
        wireOn = Template.of(settings, "wire-on-code");
        wireOff = Template.of(settings, "wire-off-code");
        feed = Template.of(settings, "feed-code", "wire", "feed");
        wireArea = Math.PI * Math.pow(settings.number("wire") / 2, 2);
    }
}
