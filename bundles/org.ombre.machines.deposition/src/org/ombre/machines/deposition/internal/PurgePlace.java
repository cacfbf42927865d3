package org.ombre.machines.deposition.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Problem;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.io.Numbers;
import org.ombre.core.path.Toolpath;
import org.ombre.core.rules.Finding;
import org.ombre.geometry.Box;

/**
 * Where filament is primed and purged.
 *
 * @param x in the design's coordinates
 * @param gap to the nearest part as seen from above, in mm, up to {@link #AMPLE}
 * @param isChosen whether the user left it open
 */
record PurgePlace(double x, double y, double gap, boolean isChosen) {
    private static final String RULE = "purge-position";
    private static final double AMPLE = 30;

    /** A falling strand coils up about this far from where it lands. */
    private static final double LEAST_GAP = 5;

    /** A heap of strands spreads about this far. */
    private static final double SAFE_GAP = 15;

    /** How far off the bed a head may be taken to reach, over a bucket. */
    private static final double REACH = 50;

    /** As shares of the bed: its corners, the front ones first since tools dock at the back, and its edges' middles. */
    private static final double[][] CANDIDATES = {{0, 0}, {1, 0}, {0, 1}, {1, 1}, {0.5, 0}, {0, 0.5}, {1, 0.5}, {0.5, 1}
    };

    /** What the user has given of the place, in the machine's coordinates. */
    record Wish(OptionalDouble x, OptionalDouble y) {
        boolean isOpen() {
            return x.isEmpty() && y.isEmpty();
        }

        /** What to keep clear so that there is a safe place: the given one, or the first. */
        Box room() {
            return Box.at(new Vector3d(x.orElse(0), y.orElse(0), 0)).grown(SAFE_GAP + 0.01);
        }
    }

    /**
     * What the user leaves open is taken from the first place on the bed's edge with ample room, or the clearest.
     *
     * @param shift from the design's coordinates to the machine's
     */
    static PurgePlace of(GradedDesign design, FilamentSettings settings, Vector3dc shift) {
        Vector3dc bed = settings.beads().bed();
        Wish wish = settings.purge();
        PurgePlace best = new PurgePlace(0, 0, -1, false);
        for (int i = 0; i < CANDIDATES.length && best.gap < AMPLE; i++) {
            double x = wish.x.orElse(CANDIDATES[i][0] * bed.x()) - shift.x();
            double y = wish.y.orElse(CANDIDATES[i][1] * bed.y()) - shift.y();
            double gap = gap(design.parts(), x, y);
            best = gap > best.gap ? new PurgePlace(x, y, gap, wish.isOpen()) : best;
        }
        return best;
    }

    /** From the end of a bead to here. */
    Step wayFrom(Toolpath last, double[] rates) {
        int end = last.pointCount() - 1;
        return new Step(Step.Kind.ASIDE, last, new double[] {last.x(end), last.y(end), x, y}, 0, rates);
    }

    /** From here to where a step starts. */
    Step wayTo(Step next) {
        return new Step(
                Step.Kind.TRAVEL,
                next.path(),
                new double[] {x, y, next.points()[0], next.points()[1]},
                0,
                next.rates());
    }

    Optional<Finding> finding(Vector3dc bed, Vector3dc shift) {
        double bedX = x + shift.x();
        double bedY = y + shift.y();
        String where = "(" + Numbers.rounded(bedX, 4) + ", " + Numbers.rounded(bedY, 4) + ")";
        Box place = Box.at(new Vector3d(x, y, -shift.z()));
        double off = Math.max(Math.max(-bedX, bedX - bed.x()), Math.max(-bedY, bedY - bed.y()));
        if (off > REACH) {
            String message = "the purge position " + where + " is " + Numbers.rounded(off, 3)
                    + " mm off the bed, where the head cannot go; change 'purge-x' and 'purge-y', or 'bed'";
            return Optional.of(new Finding(RULE, Problem.error(message).at(place), off, REACH));
        }
        if (gap >= SAFE_GAP) {
            return Optional.empty();
        }
        boolean isBad = gap < LEAST_GAP - 1e-6;
        String message =
                (isChosen ? "the clearest purge position on the bed, " + where + "," : "the purge position " + where)
                        + (gap == 0 ? " is over the part" : " is " + Numbers.rounded(gap, 2) + " mm from the part")
                        + ", so purged filament " + (isBad ? "would" : "may") + " end up in it; "
                        + (isChosen
                                ? "set 'purge-x' and 'purge-y' to a bucket off the bed's edge, or make room with 'shift' or 'ombre place --arrange'"
                                : "move 'purge-x' and 'purge-y' at least " + Numbers.exact(SAFE_GAP)
                                        + " mm away, or leave them empty");
        Problem problem = isBad ? Problem.error(message) : Problem.warning(message);
        return Optional.of(new Finding(RULE, problem.at(place), gap, isBad ? LEAST_GAP : SAFE_GAP));
    }

    private static double gap(List<GradedPart> parts, double x, double y) {
        double gap = AMPLE;
        for (GradedPart part : parts) {
            Box box = part.shape().bounds();
            if (box.grown(gap).contains(x, y, box.centre(2))) {
                gap = part.shape().surface().gapFromAbove(x, y, gap);
            }
        }
        return gap;
    }
}
