package org.ombre.core.raster;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.Lazy;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.nurbs.Section;

/**
 * One shape's sections at fixed heights: exact where the shape has a {@link CurveSource} or its geometry knows its curves, and else the straight segments of
 * its polygons. They are cut on demand, in batches that do not depend on which are asked for. Thread-safe.
 *
 * @since 1.2
 */
public final class CurveSections {
    /** Enough to repay starting a CAD kernel, and few enough to wait for. */
    private static final int BATCH = 16;

    private final Shape shape;
    private final double[] heights;
    private final Optional<CurveSource> source;
    private final boolean isExact;
    private final Work work;
    private final Map<Integer, SoftReference<Lazy<List<Optional<Section>>>>> batches = new HashMap<>();

    /** @param isExact false takes the polygons whatever the shape has */
    public CurveSections(Shape shape, double[] heights, boolean isExact, Work work) {
        this.shape = shape;
        this.heights = heights.clone();
        this.work = work;
        source = isExact ? shape.extra(CurveSource.class) : Optional.empty();
        this.isExact = isExact;
    }

    /** Whether a shape has exact sections at all. */
    public static boolean areExact(Shape shape) {
        return shape.extra(CurveSource.class).isPresent()
                || shape.geometry().curves(shape.bounds().centre(2)).isPresent();
    }

    /** The rising heights between which a shape has one section each, if it is a stack of sections; else none. */
    public static double[] levels(Shape shape) {
        return shape.extra(CurveSource.class)
                .map(source -> source.levels(shape))
                .orElse(new double[0]);
    }

    /** Cuts sections {@code from} to {@code to} (exclusive) on all threads, with progress, and warns of any that fail. */
    public void prepare(int from, int to) throws IOException {
        int first = Math.max(0, from);
        int end = Math.min(heights.length, to);
        if (source.isEmpty() || end <= first) {
            return;
        }
        int endBatch = (end - 1) / BATCH + 1;
        work.begin("Cutting sections", endBatch - first / BATCH);
        // Batches are slow and uneven, so threads take them one by one.
        AtomicInteger next = new AtomicInteger(first / BATCH);
        Parallel.forEach(first / BATCH, endBatch, work, () -> turn -> batch(next.getAndIncrement()));
        int[] failed = IntStream.range(first, end)
                .filter(index -> exact(index).isEmpty())
                .toArray();
        if (failed.length > 0) {
            work.warn(shape.origin() + ": " + failed.length + " of " + (end - first)
                    + " sections cannot be cut exactly and come from the triangles, the first at z = "
                    + Numbers.rounded(heights[failed[0]], 6));
        }
    }

    public Optional<Section> exact(int index) {
        if (source.isPresent()) {
            return batch(index / BATCH).get(index % BATCH);
        }
        return isExact ? shape.geometry().curves(heights[index]) : Optional.empty();
    }

    public Section at(int index) {
        return exact(index).orElseGet(() -> straight(index));
    }

    /** The edges of the polygons. */
    Section straight(int index) {
        return Section.of(shape.section(heights[index]), heights[index]);
    }

    private List<Optional<Section>> batch(int number) {
        Lazy<List<Optional<Section>>> batch;
        synchronized (batches) {
            batch = batches.containsKey(number) ? batches.get(number).get() : null;
            if (batch == null) {
                batch = new Lazy<>(() -> cut(number * BATCH));
                batches.put(number, new SoftReference<>(batch));
            }
        }
        return batch.get();
    }

    private List<Optional<Section>> cut(int first) {
        try {
            return source.orElseThrow()
                    .cut(shape, Arrays.copyOfRange(heights, first, Math.min(heights.length, first + BATCH)), work);
        } catch (IOException e) {
            throw FileErrors.reading(shape.file(), e);
        } catch (InputException e) {
            throw e.in(shape.file().toString());
        }
    }
}
