package org.ombre.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.ombre.core.InputException;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.WorkspaceFiles;

/** Opens designs, inside or outside the workspace. */
public final class DesignEditors {
    public static final String EDITOR_ID = "org.ombre.ui.editor";

    private DesignEditors() {}

    /** @return empty if the file is damaged; the editor then says why and offers repair */
    public static Optional<DesignSession> open(Path file) {
        IWorkbenchPage page = Windows.current().getActivePage();
        if (page.isPageZoomed() && page.getActivePart() instanceof IViewPart) {
            // Or the editor would open beside that view, with all others still hidden.
            page.setPartState(page.getActivePartReference(), IWorkbenchPage.STATE_RESTORED);
        }
        try {
            IEditorPart editor = page.openEditor(new FileEditorInput(WorkspaceFiles.of(file)), EDITOR_ID);
            return Optional.ofNullable(Adapters.adapt(editor, DesignSession.class));
        } catch (CoreException e) {
            throw new InputException(file + ": cannot be opened: " + e.getMessage(), e);
        }
    }
}
