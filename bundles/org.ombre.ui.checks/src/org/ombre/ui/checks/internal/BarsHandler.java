package org.ombre.ui.checks.internal;

import java.nio.file.Path;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.calibration.TestBars;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designs;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.FilePaths;
import org.ombre.model.Job;
import org.ombre.ui.DesignEditors;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;

/** Makes test bars of the design's materials for its current job, and opens them. */
public final class BarsHandler extends DesignHandler {
    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        BarsDialog dialog = new BarsDialog(shell, session);
        if (dialog.open() == Window.OK) {
            DesignEditors.open(dialog.file());
        }
    }

    private static final class BarsDialog extends Dialog {
        private final DesignSession session;
        private final Vector3d size = new Vector3d(30, 8, 4);
        private String name;
        private int steps = 5;
        private Form form;

        BarsDialog(Shell parent, DesignSession session) {
            super(parent);
            this.session = session;
            name = FilePaths.stem(session.file()) + "-bars.fgm";
        }

        Path file() {
            return FilePaths.resolve(
                    DesignFiles.folder(session.design()), name.endsWith(".fgm") ? name : name + ".fgm");
        }

        @Override
        protected Control createDialogArea(Composite parent) {
            getShell().setText("New Test Bars");
            Composite area = (Composite) super.createDialogArea(parent);
            form = new Form(area);
            ((GridData) form.body().getLayoutData()).widthHint = 480;
            form.note(
                    "Each material is stepped against the last. Build the bars, enter what they hold in the CSV table beside them, "
                            + "and choose that table as the Calibration of later jobs.");
            form.text("File", "", () -> name, text -> name = text.strip());
            form.number("Steps", "", () -> steps, count -> steps = (int) count);
            for (int axis = 0; axis < 3; axis++) {
                int along = axis;
                form.number(
                        "Bar size in " + "xyz".charAt(axis),
                        "mm",
                        () -> size.get(along),
                        length -> size.setComponent(along, length));
            }
            return area;
        }

        @Override
        protected void okPressed() {
            Form.commitTyping();
            try {
                if (form.isValid()) {
                    Job job = session.job().orElseGet(() -> Designs.newJob(ExtensionPoint.MACHINES.preferred()));
                    new TestBars(session.design().getMaterials(), steps, size).write(file(), job);
                    super.okPressed();
                }
            } catch (InputException e) {
                Tasks.showFailure("New Test Bars", e);
            }
        }
    }
}
