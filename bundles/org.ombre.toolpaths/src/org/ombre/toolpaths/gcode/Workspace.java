package org.ombre.toolpaths.gcode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Problem.Severity;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.verify.ReadBack;
import org.ombre.geometry.Box;

/** Where the job stands on the machine, and what its moves may not meet: the limits, the bed, and what is already built. */
final class Workspace {
    /** In mm: the rounding of coordinates, and a slightly different mesh of the same part. */
    private static final double SLACK = 0.05;
    /** The nozzle may be lifted so far above the build volume, in mm. */
    private static final double HEADROOM = 20;
    /** In mm³: the rounding of a retraction. */
    private static final double LEAST_SPILL = 0.01;
    /** A travel of more beads than this leaves its bead's neighbourhood. */
    private static final double LONG_TRAVEL = 10;

    private final ReadBack job;
    private final Dialect dialect;
    private final Complaints complaints;
    private final Terrain terrain;
    private final double width;
    private final String placement;
    private final Box bed;
    private final Box reach;
    /** On the machine; not finite if the job has none. */
    private final Vector3d purge;
    /** From the design's coordinates to the machine's. */
    private final Vector3d shift;

    private final List<Spill> spills = new ArrayList<>();

    private record Spill(int line, Vector3dc at, double volume) {}

    /** @param hasLimits false for a machine whose settings may mean anything */
    Workspace(ReadBack job, Dialect dialect, double width, Complaints complaints, boolean hasLimits) {
        this.job = job;
        this.dialect = dialect;
        this.width = width;
        this.complaints = complaints;
        Settings settings = job.settings();
        terrain = new Terrain(job.designBounds(), width);
        placement = settings.asMap().getOrDefault(BedPlacement.PLACE, "keep");
        shift = BedPlacement.writtenShift(job.report());
        bed = hasLimits ? bed(settings) : Box.EMPTY;
        Map<String, Double> figures = job.report().figures();
        purge = hasLimits
                ? new Vector3d(purgeAt("x", settings, figures), purgeAt("y", settings, figures), 0)
                : new Vector3d(Double.NaN);
        reach = purge.isFinite() ? bed.union(Box.at(purge)) : bed;
    }

    /** It changes at the first bead of a job with a work offset. */
    Vector3dc shift() {
        return shift;
    }

    Vector3d inDesign(Vector3dc onMachine) {
        return new Vector3d(onMachine).sub(shift);
    }

    Box placeOf(Vector3dc onMachine) {
        return Box.at(inDesign(onMachine));
    }

    /** A job that reaches the bed by a work offset has the design's coordinates under the offset of its first bead. */
    void begin(int line, Vector3dc offset) {
        if (placement.equals("work-offset")) {
            shift.add(offset);
            Vector3dc expected =
                    BedPlacement.of(job.designBounds(), job.settings()).shift();
            if (expected.distance(offset) > SLACK) {
                complaints.add(
                        "offset",
                        Severity.ERROR,
                        line,
                        null,
                        () -> "the first bead is laid under an offset of " + Numbers.point(offset)
                                + ", and this design with the job's settings needs " + Numbers.point(expected));
            }
        }
    }

    /** @param height of a layer */
    void checkCollision(int line, Move move, double height, boolean isShops) {
        for (int chord = 0, chords = move.chords(); chord < chords && move.isKnown(); chord++) {
            Vector3d hit = terrain.hit(
                    move.at((double) chord / chords).sub(shift),
                    move.at((chord + 1.0) / chords).sub(shift),
                    height / 2);
            if (hit != null) {
                complaints.add(
                        "collision",
                        isShops ? complaints.hazard() : Severity.ERROR,
                        line,
                        Box.at(hit),
                        () -> "the move goes through what is already built, at " + Numbers.point(hit));
                return;
            }
        }
    }

    void checkLimits(int line, Move move, Motion motion, boolean isBead) {
        Box limits = isBead ? bed : reach;
        for (int chord = 1, chords = move.chords(); chord <= chords; chord++) {
            Vector3dc point = chord == chords ? move.to() : move.at((double) chord / chords);
            for (int axis = 0; axis < 3; axis++) {
                double high = limits.max(axis) + (axis == 2 && !isBead ? HEADROOM : 0);
                if (motion.isKnown(axis)
                        && (point.get(axis) < limits.min(axis) - SLACK || point.get(axis) > high + SLACK)) {
                    outside(line, point, axis, isBead);
                }
            }
        }
        boolean isLow = move.isRapid() && move.to().z() - shift.z < terrain.highest() + SLACK;
        if (isLow && dialect == Dialect.RS274 && complaints.isOf11() && move.length() > LONG_TRAVEL * width) {
            complaints.add(
                    "low-travel",
                    Severity.WARNING,
                    line,
                    null,
                    () -> "the head travels at the height of the layer, without clearance; build the job again");
        }
    }

    /** In the design's coordinates. */
    void lay(Vector3dc from, Vector3dc to) {
        terrain.lay(from, to);
    }

    void spill(int line, Vector3dc onMachine, double volume) {
        if (volume > LEAST_SPILL) {
            spills.add(new Spill(line, new Vector3d(onMachine), volume));
        }
    }

    /** Only at the end is it known where the part stands. */
    void checkSpills() {
        for (Spill spill : spills) {
            Vector3d at = inDesign(spill.at);
            if (terrain.covers(at.x, at.y)) {
                boolean isPurge = Math.hypot(spill.at.x() - purge.x, spill.at.y() - purge.y) < SLACK;
                complaints.add(
                        "blob",
                        isPurge ? complaints.hazard() : Severity.ERROR,
                        spill.line,
                        Box.at(at),
                        () -> Numbers.rounded(spill.volume, 3)
                                + " mm³ is deposited without moving, on or above the part at " + Numbers.point(at));
            }
        }
    }

    private static double purgeAt(String axis, Settings settings, Map<String, Double> figures) {
        String key = "purge-" + axis;
        return figures.getOrDefault("purge_" + axis + "_mm", settings.has(key) ? settings.number(key) : Double.NaN);
    }

    private void outside(int line, Vector3dc point, int axis, boolean isBead) {
        boolean isBelow = axis == 2 && point.z() < 0;
        // A printer cuts a bead short at its limits. Where the operator sets the zero, the substrate may be anywhere.
        Severity severity = isBead && dialect != Dialect.RS274
                ? Severity.ERROR
                : isBelow && dialect == Dialect.RS274 && placement.equals("keep")
                        ? Severity.WARNING
                        : complaints.hazard();
        complaints.add(
                "bed",
                severity,
                line,
                null,
                () -> (isBead ? "the bead" : "the move") + " goes to "
                        + "xyz".charAt(axis) + " = " + Numbers.rounded(point.get(axis), 5) + " on the machine, "
                        + (isBelow ? "below the bed" : "beyond the build volume of the setting 'bed'"));
    }

    /** Where the operator sets the zero, only the size of the bed is known, and that the job is on it. */
    private Box bed(Settings settings) {
        double far = Double.MAX_VALUE / 4;
        Vector3d size = settings.has(BedPlacement.BED) ? settings.vector(BedPlacement.BED) : new Vector3d(far);
        if (dialect != Dialect.RS274 || placement.equals("move")) {
            return new Box(0, 0, 0, size.x, size.y, size.z);
        }
        Box part = job.designBounds();
        double x = part.centre(0) + shift.x;
        double y = part.centre(1) + shift.y;
        return new Box(x - size.x, y - size.y, 0, x + size.x, y + size.y, Math.max(0, part.minZ() + shift.z) + size.z);
    }
}
