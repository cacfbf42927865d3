package org.ombre.ui.checks.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.io.FilePaths;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;

/** File dialogs that start beside the design. */
final class FileChoices {
    private FileChoices() {}

    static Optional<Path> open(Shell shell, DesignSession session, String title, String extension) {
        return Optional.ofNullable(
                        dialog(shell, SWT.OPEN, session, title, extension).open())
                .map(Path::of);
    }

    /** @param name the suggestion, whose extension the result must have */
    static Optional<Path> save(Shell shell, DesignSession session, String title, String name) {
        String extension = FilePaths.extension(Path.of(name));
        FileDialog dialog = dialog(shell, SWT.SAVE, session, title, extension);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        if (chosen.isPresent() && !FilePaths.extension(chosen.get()).equals(extension)) {
            Tasks.showFailure(title, new InputException(chosen.get() + ": the name must end in ." + extension));
            return Optional.empty();
        }
        return chosen;
    }

    private static FileDialog dialog(Shell shell, int style, DesignSession session, String title, String extension) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterPath(DesignFiles.folder(session.design()).toString());
        dialog.setFilterExtensions(new String[] {"*." + extension});
        return dialog;
    }
}
