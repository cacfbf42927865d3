package org.ombre.ui.representations.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Exporter;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.FilePaths;
import org.ombre.ui.DesignSession;
import org.ombre.ui.forms.Form;

/** The format, its settings and the file. */
final class ExportDialog extends ChoiceDialog<Exporter> {
    private static final String USUAL = "vtu";

    private final Path folder;
    private String name;

    ExportDialog(Shell parent, DesignSession session) {
        super(
                parent,
                "Export",
                "Format",
                ExtensionPoint.EXPORTERS.all().stream()
                        .sorted(Comparator.comparing(each -> !each.id().equals(USUAL)))
                        .toList(),
                DesignFiles.folder(session.design()),
                exporter -> Map.of());
        folder = DesignFiles.folder(session.design());
        name = FilePaths.stem(session.file());
    }

    Path file() {
        return FilePaths.resolve(folder, fullName());
    }

    @Override
    void addRows(Form rows) {
        rows.browse("File", this::fullName, this::rename, shell -> {
                    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
                    dialog.setFilterPath(folder.toString());
                    dialog.setFileName(String.valueOf(file().getFileName()));
                    return Optional.ofNullable(dialog.open());
                })
                .help("Relative to the design.");
    }

    @Override
    boolean confirm() {
        return !Files.exists(file())
                || MessageDialog.openConfirm(getShell(), "Export", file() + " exists. Replace it?");
    }

    /** The extension follows the format. */
    private String fullName() {
        return name
                + chosen().extensions().stream()
                        .findFirst()
                        .map(extension -> "." + extension)
                        .orElse("");
    }

    private void rename(String text) {
        if (text.isBlank()) {
            throw new InputException("give the file a name");
        }
        String extension = FilePaths.extension(FilePaths.resolve(folder, text));
        boolean isKnown = ExtensionPoint.EXPORTERS.all().stream()
                .anyMatch(each -> each.extensions().contains(extension));
        name = isKnown ? text.substring(0, text.lastIndexOf('.')) : text;
    }
}
