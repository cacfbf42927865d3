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
    private int next;

    Sequencer(int first, int window, Parallel.Receiver<T> receiver, AtomicReference<@Nullable Throwable> failure) {
        this.next = first;
        this.window = window;
        this.receiver = receiver;
        this.failure = failure;
    }

    synchronized void offer(int index, T result) throws IOException {
        waiting.put(index, result);
        while (waiting.containsKey(next)) {
            receiver.accept(next, waiting.remove(next));
            next++;
        }
        notifyAll();
        while (index - next > window && failure.get() == null) {
            try {
                wait(FAILURE_POLL_MILLIS);
            } catch (InterruptedException e) {
                throw new OperationCanceledException();
            }
        }
    }
}
