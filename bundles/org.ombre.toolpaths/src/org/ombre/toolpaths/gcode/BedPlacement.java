package org.ombre.toolpaths.gcode;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.extension.Settings;
import org.ombre.geometry.Box;

/**
 * Where a job stands on the machine, from the settings {@code bed} (a vector), {@code place} (a choice among {@code
 * work-offset}, {@code move} and {@code keep}) and {@code shift} (a vector that may be empty).
 *
 * @param shift from the design's coordinates to the machine's
 * @param isWritten whether the shift is added to the coordinates in the file, rather than left to a work offset
 */
public record BedPlacement(Vector3dc shift, boolean isWritten) {
    public static final String BED = "bed";
    public static final String PLACE = "place";
    public static final String SHIFT = "shift";

    private static final double SLACK = 1e-3;

    /** Unless a shift is given: on the bed's surface, and in its middle if the job would otherwise reach over an edge. */
    public static BedPlacement of(Box bounds, Settings settings) {
        if (settings.text(PLACE).equals("keep")) {
            return new BedPlacement(new Vector3d(), false);
        }
        Vector3d bed = settings.vector(BED);
        Vector3d shift = new Vector3d(0, 0, Math.abs(bounds.minZ()) < SLACK ? 0 : -bounds.minZ());
        if (settings.has(SHIFT)) {
            shift = settings.vector(SHIFT);
        } else if (bounds.minX() <= 0 || bounds.minY() <= 0 || bounds.maxX() > bed.x || bounds.maxY() > bed.y) {
            shift.x = Math.rint(100 * (bed.x / 2 - bounds.centre(0))) / 100;
            shift.y = Math.rint(100 * (bed.y / 2 - bounds.centre(1))) / 100;
        }
        return new BedPlacement(shift, settings.text(PLACE).equals("move"));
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
