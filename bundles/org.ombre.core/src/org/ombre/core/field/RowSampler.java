package org.ombre.core.field;

/** Reads a field along the rows of one {@link Grid}. Not thread-safe, and quickest when layers come in rising order. */
public interface RowSampler {
    /**
     * Appends spans that cover columns {@code from} to {@code to} (exclusive) without a gap. The result must not depend
     * on earlier calls.
     */
    void sample(int row, int layer, int from, int to, Spans out);
}
