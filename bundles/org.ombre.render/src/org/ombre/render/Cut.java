package org.ombre.render;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;

/**
 * A plane across an axis, which takes away what lies on one side. As in slicing, a face on the plane counts as below it.
 *
 * @param axis 0, 1 or 2 for x, y or z
 * @param keepsAbove whether the side of the higher coordinates is the one that stays
 */
public record Cut(int axis, double position, boolean keepsAbove) {
    /** The cut that takes away the camera's side. */
    public static Cut facing(Camera camera, int axis, double position) {
        return new Cut(axis, position, camera.eye().get(axis) < -1e-9);
    }

    /**
     * Where to cut a design unless the user says: through its middle. On a tray that would take away half of the copies, so
     * there it is through the middle of those that the usual view meets first, or for a level cut of the lowest.
     *
     * @since 1.2
     */
    public static double usualPosition(GradedDesign design, int axis) {
        DoubleSummaryStatistics middles = design.parts().stream()
                .collect(Collectors.toMap(GradedPart::pose, part -> part.shape().bounds(), Box::union))
                .values()
                .stream()
                .mapToDouble(box -> box.centre(axis))
                .summaryStatistics();
        return axis == 0 ? middles.getMax() : middles.getMin();
    }

    public Cut at(double other) {
        return new Cut(axis, other, keepsAbove);
    }

    public Cut flipped() {
        return new Cut(axis, position, !keepsAbove);
    }

    /** Whether a point with this coordinate on the axis stays. */
    public boolean keeps(double coordinate) {
        return coordinate > position == keepsAbove;
    }

    /** What stays of a box. */
    public Box kept(Box box) {
        double[] ends = {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
        ends[keepsAbove ? axis : 3 + axis] = Math.max(box.min(axis), Math.min(box.max(axis), position));
        return new Box(ends[0], ends[1], ends[2], ends[3], ends[4], ends[5]);
    }

    /** As in {@code z = 10 mm}. */
    public String label() {
        return "xyz".charAt(axis) + " = " + Numbers.rounded(position, 4) + " mm";
    }
}
