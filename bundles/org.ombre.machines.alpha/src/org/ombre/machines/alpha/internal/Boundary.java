package org.ombre.machines.alpha.internal;

import java.util.List;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.FieldLayer;

/**
 * The two remedies for an outline with too few drops to define it. Both only turn void into material, in the proportions
 * that the design has there, so no dot moves.
 *
 * <p>The edge is the dither PELs that have the outside in the row above or below, and the ends of segments. At full
 * concentration those ends are as long as a row is wide, so that the skin is equally thick all round.
 */
final class Boundary {
    /** A mix with less than this in all is meant to be empty, and gets no skin. */
    private static final double LEAST_PRINTED = 0.005;

    private final Setup setup;
    private final Slices slices;
    private final Drops drops;
    private final boolean isFull;
    private final int endLength;
    private final int longestGap;
    private final Spans spans;
    private final double[] owed;
    private int span;
    private int added;

    Boundary(Setup setup, Slices slices) {
        this.setup = setup;
        this.slices = slices;
        drops = slices.material();
        Grid grid = setup.ditherGrid();
        isFull = setup.settings().boundary() == AlphaSettings.Remedy.FULL;
        endLength = isFull ? (int) Math.max(1, Math.round(grid.pitchY() / grid.pitchX())) : 1;
        longestGap = isFull ? 0 : (int) (setup.settings().edgeGap() / grid.pitchX() + 1e-9);
        owed = new double[setup.design().materials().size()];
        spans = new Spans(owed.length);
    }

    /** Returns how many drops it added. */
    int remedy(FieldLayer field) {
        List<BaseMaterial> materials = setup.design().materials();
        int voidIndex = materials.stream().map(BaseMaterial::isVoid).toList().indexOf(true);
        if (voidIndex < 0 || setup.settings().boundary() == AlphaSettings.Remedy.NONE) {
            return 0;
        }
        for (int row = 0; row < drops.rows(); row++) {
            field.row(row, spans);
            span = 0;
            for (Segment segment : slices.geometry().get(row)) {
                remedy(row, segment, voidIndex);
            }
        }
        return added;
    }

    private void remedy(int row, Segment segment, int voidIndex) {
        int run = slices.run();
        int firstInner = (segment.from() + run - 1) / run + endLength;
        int endInner = segment.to() / run - endLength;
        int gap = 0;
        for (int column = segment.firstDrop(run), end = segment.endDrop(run); column < end; column++) {
            if (drops.material(column, row) != voidIndex) {
                gap = 0;
                continue;
            }
            gap++;
            if (column < firstInner || column >= endInner || gap > longestGap && isExposed(column, row)) {
                addDrop(column, row);
                gap = 0;
            }
        }
    }

    /** Diagonal neighbours count, since a segment may cover only part of its last dither PEL. */
    private boolean isExposed(int column, int row) {
        if (row == 0 || row == drops.rows() - 1) {
            return true;
        }
        for (int beside = column - 1; beside <= column + 1; beside++) {
            if (drops.material(beside, row - 1) < 0 || drops.material(beside, row + 1) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Of the material that the added drops owe most. */
    private void addDrop(int column, int row) {
        while (spans.to(span) <= column) {
            span++;
        }
        double printed = 0;
        for (int material : setup.head().printed()) {
            printed += spans.valueAt(span, material, column);
        }
        if (printed < LEAST_PRINTED) {
            return;
        }
        int chosen = -1;
        for (int material : setup.head().printed()) {
            double share = spans.valueAt(span, material, column) / printed;
            owed[material] += share;
            if (share > 1e-6 && (chosen < 0 || owed[material] > owed[chosen])) {
                chosen = material;
            }
        }
        owed[chosen]--;
        added++;
        drops.set(column, row, chosen);
    }
}
