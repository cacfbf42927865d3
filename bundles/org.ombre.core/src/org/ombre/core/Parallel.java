package org.ombre.core;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;

/** Spreads numbered tasks, such as layers, over threads. Each task counts as a step of the {@link Work}'s stage. */
public final class Parallel {
    /** Neighbouring layers share samples of the field, so a thread takes this many in a row. */
    private static final int MAX_RUN = 64;

    private Parallel() {}

    /** One thread's worker, which may keep buffers between tasks. */
    public interface Task {
        void run(int index) throws IOException;
    }

    /** One thread's worker for {@link #inOrder}. */
    public interface Producer<T> {
        T produce(int index) throws IOException;
    }

    /** Takes results one at a time, in order. */
    public interface Receiver<T> {
        void accept(int index, T result) throws IOException;
    }

    /** Runs tasks {@code from} to {@code to} (exclusive). The first failure stops all threads and is thrown here. */
    public static void forEach(int from, int to, Work work, Supplier<Task> workers) throws IOException {
        run(from, to, work, workers, new AtomicReference<>());
    }

    /** Like {@link #forEach}, and hands on the results in order. Only a few runs of results are held at a time. */
    public static <T> void inOrder(int from, int to, Work work, Supplier<Producer<T>> workers, Receiver<T> receiver)
            throws IOException {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Sequencer<T> sequencer = new Sequencer<>(from, 2 * MAX_RUN * work.threads(), receiver, failure);
        Supplier<Task> tasks = () -> {
            Producer<T> producer = workers.get();
            return index -> sequencer.offer(index, producer.produce(index));
        };
        run(from, to, work, tasks, failure);
    }

    private static void run(
            int from, int to, Work work, Supplier<Task> workers, AtomicReference<@Nullable Throwable> failure)
            throws IOException {
        int threads = Math.max(1, Math.min(work.threads(), to - from));
        IntUnaryOperator endOfRun = start -> endOfRun(start, to, threads);
        AtomicInteger next = new AtomicInteger(from);
        Runnable loop = () -> {
            try {
                Task task = workers.get();
                for (int start = next.getAndUpdate(endOfRun);
                        start < to && failure.get() == null;
                        start = next.getAndUpdate(endOfRun)) {
                    for (int i = start, end = endOfRun.applyAsInt(start); i < end && failure.get() == null; i++) {
                        task.run(i);
                        work.step();
                    }
                }
            } catch (IOException | RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            Thread helper = new Thread(loop, "Ombre worker " + i);
            helper.start();
            helpers.add(helper);
        }
        loop.run();
        helpers.forEach(helper -> join(helper, failure));
        rethrow(failure.get());
    }

    /** Runs shorten towards the end, so that the threads finish together. They end on multiples of their length. */
    private static int endOfRun(int start, int to, int threads) {
        int run =
                Integer.highestOneBit(Math.max(1, Math.min(MAX_RUN, (to - start) / (threads == 1 ? 1 : threads + 1))));
        return Math.min(to, (Math.floorDiv(start, run) + 1) * run);
    }

    /** Waits even when interrupted, since the caller may clean up what the thread still writes. */
    private static void join(Thread helper, AtomicReference<@Nullable Throwable> failure) {
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                failure.compareAndSet(null, new OperationCanceledException());
            }
        }
    }

    private static void rethrow(@Nullable Throwable failure) throws IOException {
        if (failure instanceof IOException io) {
            throw io;
        }
        if (failure instanceof RuntimeException runtime) {
            throw runtime;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
