package org.ombre.toolpaths.gcode;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Problem;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.Build;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.Machine;
import org.ombre.geometry.Box;

/**
 * Where a job stands on the machine, from the settings {@code place} (a choice), {@code shift} (a vector that may be empty
 * or undeclared) and {@code bed} (a vector, needed only by the first two choices).
 *
 * <ul>
 *   <li>{@code move} writes the machine's coordinates.
 *   <li>{@code work-offset} writes the design's, and leaves the shift to an offset that the program sets.
 *   <li>{@code substrate} keeps x and y, for an origin that the operator sets, and writes z from the job's bottom.
 *   <li>{@code keep} changes nothing.
 * </ul>
 *
 * @param shift from the design's coordinates to the machine's
 * @param isWritten whether the shift is added to the coordinates in the file, rather than left to a work offset
 */
public record BedPlacement(Vector3dc shift, boolean isWritten) {
    public static final String BED = "bed";
    public static final String PLACE = "place";
    public static final String SHIFT = "shift";

    private static final String KEEP = "keep";
    private static final String SUBSTRATE = "substrate";
    private static final double SLACK = 1e-3;

    /** Unless a shift is given: on the bed's surface, and in its middle if the job would otherwise reach over an edge. */
    public static BedPlacement of(Box bounds, Settings settings) {
        String place = settings.text(PLACE);
        if (place.equals(KEEP)) {
            return new BedPlacement(new Vector3d(), false);
        }
        Vector3d shift = new Vector3d(0, 0, Math.abs(bounds.minZ()) < SLACK ? 0 : -bounds.minZ());
        if (settings.has(SHIFT)) {
            shift = settings.vector(SHIFT);
        } else if (!place.equals(SUBSTRATE)) {
            Vector3d bed = settings.vector(BED);
            if (bounds.minX() <= 0 || bounds.minY() <= 0 || bounds.maxX() > bed.x || bounds.maxY() > bed.y) {
                shift.x = Math.rint(100 * (bed.x / 2 - bounds.centre(0))) / 100;
                shift.y = Math.rint(100 * (bed.y / 2 - bounds.centre(1))) / 100;
            }
        }
        return new BedPlacement(shift, !place.equals("work-offset"));
    }

    /**
     * What is wrong with the place that the settings give a job.
     *
     * @param hasOwnOrigin whether the machine's zero is fixed at the corner of its bed, as a filament printer's is.
     *     Otherwise its operator sets one, and only {@code move} is held to the bed's edges.
     * @since 1.2
     */
    public static List<Problem> problems(Box bounds, Settings settings, boolean hasOwnOrigin) {
        String place = settings.text(PLACE);
        Vector3dc shift = of(bounds, settings).shift();
        boolean isOnBed = hasOwnOrigin || !place.equals(KEEP) && !place.equals(SUBSTRATE);
        List<Problem> problems = new ArrayList<>();
        for (int axis = isOnBed ? 0 : 2; axis < 3; axis++) {
            double low = bounds.min(axis) + shift.get(axis);
            double high = bounds.max(axis) + shift.get(axis);
            double edge = isOnBed ? settings.vector(BED).get(axis) : Double.POSITIVE_INFINITY;
            boolean floats = isOnBed && axis == 2 && low > settings.number(Machine.LAYER) && !settings.has(SHIFT);
            // A design that is too large breaks the rule of the build volume instead.
            if (bounds.size(axis) <= edge && (low < -SLACK || high > edge + SLACK || floats)) {
                String message = "the job would lie from " + Numbers.rounded(low, 4) + " to "
                        + Numbers.rounded(high, 4) + " mm in " + "xyz".charAt(axis) + ", "
                        + (floats ? "above the bed" : isOnBed ? "off the bed" : "below the substrate's z = 0")
                        + "; move the part, or change the setting 'place' or 'shift'";
                // An operator who keeps the design's coordinates may have set z = 0 anywhere.
                boolean isCertain = isOnBed || !place.equals(KEEP);
                problems.add((isCertain ? Problem.error(message) : Problem.warning(message)).at(bounds));
            }
        }
        return problems;
    }

    /**
     * What a job has added to the design's coordinates in its files.
     *
     * @since 1.2
     */
    public static Vector3d writtenShift(JobReport job) {
        Vector3d shift = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            shift.setComponent(axis, job.figures().getOrDefault(shiftKey(axis), 0.0));
        }
        return shift;
    }

    static String shiftKey(int axis) {
        return "shift_" + "xyz".charAt(axis) + "_mm";
    }

    /**
     * Records among a job's figures what is added to its coordinates, for {@link #writtenShift}.
     *
     * @since 1.2
     */
    public void record(Build build) {
        for (int axis = 0; axis < 3 && isWritten; axis++) {
            build.setFigure(shiftKey(axis), shift.get(axis));
        }
    }

    /** What is added to a coordinate of the design in the file. */
    public double written(int axis) {
        return isWritten ? shift.get(axis) : 0;
    }

    /** The machine's coordinate of the file's origin. */
    public double workOffset(int axis) {
        return isWritten ? 0 : shift.get(axis);
    }
}
