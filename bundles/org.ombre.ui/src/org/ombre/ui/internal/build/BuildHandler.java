package org.ombre.ui.internal.build;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.job.BuildOptions;
import org.ombre.core.job.Builds;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.JobSetup;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.WorkspaceFiles;

/** Asks for the machine and its settings, builds in the background and shows what was made. */
public final class BuildHandler extends DesignHandler {
    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        BuildDialog dialog = new BuildDialog(shell, session);
        if (dialog.open() != Window.OK) {
            return;
        }
        JobSetup setup = JobSetup.of(dialog.storeJob());
        BuildOptions options = dialog.options();
        long started = System.nanoTime();

        Tasks.start(
                "Build",
                session,
                (design, work) -> {
                    JobReport report = Builds.run(design, setup, options, work);
                    WorkspaceFiles.show(options.folder());
                    return report;
                },
                report -> {
                    long warnings = session.problems().stream()
                            .filter(problem -> !problem.isError())
                            .count();
                    new BuildSummary(
                                    Windows.current().getShell(),
                                    report,
                                    options.folder(),
                                    (System.nanoTime() - started) / 1e9,
                                    warnings)
                            .open();
                });
    }
}
