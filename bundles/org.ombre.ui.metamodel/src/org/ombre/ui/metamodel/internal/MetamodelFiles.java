package org.ombre.ui.metamodel.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.ombre.core.InputException;
import org.ombre.core.design.ExtensionFiles;
import org.ombre.core.edit.KindEdits;
import org.ombre.core.io.FilePaths;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.WorkspaceFiles;

/** Finds, creates and opens {@code .ecore} files. */
public final class MetamodelFiles {
    private MetamodelFiles() {}

    public static MetamodelEditor open(Path file) {
        try {
            return (MetamodelEditor) Windows.current()
                    .getActivePage()
                    .openEditor(
                            new FileEditorInput(WorkspaceFiles.of(file)),
                            MetamodelEditor.ID,
                            true,
                            IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
        } catch (CoreException e) {
            throw new InputException(file + ": cannot be opened: " + e.getMessage(), e);
        }
    }

    /** Writes an empty extension and opens it. The active design, if there is one, gets to use it. */
    public static MetamodelEditor create(Path file) {
        if (Files.exists(file)) {
            throw new InputException(file + ": exists, and is not overwritten, as designs may use it");
        }
        ExtensionFiles.save(ExtensionFiles.create(file), file);
        DesignSession.active().ifPresent(session -> use(session, file));
        WorkspaceFiles.show(file);
        return open(file);
    }

    static void use(DesignSession session, Path file) {
        session.apply(KindEdits.useExtension(session.design(), file));
    }

    /** @param style {@code SWT.OPEN} or {@code SWT.SAVE} */
    static Optional<Path> ask(Shell shell, int style) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(style == SWT.SAVE ? "New Extension" : "Use Extension");
        dialog.setFilterNames(new String[] {"Extensions of the metamodel"});
        dialog.setFilterExtensions(new String[] {"*." + ExtensionFiles.EXTENSION});
        dialog.setFilterPath(DesignSession.active()
                .map(session -> session.file().getParent())
                .orElseGet(WorkspaceFiles::root)
                .toString());
        dialog.setFileName(style == SWT.SAVE ? "extension.ecore" : "");
        return Optional.ofNullable(dialog.open())
                .map(name ->
                        style == SWT.OPEN || FilePaths.extension(Path.of(name)).equals(ExtensionFiles.EXTENSION)
                                ? name
                                : name + "." + ExtensionFiles.EXTENSION)
                .map(Path::of);
    }

    /** The files of Ombre's own packages. */
    public static List<Path> ombres() {
        try (Stream<Path> files = Files.list(Path.of(
                FileLocator.toFileURL(Platform.getBundle("org.ombre.model").getEntry("model/"))
                        .getPath()
                        .replaceFirst("^/(?=[A-Za-z]:)", "")))) {
            return files.filter(file -> FilePaths.extension(file).equals(ExtensionFiles.EXTENSION))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("Ombre's metamodel cannot be read: " + e.getMessage(), e);
        }
    }

    static boolean isOmbres(Path file) {
        Path folder = file.getParent();
        return ombres().stream()
                .anyMatch(own -> FilePaths.relative(folder, own)
                        .equals(file.getFileName().toString()));
    }
}
