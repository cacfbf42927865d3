package org.ombre.ui;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.Work;

/**
 * Background work of which only the newest request matters, such as a picture. A request cancels the one before, whose
 * result is then never delivered. One runs at a time. Call it on the UI thread.
 */
public final class LatestTask {
    private final TaskJob job;
    private final AtomicReference<@Nullable Request<?>> waiting = new AtomicReference<>();
    private volatile @Nullable Request<?> newest;

    public LatestTask(String name) {
        job = new TaskJob(name, monitor -> {
            Request<?> request = waiting.getAndSet(null);
            return request == null ? () -> {} : compute(request, monitor);
        });
        job.setSystem(true);
        job.setPriority(TaskJob.INTERACTIVE);
    }

    private record Request<T>(Tasks.Body<T> body, Consumer<T> done, Consumer<RuntimeException> failed) {}

    /**
     * @param done runs on the UI thread
     * @param failed runs there instead, with an {@link InputException} or a {@link RuleException}
     */
    public <T> void submit(Tasks.Body<T> body, Consumer<T> done, Consumer<RuntimeException> failed) {
        Request<T> request = new Request<>(body, done, failed);
        newest = request;
        waiting.set(request);
        job.schedule();
    }

    /** Call it when the receiver of results is disposed. */
    public void cancel() {
        newest = null;
        waiting.set(null);
    }

    private <T> Runnable compute(Request<T> request, IProgressMonitor monitor) {
        IProgressMonitor untilStale = new ProgressMonitorWrapper(monitor) {
            @Override
            public boolean isCanceled() {
                return newest != request || super.isCanceled();
            }
        };
        Runnable report = Outcome.of(request.body, new Work(untilStale, problem -> {}), request.done, request.failed);
        return () -> {
            if (newest == request) {
                report.run();
            }
        };
    }
}
