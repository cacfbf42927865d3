package org.ombre.machines.deposition.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.GcodeText;
import org.ombre.toolpaths.gcode.Template;

/** Moves a nozzle and its filament on Marlin or RepRapFirmware, with relative extrusion. It writes to its program's code. */
final class FilamentHead {
    /** The figure for all that is primed and purged. */
    static final String PURGED = "purge_mm3";

    /** Travels of up to this many bead widths stay low and do not retract. */
    private static final double SHORT_TRAVEL = 4;

    /** Above the bed when purging, and above the part at the end, in mm. */
    private static final double CLEARANCE = 10;

    /** Above the part on the way to the purge position and back, in mm. */
    private static final double HOP = 2;

    /** Of a purge of the fastest material, in mm³/s. */
    private static final double PURGE_FLOW = 6;

    private static final Pattern HOMES = Pattern.compile("(?i)G28(?!\\d)");
    private static final Pattern LEVELS = Pattern.compile("(?i)(G29|M420)(?!\\d)");

    private final FilamentSettings settings;
    private final FilamentSettings.Motion motion;
    private final BedPlacement placement;
    private final PurgePlace purgePlace;
    private final MachineCode code;
    private final GcodeText text;

    /** In the design's coordinates; z is NaN while it is not known. */
    private final Vector3d nozzle = new Vector3d();

    private Toolpath.@Nullable Role role;
    private double layerTop;
    private boolean isRetracted;

    /** Whether the last move was a bead, which the next one continues without a stop. */
    private boolean isLaying;

    private double purged;

    /** @param filament in mm for each mm of the bead */
    record Bead(double filament, double speed) {}

    FilamentHead(FilamentSettings settings, PurgePlace purgePlace, MachineCode code) {
        this.settings = settings;
        this.purgePlace = purgePlace;
        this.code = code;
        motion = settings.motion();
        placement = code.placement();
        text = code.text();
    }

    /** Writes the start code, and leaves the nozzle at the purge position with any work offset in force. */
    void open(double z, double temperature) {
        layerTop = z;
        code.template(settings.codes().start(), temperature, settings.bedTemperature());
        if (settings.isMarlin()
                && settings.restoresLevelling()
                && !leavesLevellingSet(settings.codes().start())) {
            text.line("M420 S1");
        }
        text.line("G90\nM83");
        nozzle.set(purgePlace.x(), purgePlace.y(), asideHeight());
        Vector3d machine = new Vector3d(nozzle).add(placement.shift());
        text.begin("G0").word('Z', machine.z, 4);
        code.endAt(motion.travelSpeed());
        text.begin("G0").word('X', machine.x, 3).word('Y', machine.y, 3).end();
        workOffset(true);
    }

    /** Leaves the last layer before the layer code runs, so that a dwell there does not melt it. */
    void openLayer(LayerSteps layer) {
        text.comment("LAYER_CHANGE", "");
        text.comment("LAYER:", String.valueOf(layer.index()));
        layerTop = layer.z();
        role = null;
        // Unknown, so that the layer's text is the same whatever came before.
        code.forgetSpeed();
        nozzle.z = Double.NaN;
        if (!layer.steps().isEmpty()) {
            retract();
            rise(belowCeiling(layerTop + motion.lift()));
        }
        if (layer.index() > 0) {
            text.begin("M106").word('S', 2.55 * settings.fanPercent(), 0).end();
        }
        code.template(settings.codes().layer(), layer.index(), code.written(layerTop));
        if (settings.codes().layer().length() > 0) {
            nozzle.z = Double.NaN;
        }
    }

    /** Goes to a bead or to the purge position. After a long way the filament is left drawn back. */
    void travel(Step step) {
        double[] way = step.points();
        double z = step.kind() == Step.Kind.ASIDE ? asideHeight() : layerTop;
        if (Step.span(way) > SHORT_TRAVEL * settings.beads().width() || z != nozzle.z) {
            retract();
            double lifted = Math.max(z, belowCeiling(layerTop + motion.lift()));
            rise(nozzle.z > lifted ? nozzle.z : lifted);
        }
        rapid(way[2], way[3]);
        rise(z);
    }

    /** Starts a bead, whose pieces {@link #lay} then writes. */
    Bead begin(Toolpath path, double speed) {
        if (path.role() != role) {
            role = path.role();
            text.comment("TYPE:", role == Toolpath.Role.PERIMETER ? "External perimeter" : "Solid infill");
        }
        double length = path.length();
        code.spend(isLaying ? length / speed : duration(length, speed));
        isLaying = true;
        return new Bead(settings.volume(path) / length / settings.section(), speed);
    }

    void lay(Bead bead, double x, double y, double length) {
        code.move("G1", x, y).word('E', length * bead.filament(), 5);
        code.endAt(bead.speed());
        nozzle.set(x, y, layerTop);
    }

    void purge(double volume, double[] ratios) {
        feed(volume / settings.section(), PURGE_FLOW * settings.pace(ratios) / settings.section());
        purged += volume;
    }

    /** Strokes from the purge position towards the middle of the bed and back, twice. */
    void wipe(double length) {
        double middle = settings.beads().bed().x() / 2 - placement.shift().x();
        for (int stroke = 0; stroke < 2 && length > 0; stroke++) {
            rapid(purgePlace.x() + Math.copySign(length, middle - purgePlace.x()), purgePlace.y());
            rapid(purgePlace.x(), purgePlace.y());
        }
    }

    void retract() {
        feed(isRetracted ? 0 : -motion.retraction(), motion.retractionSpeed());
        isRetracted = true;
    }

    void restore() {
        feed(isRetracted ? motion.retraction() : 0, motion.retractionSpeed());
        isRetracted = false;
    }

    /** Returns to the purge position after a change of tool, which may leave the head anywhere. */
    void returnWithTool(boolean isDrawnBack) {
        isRetracted = isDrawnBack;
        nozzle.z = Double.NaN;
        rise(asideHeight());
        rapid(purgePlace.x(), purgePlace.y());
    }

    /** Draws the filament back, rises and takes any work offset back. */
    void leave() {
        retract();
        rise(belowCeiling(layerTop + CLEARANCE));
        workOffset(false);
    }

    /** What has been purged, and where on the machine. */
    Map<String, Double> figures() {
        return Map.of(
                PURGED,
                Math.rint(10 * purged) / 10,
                "purge_x_mm",
                Math.rint(1e3 * (purgePlace.x() + placement.shift().x())) / 1e3,
                "purge_y_mm",
                Math.rint(1e3 * (purgePlace.y() + placement.shift().y())) / 1e3);
    }

    /** Whether the start code probes the bed or switches levelling itself, after it last homes. */
    private static boolean leavesLevellingSet(Template start) {
        List<String> lines = Template.codes(start.fill(0, 0));
        boolean isSet = false;
        for (String line : lines) {
            isSet = LEVELS.matcher(line).lookingAt()
                    || isSet && !HOMES.matcher(line).lookingAt();
        }
        return isSet;
    }

    private double asideHeight() {
        return belowCeiling(
                Math.max(layerTop + HOP, CLEARANCE - placement.shift().z()));
    }

    private double belowCeiling(double z) {
        return Math.max(
                layerTop,
                Math.min(z, settings.beads().bed().z() - placement.shift().z()));
    }

    private void rapid(double x, double y) {
        code.move("G0", x, y);
        code.endAt(motion.travelSpeed());
        code.spend(duration(Vector3d.length(x - nozzle.x, y - nozzle.y, 0), motion.travelSpeed()));
        nozzle.set(x, y, nozzle.z);
        isLaying = false;
    }

    private void rise(double z) {
        if (z != nozzle.z) {
            code.rapidTo(z);
            code.endAt(motion.travelSpeed());
            code.spend(Double.isNaN(nozzle.z) ? 0 : duration(Math.abs(z - nozzle.z), motion.travelSpeed()));
            nozzle.z = z;
        }
    }

    /** Moves the filament alone. */
    private void feed(double length, double speed) {
        if (length != 0) {
            text.begin("G1").word('E', length, 5);
            code.endAt(speed);
            code.spend(Math.abs(length) / speed);
        }
    }

    /** Marlin is told where the nozzle is, and RepRapFirmware where the origin is. */
    private void workOffset(boolean isOn) {
        if (placement.isWritten() || placement.shift().lengthSquared() == 0) {
            return;
        }
        boolean isMarlin = settings.isMarlin();
        text.begin(isMarlin ? "G92" : "G10 L2 P1");
        for (int axis = 0; axis < 3; axis++) {
            double offset = placement.workOffset(axis);
            text.word("XYZ".charAt(axis), isMarlin ? nozzle.get(axis) + (isOn ? 0 : offset) : isOn ? offset : 0, 4);
        }
        text.end();
        text.line(isMarlin ? "" : "G54");
    }

    /** From rest to rest. */
    private double duration(double length, double speed) {
        double acceleration = motion.acceleration();
        return length > speed * speed / acceleration
                ? length / speed + speed / acceleration
                : 2 * Math.sqrt(length / acceleration);
    }
}
