package org.ombre.ui.internal.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.InputException;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.Builds;
import org.ombre.core.job.JobReport;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.WorkspaceFiles;

/** Joins ranges of layers that were built apart into one job. */
public final class MergeHandler extends AbstractHandler {
    private static final String TITLE = "Merge Ranges of Layers";

    @Override
    public Object execute(ExecutionEvent event) {
        MergeDialog dialog = new MergeDialog(Windows.current().getShell());
        if (dialog.open() == Dialog.OK) {
            long started = System.nanoTime();
            Tasks.start(
                    TITLE,
                    work -> {
                        JobReport report = Builds.merge(rangesIn(dialog.ranges, dialog.output), dialog.output, work);
                        WorkspaceFiles.show(dialog.output);
                        return report;
                    },
                    report -> new BuildSummary(
                                    Windows.current().getShell(),
                                    report,
                                    dialog.output,
                                    (System.nanoTime() - started) / 1e9,
                                    0)
                            .open());
        }
        return null;
    }

    private static List<Path> rangesIn(Path parent, Path output) {
        try (Stream<Path> entries = Files.list(parent)) {
            List<Path> ranges = entries.filter(entry -> !entry.equals(output) && JobReport.isIn(entry))
                    .sorted()
                    .toList();
            if (ranges.isEmpty()) {
                throw new InputException(parent + ": none of its folders holds a " + JobReport.FILE_NAME);
            }
            return ranges;
        } catch (IOException e) {
            throw FileErrors.reading(parent, e);
        }
    }

    private static final class MergeDialog extends Dialog {
        private final Path home = WorkspaceFiles.root();
        private Path ranges = home.resolve("ranges");
        private Path output = home.resolve("merged");
        private Form form;

        MergeDialog(Shell parent) {
            super(parent);
        }

        @Override
        protected Control createDialogArea(Composite parent) {
            getShell().setText(TITLE);
            Composite area = (Composite) super.createDialogArea(parent);
            form = new Form(area);
            ((GridData) form.body().getLayoutData()).widthHint = 520;
            form.note("Put the folder of each range into one folder. The ranges stay as they are.");
            folder("Ranges in", () -> ranges, chosen -> ranges = chosen);
            folder("Output folder", () -> output, chosen -> output = chosen);
            return area;
        }

        private void folder(String label, Supplier<Path> value, Consumer<Path> change) {
            form.browse(
                    label,
                    () -> value.get().toString(),
                    text -> change.accept(FilePaths.resolve(home, text.strip())),
                    shell -> Optional.ofNullable(new DirectoryDialog(shell).open()));
        }

        @Override
        protected void okPressed() {
            Form.commitTyping();
            if (form.isValid()) {
                super.okPressed();
            }
        }
    }
}
