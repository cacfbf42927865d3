package org.ombre.ui.checks.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.edit.JobEdits;
import org.ombre.core.job.MachineProfile;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;

/** Adds a job from a shop's machine profile, and makes it the current one. */
public final class ImportProfileHandler extends DesignHandler {
    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        FileChoices.open(shell, session, "Import Machine Profile", "json")
                .ifPresent(file -> session.apply(JobEdits.add(session.design(), MachineProfile.read(file))));
    }
}
