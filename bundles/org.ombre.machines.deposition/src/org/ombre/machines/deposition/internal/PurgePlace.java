package org.ombre.machines.deposition.internal;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.ombre.core.Problem;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.path.Toolpath;
import org.ombre.core.rules.Finding;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.toolpaths.gcode.BedPlacement;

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

    /** What the settings leave open is taken from the first place on the bed's edge with ample room, or the clearest. */
    static PurgePlace of(GradedDesign design, Settings settings) {
        Vector3dc bed = settings.vector(BedPlacement.BED);
        Vector3dc shift = BedPlacement.of(design.bounds(), settings).shift();
        double[] givenX = settings.numbers("purge-x");
        double[] givenY = settings.numbers("purge-y");
        PurgePlace best = new PurgePlace(0, 0, -1, false);
        for (int i = 0; i < CANDIDATES.length && best.gap < AMPLE; i++) {
            double x = (givenX.length > 0 ? givenX[0] : CANDIDATES[i][0] * bed.x()) - shift.x();
            double y = (givenY.length > 0 ? givenY[0] : CANDIDATES[i][1] * bed.y()) - shift.y();
            double gap = gap(design.parts(), new Coordinate(x, y));
            best = gap > best.gap ? new PurgePlace(x, y, gap, isLeftOpen(settings)) : best;
        }
        return best;
    }

    /** What to keep clear, in the machine's coordinates, so that there is a safe place: the given one, or the first. */
    static Box room(Settings settings) {
        Vector3d place = new Vector3d(
                settings.has("purge-x") ? settings.number("purge-x") : 0,
                settings.has("purge-y") ? settings.number("purge-y") : 0,
                0);
        return Box.at(place).grown(SAFE_GAP + 0.01);
    }

    static boolean isLeftOpen(Settings settings) {
        return !settings.has("purge-x") && !settings.has("purge-y");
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
                                ? "set 'purge-x' and 'purge-y' to a bucket off the bed's edge, or make room with 'shift'"
                                : "move 'purge-x' and 'purge-y' at least " + Numbers.exact(SAFE_GAP)
                                        + " mm away, or leave them empty");
        Problem problem = isBad ? Problem.error(message) : Problem.warning(message);
        return Optional.of(new Finding(RULE, problem.at(place), gap, isBad ? LEAST_GAP : SAFE_GAP));
    }

    private static double gap(List<GradedPart> parts, Coordinate point) {
        double gap = AMPLE;
        for (GradedPart part : parts) {
            Box box = part.shape().bounds();
            if (box.grown(gap).contains(point.x, point.y, box.centre(2))) {
                Mesh mesh = part.shape().solid().skin();
                for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                    gap = Math.min(gap, gap(mesh, triangle, point));
                }
            }
        }
        return gap;
    }

    private static double gap(Mesh mesh, int triangle, Coordinate point) {
        Coordinate[] corners = new Coordinate[3];
        for (int corner = 0; corner < 3; corner++) {
            int vertex = mesh.vertex(triangle, corner);
            corners[corner] = new Coordinate(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1));
        }
        boolean isUpright = Triangle.area(corners[0], corners[1], corners[2]) < 1e-9;
        if (!isUpright && Triangle.intersects(corners[0], corners[1], corners[2], point)) {
            return 0;
        }
        return Distance.pointToSegmentString(point, new Coordinate[] {corners[0], corners[1], corners[2], corners[0]});
    }
}
