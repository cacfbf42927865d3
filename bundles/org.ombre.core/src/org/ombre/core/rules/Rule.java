package org.ombre.core.rules;

import java.util.Locale;

/** A kind of limit that a machine can state. A shop can replace each through the machine's setting {@code rule.ID}. */
public enum Rule {
    MATERIALS("Most materials", "", false, "How many materials it holds, not counting void."),
    BUILD_VOLUME("Build volume", "mm", true, "The largest design, as x,y,z."),
    THINNEST_WALL("Thinnest wall", "mm", true, "The thinnest wall that it makes: one number, or x,y,z."),
    THINNEST_GAP("Thinnest gap", "mm", true, "The narrowest gap that stays open: one number, or x,y,z."),
    SMALLEST_FEATURE("Smallest material feature", "mm", false, "The narrowest band of a material that it renders."),
    STEEPEST_GRADIENT("Steepest gradient", "1/mm", false, "The fastest change of a fraction that it follows."),
    SMALLEST_FRACTION("Smallest fraction", "", false, "The least share of a material that it can meter."),
    SATURATION("Saturation", "", false, "The greatest share of a place that is not void."),
    SURFACE_CONCENTRATION("Surface concentration", "", false, "The least share at the surface that is not void.");

    /** What the keys of the rules' settings start with. */
    public static final String SETTING_PREFIX = "rule.";

    private final String label;
    private final String unit;
    private final boolean isSpatial;
    private final String help;

    Rule(String label, String unit, boolean isSpatial, String help) {
        this.label = label;
        this.unit = unit;
        this.isSpatial = isSpatial;
        this.help = help;
    }

    /** Such as {@code thinnest-wall}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** Whether it has a limit for each axis. */
    public boolean isSpatial() {
        return isSpatial;
    }

    public String help() {
        return help;
    }
}
