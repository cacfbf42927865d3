package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.Parallel;
import org.ombre.core.Work;

class ParallelTest {
    @ParameterizedTest
    @CsvSource({"0, 0, 2", "0, 1, 8", "5, 70, 3", "0, 741, 2", "63, 1000, 16"})
    void everyTaskRunsOnceAndResultsArriveInOrder(int from, int to, int threads) throws IOException {
        AtomicIntegerArray runs = new AtomicIntegerArray(to);
        List<Integer> received = new ArrayList<>();
        Parallel.<Integer>inOrder(
                from,
                to,
                new Work(new NullProgressMonitor(), problem -> {}, threads),
                () -> index -> {
                    runs.incrementAndGet(index);
                    return index;
                },
                (index, result) -> received.add(result));
        assertEquals(IntStream.range(from, to).boxed().toList(), received);
        assertTrue(IntStream.range(from, to).allMatch(index -> runs.get(index) == 1));
    }

    @Test
    void anIdleThreadTakesOverWhatASlowOneHasNotBegun() throws IOException {
        int count = 20;
        CountDownLatch others = new CountDownLatch(count - 1);
        Parallel.forEach(0, count, new Work(new NullProgressMonitor(), problem -> {}, 2), () -> index -> {
            if (index > 0) {
                others.countDown();
            } else {
                assertDoesNotThrow(() -> others.await(1, TimeUnit.MINUTES));
                assertEquals(0, others.getCount());
            }
        });
    }
}
