package org.ombre.toolpaths.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Vector3d;
import org.ombre.core.Problem;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.PlannedLayer;
import org.ombre.core.rules.Finding;
import org.ombre.core.verify.ReadBack;
import org.ombre.geometry.Box;

/**
 * Holds one layer of a job's files to its plan. Against the design, one lost bead or one wrong mix is smaller than the error
 * of any fill; against the plan, the digests must be equal.
 *
 * <p>The one exception is a layer with numbers that the build never printed, because its moves have been split or converted
 * to other units. Its commands must be the same, and its sums are allowed the rounding of those numbers.
 */
final class PlanCheck {
    static final String RULE = "plan";

    /** By how much a point may be rounded, in mm. */
    private static final double POINT = 0.0007;

    /** By how much a move's volume may be rounded, in mm³: a digit of thick filament. */
    private static final double VOLUME = 7e-5;

    /** By how much a wait or a purge may be rounded, in seconds or mm³. */
    private static final double IDLE = 7e-5;

    /** The plan's own sums have six places. */
    private static final double RECORDED = 2e-6;

    private final ReadBack job;
    private final PlannedLayer planned;
    private final LayerSums found;
    private final Box bounds;

    /** How many of the layer's points are new and rounded. */
    private final int rounded;

    PlanCheck(ReadBack job, PlannedLayer planned, LayerSums found) {
        this.job = job;
        this.planned = planned;
        this.found = found;
        bounds = job.designBounds();
        // An exact split makes no new line, and an edit that bends a line makes no new move.
        rounded = found.isConverted
                ? found.moves
                : Math.max(0, Math.min(found.moves - planned.moves(), found.lines - planned.lines()));
    }

    boolean isExact() {
        return Digest.text(found.digest).equals(planned.digest());
    }

    /** For a layer that is not exact: the plainest way in which it differs, unless rounding explains all. */
    Optional<Finding> finding() {
        List<Excess> excesses = excesses();
        return first(excesses, this::inVolume)
                .or(this::inCommands)
                .or(this::inWaits)
                .or(() -> first(excesses, this::inCentroid))
                .or(this::inPaths)
                .or(() -> rounded > 0
                        ? Optional.empty()
                        : Optional.of(finding(
                                "differs slightly from its plan in a place, an amount or the order",
                                Double.NaN,
                                Double.NaN)));
    }

    /** What the layer has beyond the planned volume, and that times x and times y. */
    private record Excess(String what, double planned, double volume, double x, double y) {
        Excess plus(Excess other) {
            return new Excess(what, planned + other.planned, volume + other.volume, x + other.x, y + other.y);
        }
    }

    /** Of all materials together, and then of each. */
    private List<Excess> excesses() {
        List<Excess> excesses = new ArrayList<>(List.of(new Excess("material", 0, 0, 0, 0)));
        List<BaseMaterial> materials = job.materials();
        for (int material = 0; material < materials.size(); material++) {
            PlannedLayer.Amount amount = planned.amounts().get(material);
            double[] moments = found.moments[material];
            if (!materials.get(material).isVoid()) {
                Excess own = new Excess(
                        "'" + materials.get(material).name() + "'",
                        amount.volume(),
                        moments[0] - amount.volume(),
                        moments[1] - amount.volume() * amount.x(),
                        moments[2] - amount.volume() * amount.y());
                excesses.set(0, excesses.get(0).plus(own));
                excesses.add(own);
            }
        }
        return excesses;
    }

    private static Optional<Finding> first(List<Excess> excesses, Function<Excess, Optional<Finding>> test) {
        return excesses.stream().map(test).flatMap(Optional::stream).findFirst();
    }

    private double volumeLimit() {
        return RECORDED * found.moments.length + rounded * Math.max(VOLUME, POINT * found.lever);
    }

    private Optional<Finding> inVolume(Excess excess) {
        double size = Math.abs(excess.volume);
        if (size <= volumeLimit()) {
            return Optional.empty();
        }
        Vector3d at = new Vector3d(excess.x / excess.volume, excess.y / excess.volume, planned.top());
        // The rounding of the planned centroid must not move the place by more than a fifth of a millimetre.
        boolean isLocal = size > 3 * volumeLimit() + 5 * RECORDED * excess.planned
                && bounds.contains(at.x, at.y, bounds.centre(2));
        String message = "has " + Numbers.rounded(size, 3) + " mm³ " + (excess.volume < 0 ? "less " : "more ")
                + excess.what + " than the " + Numbers.rounded(excess.planned, 5) + " planned"
                + (isLocal ? ", centred on " + Numbers.point(at) : "");
        return Optional.of(finding(message, size, volumeLimit()));
    }

    private Optional<Finding> inCommands() {
        return Digest.text(found.commands).equals(planned.commands())
                ? Optional.empty()
                : Optional.of(finding(
                        "differs from its plan in a height, mix, temperature or power, or in where it starts and stops",
                        Double.NaN,
                        Double.NaN));
    }

    private Optional<Finding> inWaits() {
        double excess = found.idle - planned.idle();
        double limit = RECORDED + rounded * IDLE;
        String message = "waits, travels or purges for " + (excess < 0 ? "less" : "longer") + " than planned";
        return Math.abs(excess) > limit ? Optional.of(finding(message, Math.abs(excess), limit)) : Optional.empty();
    }

    private Optional<Finding> inCentroid(Excess excess) {
        double moment =
                Math.hypot(excess.x - excess.volume * bounds.centre(0), excess.y - excess.volume * bounds.centre(1));
        double allowed = volumeLimit() * bounds.diagonal() / 2 + (rounded > 0 ? POINT : RECORDED) * excess.planned;
        double volume = Math.max(excess.planned, volumeLimit());
        String message = "has the centroid of its " + excess.what + " " + Numbers.rounded(moment / volume, 2)
                + " mm from the planned one";
        return moment > allowed ? Optional.of(finding(message, moment / volume, allowed / volume)) : Optional.empty();
    }

    private Optional<Finding> inPaths() {
        double length = planned.trace().get(0);
        double stray = Math.max(Math.abs(found.trace.sums().get(0) - length), found.trace.distanceTo(planned.trace()));
        // Each line is shifted by its own rounding. At worst all are alike, which turns the phase of the sums.
        double shifted = Math.min(
                rounded * found.longestLine,
                2 * Math.sqrt(found.squaredLines)
                        + 2
                                * found.trace.distanceTo(
                                        Collections.nCopies(planned.trace().size(), 0.0)));
        double limit = RECORDED + POINT * (2 * Math.sqrt(rounded) + found.trace.sensitivity() * shifted);
        String message = "has some of its " + Numbers.rounded(length, 4) + " mm of paths in another place than planned";
        return stray > limit ? Optional.of(finding(message, stray, limit)) : Optional.empty();
    }

    private Finding finding(String what, double value, double limit) {
        double top = planned.top();
        String message = "layer " + planned.layer() + " (z = " + Numbers.rounded(top, 5) + ") " + what;
        Box place = new Box(bounds.minX(), bounds.minY(), top, bounds.maxX(), bounds.maxY(), top);
        return new Finding(RULE, Problem.error(message).at(place), value, limit);
    }
}
