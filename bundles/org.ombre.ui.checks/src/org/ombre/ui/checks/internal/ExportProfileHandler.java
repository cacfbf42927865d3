package org.ombre.ui.checks.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.InputException;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.MachineProfile;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;

/** Saves the current job as a machine profile. */
public final class ExportProfileHandler extends DesignHandler {
    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        JobSetup setup = session.job()
                .map(JobSetup::of)
                .orElseThrow(() -> new InputException("the design has no job; add one first"));
        FileChoices.save(
                        shell,
                        session,
                        "Export Machine Profile",
                        setup.machine().id() + ".json")
                .ifPresent(
                        file -> MachineProfile.of(FilePaths.stem(file), setup).write(file));
    }
}
