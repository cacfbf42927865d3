package org.ombre.core.internal;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The work that this thread is doing a task for. A field outlives any one operation and so cannot hold a {@code Work}, yet
 * one layer of it can take long enough that cancelling must be noticed within the layer.
 */
public final class CurrentWork {
    private static final ThreadLocal<@Nullable Runnable> CHECK = new ThreadLocal<>();

    private CurrentWork() {}

    /** @param cancelCheck throws if the work is cancelled */
    public static void run(Runnable cancelCheck, Runnable tasks) {
        Runnable outer = CHECK.get();
        CHECK.set(cancelCheck);
        try {
            tasks.run();
        } finally {
            CHECK.set(outer);
        }
    }

    /** Throws if the work is cancelled. Outside {@link #run} it does nothing. */
    public static void checkCancelled() {
        Runnable check = CHECK.get();
        if (check != null) {
            check.run();
        }
    }
}
