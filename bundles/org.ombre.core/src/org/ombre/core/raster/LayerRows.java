package org.ombre.core.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;

/**
 * A {@link LayerPlan} on a grid: which voxel centres each part prints, and their fractions. Copies that lie whole voxels
 * apart are cut and sampled once. One for each thread, and quickest when layers come in rising order.
 *
 * @since 1.2
 */
public final class LayerRows implements FieldLayer.Source {
    private final List<GradedPart> parts;
    private final Grid grid;
    private final Copies copies;
    private final RowRuns.Member[] places;
    private final RowRuns runs;
    /** By model, for those with copies. */
    private final @Nullable SharedSampler[] shared;

    private final boolean[] hasCopies;
    private final @Nullable RowSampler[] own;

    LayerRows(List<GradedPart> parts, Grid grid) {
        this.parts = parts;
        this.grid = grid;
        copies = new Copies(parts).onGrid(grid);
        places = new RowRuns.Member[parts.size()];
        Arrays.setAll(
                places,
                part -> new RowRuns.Member(part, (int) Math.round(copies.dx(part) / grid.pitchX()), (int)
                        Math.round(copies.dy(part) / grid.pitchY())));
        hasCopies = new boolean[parts.size()];
        List<RowRuns.Family> families = new ArrayList<>();
        for (int[] family : copies.families()) {
            hasCopies[family[0]] = family.length > 1;
            families.add(new RowRuns.Family(
                    parts.get(family[0]).shape(),
                    Arrays.stream(family).mapToObj(part -> places[part]).toList()));
        }
        runs = new RowRuns(families, grid);
        shared = new @Nullable SharedSampler[parts.size()];
        own = new @Nullable RowSampler[parts.size()];
    }

    /** The result is good until the next call of this or of {@link #row}. */
    public Runs runs(int row, int layer) {
        return runs.runs(row, layer);
    }

    @Override
    public void row(int row, int layer, Spans out) {
        Runs printed = runs(row, layer);
        for (int run = 0; run < printed.count(); run++) {
            sample(printed.part(run), row, layer, printed.from(run), printed.to(run), out);
        }
    }

    /** Appends a part's fractions from one column up to another, whether the part is printed there or not. */
    public void sample(int part, int row, int layer, int from, int to, Spans out) {
        int model = copies.model(part);
        int shift = places[part].columns();
        int modelRow = row - places[part].rows();
        if (hasCopies[model]
                && modelRow >= 0
                && modelRow < grid.rows()
                && from >= shift
                && to - shift <= grid.columns()) {
            shared(model).sample(modelRow, layer, from - shift, to - shift, shift, out);
        } else {
            own(part).sample(row, layer, from, to, out);
        }
    }

    private SharedSampler shared(int model) {
        SharedSampler sampler = shared[model];
        if (sampler == null) {
            sampler = new SharedSampler(parts.get(model).field(), grid);
            shared[model] = sampler;
        }
        return sampler;
    }

    private RowSampler own(int part) {
        RowSampler sampler = own[part];
        if (sampler == null) {
            sampler = parts.get(part).field().rows(grid);
            own[part] = sampler;
        }
        return sampler;
    }
}
