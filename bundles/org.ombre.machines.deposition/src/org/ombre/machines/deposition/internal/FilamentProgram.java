package org.ombre.machines.deposition.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.LagCompensation;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.GcodeText;
import org.ombre.toolpaths.gcode.Template;

/**
 * G-code for Marlin and RepRapFirmware, with relative extrusion. The clock is the extruded volume.
 *
 * <p>A travel retracts and restores the filament itself, and mixes change only while extruding. So both happen under one
 * mix, and every filament returns to where it was.
 */
abstract class FilamentProgram extends Program {
    /** Travels of up to this many bead widths stay low and do not retract. */
    private static final double SHORT_TRAVEL = 4;

    /** Above the bed when purging, and above the part at the end, in mm. */
    private static final double CLEARANCE = 10;

    /** Of a purge, in mm³/s. */
    private static final double PURGE_FLOW = 6;

    final boolean isMarlin = settings.text("firmware").equals("marlin");
    final double[] temperatures = feeds.each(settings, "temperature");
    private final double retraction = settings.number("retraction");

    private final Template startCode = Template.of(settings, "start-code", "temperature", "bed-temperature");
    private final Template endCode = Template.of(settings, "end-code");
    private final double section = section(settings);
    private final double travelSpeed = settings.number("travel-speed");
    private final double retractionSpeed = settings.number("retraction-speed");
    private final double acceleration = settings.number("acceleration");
    private final double shortTravel = SHORT_TRAVEL * settings.number("width");
    private final double lift = settings.number("lift");
    private final double[] speeds = {settings.number("first-layer-speed"), settings.number("speed")};
    private final double asideX = settings.number("purge-x") - placement.shift().x();
    private final double asideY = settings.number("purge-y") - placement.shift().y();
    private final Vector3d nozzle = new Vector3d();
    private Toolpath.@Nullable Role role;
    private double purged;

    FilamentProgram(Build build) {
        super(build, GcodeText.Comments.SEMICOLON);
    }

    /** Of the filament, in mm². */
    static double section(Settings settings) {
        return Math.PI / 4 * Math.pow(settings.number("filament"), 2);
    }

    @Override
    String extension() {
        return ".gcode";
    }

    /** Writes the start code, and leaves the nozzle at the purge position with the work offset in force. */
    final void open(double z) {
        text.line(startCode.fill(temperatures[0], settings.number("bed-temperature")));
        text.line("G90\nM83");
        nozzle.set(asideX, asideY, asideHeight(z));
        Vector3d machine = new Vector3d(nozzle).add(placement.shift());
        text.begin("G0").word('Z', machine.z, 4);
        endAt(travelSpeed);
        text.begin("G0").word('X', machine.x, 3).word('Y', machine.y, 3).end();
        workOffset(true);
    }

    final Step bead(Toolpath path, double[] rates) {
        return new Step(
                Step.Kind.BEAD,
                path,
                path.points(),
                path.length() * path.width() * height * feeds.solid(path.mix()),
                rates);
    }

    /** Goes to the purge position again, after a change of tool. */
    final void moveAside() {
        move("G0", asideX, asideY);
        endAt(travelSpeed);
    }

    /** From the end of a bead to the purge position. */
    final Step aside(Toolpath last, double[] rates) {
        double[] way = between(last, last);
        return new Step(Step.Kind.ASIDE, last, new double[] {way[0], way[1], asideX, asideY}, 0, rates);
    }

    final Step back(Toolpath next, double[] rates) {
        return new Step(Step.Kind.TRAVEL, next, new double[] {asideX, asideY, next.x(0), next.y(0)}, 0, rates);
    }

    /** From the purge position to where a layer's first step starts, with the mix or the tool that it starts with. */
    final Step approach(Step first) {
        double[] mix = feeds.byMaterial(first.rates(), 1);
        return back(
                new Toolpath(first.path().role(), first.points(), first.path().width(), mix), first.rates());
    }

    /** Whether the tool must change before a travel's bead. */
    boolean switches(Step travel) {
        return false;
    }

    /** Called with the filament drawn back. */
    void switchTool(Step travel) {}

    @Override
    void openLayer(int layer, double z) {
        text.comment("LAYER_CHANGE", "");
        super.openLayer(layer, z);
        if (layer > 0) {
            text.begin("M106").word('S', 2.55 * settings.number("fan"), 0).end();
        }
        role = null;
        // Unknown, so that the layer's first travel is the same whatever came before.
        nozzle.z = Double.NaN;
    }

    @Override
    void perform(Step step, int layer, double z, LagCompensation lag) {
        switch (step.kind()) {
            case TRAVEL -> travel(step, z);
            case ASIDE -> travel(step, asideHeight(z));
            case FLUSH -> flush(step, lag, this::purge);
            case BEAD -> {
                if (step.path().role() != role) {
                    role = step.path().role();
                    text.comment("TYPE:", role == Toolpath.Role.PERIMETER ? "External perimeter" : "Solid infill");
                }
                double speed = speeds[Math.min(1, layer)];
                double perLength = step.cost() / step.length() / section;
                follow(step, lag, (x, y, length) -> {
                    move("G1", x, y).word('E', length * perLength, 5);
                    endAt(speed);
                    nozzle.set(x, y, z);
                });
                seconds += duration(step.length(), speed);
            }
        }
    }

    final void purge(double volume) {
        feed(volume / section, PURGE_FLOW / section);
        purged += volume;
    }

    /** Moves the filament alone. */
    private void feed(double length, double speed) {
        if (length != 0) {
            text.begin("G1").word('E', length, 5);
            endAt(speed);
            seconds += Math.abs(length) / speed;
        }
    }

    final void retract(int direction) {
        feed(-direction * retraction, retractionSpeed);
    }

    @Override
    void end() {
        retract(1);
        double ceiling = settings.vector(BedPlacement.BED).z - placement.shift().z();
        double reached = Double.isNaN(nozzle.z) ? build.design().bounds().maxZ() : nozzle.z;
        rise(Math.max(reached, Math.min(ceiling, reached + CLEARANCE)));
        workOffset(false);
        shutDown();
        text.line(endCode.fill());
        build.setFigure("purge_mm3", Math.rint(10 * purged) / 10);
    }

    /** Comes just before the end code. */
    void shutDown() {}

    private double asideHeight(double z) {
        return Math.max(z, CLEARANCE - placement.shift().z());
    }

    private void travel(Step step, double z) {
        double[] way = step.points();
        boolean switches = switches(step);
        boolean isLong = switches || span(way) > shortTravel || z != nozzle.z;
        if (isLong) {
            retract(1);
            rise(nozzle.z > z ? nozzle.z : z + lift);
        }
        if (switches) {
            switchTool(step);
        }
        move("G0", way[2], way[3]);
        endAt(travelSpeed);
        nozzle.set(way[2], way[3], nozzle.z);
        seconds += duration(span(way), travelSpeed);
        if (isLong) {
            // A change of tool may leave the nozzle at any height.
            nozzle.z = switches ? Double.NaN : nozzle.z;
            rise(z);
            retract(-1);
        }
    }

    private void rise(double z) {
        if (z != nozzle.z) {
            text.begin("G0").word('Z', z + placement.written(2), 4);
            endAt(travelSpeed);
            nozzle.z = z;
        }
    }

    /** Marlin is told where the nozzle is, and RepRapFirmware where the origin is. */
    private void workOffset(boolean isOn) {
        if (placement.isWritten() || placement.shift().lengthSquared() == 0) {
            return;
        }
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
        return length > speed * speed / acceleration
                ? length / speed + speed / acceleration
                : 2 * Math.sqrt(length / acceleration);
    }
}
