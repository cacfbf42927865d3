package org.ombre.machines.alpha.internal;

import java.util.HashMap;
import java.util.Map;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;

/**
 * Proportional deflection: a drop with the outside above or below it is steered along y until its outer side lies on the
 * outline, which is at most half a row. In a wall of one row it goes to the middle.
 */
public final class Deflection {
    /** The steps of deflection in one row's pitch. */
    public static final int STEPS = 32;

    private Deflection() {}

    static void trace(Setup setup, Slices slices) {
        Grid grid = setup.ditherGrid();
        Drops drops = slices.material();
        // By dither PEL, the shift in rows that the outline above asks for, and that below.
        Map<Integer, Double> tops = new HashMap<>();
        Map<Integer, Double> bottoms = new HashMap<>();
        setup.plan().outlines(slices.layer(), part -> {
            double firstY = grid.y(0) + part.shape().geometry().nudge(1);
            return (fromX, fromY, toX, toY) -> {
                boolean isTop = toX < fromX;
                int first = (int) Math.ceil((Math.min(fromX, toX) - grid.x(0)) / grid.pitchX());
                int end = (int) Math.ceil((Math.max(fromX, toX) - grid.x(0)) / grid.pitchX());
                for (int column = Math.max(0, first); column < Math.min(end, grid.columns()); column++) {
                    double y = fromY + (grid.x(column) - fromX) / (toX - fromX) * (toY - fromY);
                    double height = (y - firstY) / grid.pitchY();
                    int above = (int) Math.ceil(height);
                    boolean isInsideBelow = isInside(drops, column, above - 1);
                    if (isInsideBelow == isTop && isInside(drops, column, above) != isTop) {
                        int at = drops.offset(isTop ? above - 1 : above) + column;
                        (isTop ? tops : bottoms).merge(at, height - above + 0.5, isTop ? Math::max : Math::min);
                    }
                }
            };
        });
        bottoms.forEach((at, shift) -> tops.merge(at, shift, (top, bottom) -> (top + bottom) / 2));
        tops.forEach((at, shift) -> slices.deflections()[at] = (byte) Math.round(shift * STEPS));
    }

    private static boolean isInside(Drops drops, int column, int row) {
        return row >= 0 && row < drops.rows() && drops.material(column, row) >= 0;
    }
}
