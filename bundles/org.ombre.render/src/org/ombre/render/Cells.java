package org.ombre.render;

import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.io.Numbers;
import org.ombre.core.raster.FieldLayer;
import org.ombre.geometry.Box;

/** A design's composition at the centres of a grid of cubes. */
final class Cells {
    private static final int MAX_CELLS = 4_000_000;

    final Grid grid;
    final int materialCount;
    /** All 0 outside the design. */
    private final byte[] fractions;

    private final boolean[] inside;

    /** @throws InputException if the cells are too many */
    Cells(GradedDesign design, double pitch, Work work) {
        Box box = design.bounds();
        Grid corner = Grid.covering(box, pitch, pitch, pitch);
        if ((double) corner.columns() * corner.rows() * corner.layers() > MAX_CELLS) {
            throw new InputException("cells of " + Numbers.rounded(pitch, 3) + " mm would number more than " + MAX_CELLS
                    + "; choose larger ones");
        }
        grid = new Grid(
                box.centre(0) - corner.columns() * pitch / 2,
                box.centre(1) - corner.rows() * pitch / 2,
                box.centre(2) - corner.layers() * pitch / 2,
                pitch,
                pitch,
                pitch,
                corner.columns(),
                corner.rows(),
                corner.layers());
        materialCount = design.materials().size();
        inside = new boolean[grid.columns() * grid.rows() * grid.layers()];
        fractions = new byte[inside.length * materialCount];
        Frame.inParallel(grid.layers(), work, () -> {
            FieldLayer layers = new FieldLayer(design, grid);
            Spans spans = new Spans(materialCount);
            return layer -> {
                layers.moveTo(layer);
                for (int row = 0; row < grid.rows(); row++) {
                    work.checkCancelled();
                    layers.row(row, spans);
                    store(spans, index(0, row, layer));
                }
            };
        });
    }

    /** The size of cell of which about so many fill the parts. */
    static double pitchFor(Box box, double volume, int count) {
        double pitch = Math.max(Math.cbrt(volume / count), box.diagonal() / 1000);
        while ((box.size(0) / pitch + 1) * (box.size(1) / pitch + 1) * (box.size(2) / pitch + 1) > MAX_CELLS / 2) {
            pitch *= 1.1;
        }
        return pitch;
    }

    int count() {
        return inside.length;
    }

    int index(int column, int row, int layer) {
        return (layer * grid.rows() + row) * grid.columns() + column;
    }

    boolean isInside(int cell) {
        return inside[cell];
    }

    /** The cell's column, row or layer. */
    int place(int cell, int axis) {
        return cell / stride(axis) % size(axis);
    }

    int size(int axis) {
        return axis == 0 ? grid.columns() : axis == 1 ? grid.rows() : grid.layers();
    }

    int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? grid.columns() : grid.columns() * grid.rows();
    }

    /** The cell beside one, on side -1 or 1; -1 beyond the grid. */
    int neighbour(int cell, int axis, int side) {
        int place = place(cell, axis) + side;
        return place < 0 || place >= size(axis) ? -1 : cell + side * stride(axis);
    }

    Vector3d centre(int cell, Vector3d result) {
        return result.set(grid.x(place(cell, 0)), grid.y(place(cell, 1)), grid.z(place(cell, 2)));
    }

    double[] fractions(int cell, double[] result) {
        for (int material = 0; material < materialCount; material++) {
            result[material] = (fractions[cell * materialCount + material] & 0xff) / 255.0;
        }
        return result;
    }

    private void store(Spans spans, int rowStart) {
        for (int span = 0; span < spans.count(); span++) {
            for (int column = spans.from(span); column < spans.to(span); column++) {
                inside[rowStart + column] = true;
                for (int material = 0; material < materialCount; material++) {
                    fractions[(rowStart + column) * materialCount + material] =
                            (byte) Rgb.channel(255 * spans.valueAt(span, material, column));
                }
            }
        }
    }
}
