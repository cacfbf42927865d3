package org.ombre.ui;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.ui.PlatformUI;
import org.ombre.core.Problem;
import org.ombre.core.RuleException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.model.Design;
import org.ombre.ui.internal.Labels;

/** Runs what the user has asked for in the background, with progress and a way to cancel. */
public final class Tasks {
    /** The family of all jobs started here and by {@link LatestTask}. Put your own in it so that tests wait for them. */
    public static final Object FAMILY = new Object();

    private Tasks() {}

    /** Runs off the UI thread, so it must not touch the live model. */
    public interface Body<T> {
        T run(Work work) throws IOException;
    }

    /** Runs off the UI thread, on an evaluated snapshot. */
    public interface DesignBody<T> {
        T run(GradedDesign design, Work work) throws IOException;
    }

    /**
     * Shows a failure in a dialog, and drops warnings.
     *
     * @param done runs on the UI thread, unless the task fails or is cancelled
     */
    public static <T> Job start(String name, Body<T> body, Consumer<T> done) {
        return start(name, body, done, failure -> showFailure(name, failure), problem -> {});
    }

    /**
     * Runs on the design as it is now. Warnings and broken rules become the session's problems from the source {@code
     * name}, and a failure is also shown in a dialog.
     *
     * @param done runs on the UI thread, unless the task fails or is cancelled
     */
    public static <T> Job start(String name, DesignSession session, DesignBody<T> body, Consumer<T> done) {
        return start(name, session, body, done, failure -> showFailure(name, failure));
    }

    /** @param failed takes the place of the dialog; it gets an {@link InputException} or a {@link RuleException} */
    public static <T> Job start(
            String name,
            DesignSession session,
            DesignBody<T> body,
            Consumer<T> done,
            Consumer<RuntimeException> failed) {
        Design snapshot = session.snapshot();
        List<Problem> found = new ArrayList<>();
        // The session reports the warnings of the evaluation itself.
        Body<T> whole = work -> body.run(GradedDesign.of(snapshot, work.reportingTo(problem -> {})), work);
        Consumer<T> succeeded = result -> {
            session.setProblems(name, found);
            done.accept(result);
        };
        Consumer<RuntimeException> stopped = failure -> {
            if (failure instanceof RuleException broken) {
                found.addAll(broken.problems());
            }
            session.setProblems(name, found);
            failed.accept(failure);
        };
        return start(name, whole, succeeded, stopped, found::add);
    }

    /** Tells the user of an {@link InputException} or a {@link RuleException}. */
    public static void showFailure(String title, RuntimeException failure) {
        ErrorDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                null,
                Status.error(Labels.literal(
                        failure.getMessage().lines().map(Labels::sentence).collect(Collectors.joining("\n")))));
    }

    private static <T> Job start(
            String name,
            Body<T> body,
            Consumer<T> done,
            Consumer<RuntimeException> failed,
            Consumer<Problem> problems) {
        Job job = new TaskJob(name, monitor -> Outcome.of(body, new Work(monitor, problems), done, failed));
        job.setUser(true);
        job.schedule();
        return job;
    }
}
