package org.ombre.render;

import java.util.Arrays;
import org.joml.Vector3d;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.geometry.Box;

/**
 * The colours of a part's surface for drafts. Each cell of a grid keeps the colour of the first surface point that is
 * seen in it: unlike a cell's centre, that point is at depth 0, so an even skin stays even.
 */
final class SkinTints {
    private static final int CELLS_ON_DIAGONAL = 128;

    private final Field field;
    private final Palette palette;
    private final Grid grid;
    private final double perMm;
    /** -1 until sampled. If threads race, either's colour will do. */
    private final int[] tints;

    SkinTints(GradedPart part, Box design, Palette palette) {
        this.palette = palette;
        field = part.field();
        double pitch = design.diagonal() / CELLS_ON_DIAGONAL;
        perMm = 1 / pitch;
        grid = Grid.covering(part.shape().bounds(), pitch, pitch, pitch);
        tints = new int[grid.columns() * grid.rows() * grid.layers()];
        Arrays.fill(tints, -1);
    }

    int at(Vector3d point, double[] fractions) {
        int layer = cell(point.z - grid.originZ(), grid.layers());
        int row = cell(point.y - grid.originY(), grid.rows());
        int at = (layer * grid.rows() + row) * grid.columns() + cell(point.x - grid.originX(), grid.columns());
        if (tints[at] == -1) {
            field.fractionsAt(point.x, point.y, point.z, fractions);
            tints[at] = palette.tint(fractions);
        }
        return tints[at];
    }

    private int cell(double offset, int count) {
        return Math.max(0, Math.min(count - 1, (int) (offset * perMm)));
    }
}
