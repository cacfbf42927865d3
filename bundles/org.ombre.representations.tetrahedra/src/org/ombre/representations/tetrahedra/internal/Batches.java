package org.ombre.representations.tetrahedra.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.ombre.core.Parallel;
import org.ombre.core.Work;

/** Spreads many small tasks over the threads, without counting them as progress. */
final class Batches {
    private static final int SIZE = 256;

    private Batches() {}

    /** @param workers makes one worker for each thread, which gets the indices from {@code from} to {@code to} */
    static void run(int from, int to, Work work, Supplier<IntConsumer> workers) {
        Work uncounted = new Work(new NullProgressMonitor(), work::report, work.threads());
        try {
            Parallel.forEach(0, (to - from + SIZE - 1) / SIZE, uncounted, () -> {
                IntConsumer worker = workers.get();
                return batch -> {
                    work.checkCancelled();
                    for (int index = from + batch * SIZE; index < Math.min(to, from + (batch + 1) * SIZE); index++) {
                        worker.accept(index);
                    }
                };
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The indices by rising key; equal keys keep their order. */
    static int[] sorted(IntStream indices, IntToDoubleFunction key) {
        return indices.mapToLong(index -> (long) ordered((float) key.applyAsDouble(index)) << Integer.SIZE | index)
                .sorted()
                .mapToInt(packed -> (int) packed)
                .toArray();
    }

    private static int ordered(float value) {
        int bits = Float.floatToIntBits(value);
        return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
    }
}
