package org.ombre.machines.deposition.internal;

import java.util.List;
import org.joml.Vector3dc;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Machine;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.core.verify.Tolerance;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.gcode.BedPlacement;

/**
 * What every machine that writes G-code is told, in mm and degrees.
 *
 * @param mixStep the width of a band of mixes
 * @param bed the build volume
 */
record BeadSettings(double height, double width, double mixStep, double overhang, Vector3dc bed, boolean hasShift) {
    /** For what is asked of a machine before there is a design. Lists by material are then empty. */
    static final Feeds NO_FEEDS = new Feeds(List.of());

    static BeadSettings of(Settings settings) {
        return new BeadSettings(
                settings.number(Machine.LAYER),
                settings.number("width"),
                settings.number("mix-step"),
                settings.number("overhang"),
                settings.vector(BedPlacement.BED),
                settings.has(BedPlacement.SHIFT));
    }

    /** Of a usual bead, in mm². */
    double section() {
        return width * height;
    }

    /** A deposit that is averaged over cells of so many beads and layers. */
    BeadSink sink(ReadBack job, int beads, int layers, Tolerance tolerance) {
        return job.beads(height, new Resolution(beads * width, beads * width, layers * height), tolerance);
    }
}
