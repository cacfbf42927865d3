package org.ombre.machines.alpha.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.FieldLayer;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.LayerRows;
import org.ombre.core.raster.Runs;

/**
 * Makes a layer's {@link Slices}. One for each thread.
 *
 * <p>The geometric slice is rastered at full resolution; then gaps shorter than a run are closed and segments shorter
 * than a run dropped. The material slice is dithered on every dither PEL that a segment touches. One that the outline
 * cuts joins its inner neighbour, so the outline keeps its place and no run becomes too short.
 */
public final class LayerSlicer {
    private final Setup setup;
    private final int run;
    private final LayerRows pels;
    private final LayerRows ditherPels;
    private final FieldLayer field;
    private final Drops material;
    private final byte[] deflections;
    private final List<List<Segment>> geometry = new ArrayList<>();
    private int addedDrops;

    public LayerSlicer(Setup setup) {
        this.setup = setup;
        run = setup.run();
        Grid grid = setup.ditherGrid();
        pels = LayerPlan.rows(setup.design(), setup.grid());
        ditherPels = LayerPlan.rows(setup.design(), grid);
        field = new FieldLayer(grid, setup.design().materials().size(), this::sample);
        material = new Drops(grid.columns(), grid.rows());
        deflections = new byte[material.voxels().length];
    }

    /** The result is good until the next call. Quickest in rising order. */
    public Slices slice(int layer) {
        geometry.clear();
        for (int row = 0; row < material.rows(); row++) {
            geometry.add(segments(pels.runs(row, layer)));
        }
        field.moveTo(layer);
        material.clear();
        setup.ditherer().dither(field, material);
        Arrays.fill(deflections, (byte) 0);
        Slices slices = new Slices(layer, run, geometry, material, deflections);
        addedDrops = new Boundary(setup, slices).remedy(field);
        if (setup.settings().deflects()) {
            Deflection.trace(setup, slices);
        }
        for (int row = 0; row < material.rows(); row++) {
            for (Segment segment : geometry.get(row)) {
                joinCutEnds(segment, material.offset(row), material.voxels());
                joinCutEnds(segment, material.offset(row), deflections);
            }
        }
        return slices;
    }

    /** How many the last layer got to remedy a thin boundary. */
    int addedDrops() {
        return addedDrops;
    }

    private List<Segment> segments(Runs runs) {
        List<Segment> segments = new ArrayList<>();
        for (int index = 0; index < runs.count(); index++) {
            int from = runs.from(index);
            while (index + 1 < runs.count() && runs.from(index + 1) - runs.to(index) < run) {
                index++;
            }
            if (runs.to(index) - from >= run) {
                segments.add(new Segment(from, runs.to(index)));
            }
        }
        return segments;
    }

    private void sample(int row, int layer, Spans out) {
        Runs runs = pels.runs(row, layer);
        int index = 0;
        for (Segment segment : geometry.get(row)) {
            for (int from = segment.firstDrop(run); index < runs.count() && runs.to(index) <= segment.to(); index++) {
                int to = runs.to(index) == segment.to() ? segment.endDrop(run) : (runs.to(index) + run / 2) / run;
                if (runs.from(index) >= segment.from() && to > from) {
                    ditherPels.sample(runs.part(index), row, layer, from, to, out);
                    from = to;
                }
            }
        }
    }

    private void joinCutEnds(Segment segment, int rowStart, byte[] values) {
        if (segment.from() % run != 0) {
            int first = rowStart + segment.firstDrop(run);
            values[first] = values[first + 1];
        }
        if (segment.to() % run != 0) {
            int last = rowStart + segment.endDrop(run) - 1;
            values[last] = values[last - 1];
        }
    }
}
