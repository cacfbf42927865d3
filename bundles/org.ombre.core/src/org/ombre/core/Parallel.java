package org.ombre.core;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.internal.CurrentWork;

/** Spreads numbered tasks, such as layers, over threads. Each task counts as a step of the {@link Work}'s stage. */
public final class Parallel {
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
        Sequencer<T> sequencer = new Sequencer<>(from, 2 * TaskShares.RUN * work.threads(), receiver, failure);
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
        TaskShares shares = new TaskShares(from, to, threads);
        IntConsumer loop = thread -> {
            try {
                Task task = workers.get();
                for (OptionalInt next = shares.next(thread);
                        next.isPresent() && failure.get() == null;
                        next = shares.next(thread)) {
                    task.run(next.getAsInt());
                    work.step();
                }
            } catch (IOException | RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            int thread = i;
            Thread helper = new Thread(
                    () -> CurrentWork.run(work::checkCancelled, () -> loop.accept(thread)), "Ombre worker " + i);
            helper.start();
            helpers.add(helper);
        }
        CurrentWork.run(work::checkCancelled, () -> loop.accept(0));
        helpers.forEach(helper -> join(helper, failure));
        rethrow(failure.get());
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
