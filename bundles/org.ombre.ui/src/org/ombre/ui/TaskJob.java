package org.ombre.ui;

import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.ui.internal.Windows;

/** Computes in the background, and then runs what the computation returns on the UI thread. */
final class TaskJob extends Job {
    private final Function<IProgressMonitor, Runnable> computation;

    TaskJob(String name, Function<IProgressMonitor, Runnable> computation) {
        super(name);
        this.computation = computation;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        try {
            Windows.later(computation.apply(IProgressMonitor.nullSafe(monitor)));
            return Status.OK_STATUS;
        } catch (OperationCanceledException e) {
            return Status.CANCEL_STATUS;
        }
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == Tasks.FAMILY;
    }
}
