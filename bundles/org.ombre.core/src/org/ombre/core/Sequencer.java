package org.ombre.core;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;

/** Puts results from several threads back in order, and holds up a thread that runs too far ahead. */
final class Sequencer<T> {
    private static final long FAILURE_POLL_MILLIS = 50;

    private final Map<Integer, T> waiting = new HashMap<>();
    private final int window;
    private final Parallel.Receiver<T> receiver;
    private final AtomicReference<@Nullable Throwable> failure;
    private volatile int next;

    Sequencer(int first, int window, Parallel.Receiver<T> receiver, AtomicReference<@Nullable Throwable> failure) {
        this.next = first;
        this.window = window;
        this.receiver = receiver;
        this.failure = failure;
    }

    /** The thread whose result is next hands on all that is ready, while the others go back to their work. */
    void offer(int index, T result) throws IOException {
        if (enqueue(index, result)) {
            do {
                receiver.accept(next, take());
            } while (advance());
        }
        awaitRoom(index);
    }

    private synchronized boolean enqueue(int index, T result) {
        waiting.put(index, result);
        return index == next;
    }

    private synchronized T take() {
        return waiting.remove(next);
    }

    private synchronized boolean advance() {
        next++;
        notifyAll();
        return waiting.containsKey(next);
    }

    private synchronized void awaitRoom(int index) {
        while (index - next > window && failure.get() == null) {
            try {
                wait(FAILURE_POLL_MILLIS);
            } catch (InterruptedException e) {
                throw new OperationCanceledException();
            }
        }
    }
}
