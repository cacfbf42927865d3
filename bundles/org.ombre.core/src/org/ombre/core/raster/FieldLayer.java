package org.ombre.core.raster;

import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;

/** Reads a design layer by layer: which voxels are inside, and their fractions. It is a cursor over {@link LayerRows}, or another source. One for each thread. */
public final class FieldLayer {
    private final Grid grid;
    private final int materialCount;
    private final Source source;
    private int layer;

    /** Where the fractions come from, for a machine that changes them or the outline on their way to the ditherer. */
    public interface Source {
        /** Appends the spans of the row's voxels that are inside. Equal calls must give equal spans. */
        void row(int row, int layer, Spans out);
    }

    /** Starts at layer 0. */
    public FieldLayer(GradedDesign design, Grid grid) {
        this(grid, design.materials().size(), LayerPlan.rows(design, grid));
    }

    /** Starts at layer 0. */
    public FieldLayer(Grid grid, int materialCount, Source source) {
        this.grid = grid;
        this.materialCount = materialCount;
        this.source = source;
    }

    public Grid grid() {
        return grid;
    }

    public int materialCount() {
        return materialCount;
    }

    public int layer() {
        return layer;
    }

    /** Quickest in rising order. */
    public void moveTo(int other) {
        layer = other;
    }

    /** Replaces {@code out} by the fractions of the row's voxels that are inside. */
    public void row(int row, Spans out) {
        out.clear();
        source.row(row, layer, out);
    }
}
