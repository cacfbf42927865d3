package org.ombre.core.raster;

import java.util.Arrays;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Spans;

/** Samples a model for all its copies. It keeps the stretches of one layer, so each is sampled once. Not thread-safe. */
final class SharedSampler {
    /** The ints of a stretch: its columns, its spans in {@code kept}, and the stretch before it in its row. */
    private static final int FROM = 0;

    private static final int TO = 1;
    private static final int FIRST_SPAN = 2;
    private static final int END_SPAN = 3;
    private static final int BEFORE = 4;
    private static final int SIZE = 5;
    private static final int NONE = -1;

    private final RowSampler sampler;
    private final Spans sampled;
    private final Spans kept;
    /** For each row, where its latest stretch starts in {@code stretches}. */
    private final int[] latest;

    private int[] stretches = new int[64 * SIZE];
    private int used;
    private int currentLayer = Integer.MIN_VALUE;

    SharedSampler(Field field, Grid grid) {
        sampler = field.rows(grid);
        sampled = new Spans(field.materialCount());
        kept = new Spans(field.materialCount());
        latest = new int[grid.rows()];
    }

    /** Appends the spans of a stretch of the model, moved by so many columns. */
    void sample(int row, int layer, int from, int to, int shift, Spans out) {
        if (layer != currentLayer) {
            currentLayer = layer;
            Arrays.fill(latest, NONE);
            kept.clear();
            used = 0;
        }
        int at = latest[row];
        while (at != NONE && (stretches[at + FROM] != from || stretches[at + TO] != to)) {
            at = stretches[at + BEFORE];
        }
        if (at == NONE) {
            at = keep(row, from, to);
        }
        append(kept, stretches[at + FIRST_SPAN], stretches[at + END_SPAN], shift, out);
    }

    /** Sampled apart from the rest, since a sampler may join its first span to the one before. */
    private int keep(int row, int from, int to) {
        sampled.clear();
        sampler.sample(row, currentLayer, from, to, sampled);
        if (used == stretches.length) {
            stretches = Arrays.copyOf(stretches, 2 * used);
        }
        int at = used;
        stretches[at + FROM] = from;
        stretches[at + TO] = to;
        stretches[at + FIRST_SPAN] = kept.count();
        append(sampled, 0, sampled.count(), 0, kept);
        stretches[at + END_SPAN] = kept.count();
        stretches[at + BEFORE] = latest[row];
        latest[row] = at;
        used += SIZE;
        return at;
    }

    private static void append(Spans source, int first, int end, int shift, Spans out) {
        for (int span = first; span < end; span++) {
            int added = out.add(source.from(span) + shift, source.to(span) + shift);
            for (int channel = 0; channel < source.channels(); channel++) {
                out.set(added, channel, source.value(span, channel), source.slope(span, channel));
            }
        }
    }
}
