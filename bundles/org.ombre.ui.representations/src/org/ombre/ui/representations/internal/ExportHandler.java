package org.ombre.ui.representations.internal;

import java.nio.file.Path;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Exporter;
import org.ombre.core.design.Exports;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.Settings;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;

/** File &gt; Export, for every installed exporter. */
public final class ExportHandler extends DesignHandler {
    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        ExportDialog dialog = new ExportDialog(shell, session);
        if (dialog.open() != Window.OK) {
            return;
        }
        Contribution<Exporter> exporter = dialog.chosen();
        Settings settings = exporter.settings(dialog.values(), DesignFiles.folder(session.design()));
        Path file = dialog.file();
        Tasks.start(
                "Export",
                session,
                (design, work) -> Exports.write(design, exporter, settings, file, work),
                figures -> Reports.show(shell, "Exported", "Wrote " + file + "\n\n" + Reports.lines(figures)));
    }
}
