package org.ombre.core;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;

/** The surroundings of a long operation: where progress and warnings go, and how many threads it has. Thread-safe. */
public final class Work {
    private final IProgressMonitor monitor;
    private final Consumer<Problem> problems;
    private final int threads;

    /** @param monitor gets one {@code beginTask} for each stage of the operation, and is asked about cancelling */
    public Work(IProgressMonitor monitor, Consumer<Problem> problems, int threads) {
        this.monitor = monitor;
        this.problems = problems;
        this.threads = Math.max(1, threads);
    }

    /** On all cores. */
    public Work(IProgressMonitor monitor, Consumer<Problem> problems) {
        this(monitor, problems, Runtime.getRuntime().availableProcessors());
    }

    /** Shows no progress and drops warnings. */
    public static Work silent() {
        return new Work(new NullProgressMonitor(), problem -> {});
    }

    /** The same progress and threads, with problems sent elsewhere. */
    public Work reportingTo(Consumer<Problem> receiver) {
        return new Work(monitor, receiver, threads);
    }

    /** The same, and deaf to cancelling: for steps that must all be taken once the first has been. */
    public Work uncancellable() {
        IProgressMonitor deaf = new ProgressMonitorWrapper(monitor) {
            @Override
            public boolean isCanceled() {
                return false;
            }
        };
        return new Work(deaf, problems, threads);
    }

    public int threads() {
        return threads;
    }

    public void warn(String message) {
        report(Problem.warning(message));
    }

    public void report(Problem problem) {
        synchronized (monitor) {
            problems.accept(problem);
        }
    }

    /** Starts a stage, which ends the one before. */
    public void begin(String stage, int steps) {
        checkCancelled();
        synchronized (monitor) {
            monitor.beginTask(stage, steps);
        }
    }

    /** Counts one step of the stage as done, and checks for cancelling. */
    public void step() {
        synchronized (monitor) {
            monitor.worked(1);
        }
        checkCancelled();
    }

    /** @throws OperationCanceledException if the user has cancelled */
    public void checkCancelled() {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
