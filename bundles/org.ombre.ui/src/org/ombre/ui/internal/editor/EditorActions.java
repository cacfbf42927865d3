package org.ombre.ui.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points Undo and Redo at the active design. All design editors share one set of action bars. */
public final class EditorActions extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        getActionBars().clearGlobalActionHandlers();
        if (editor instanceof DesignEditor designEditor) {
            designEditor.undoActions().ifPresent(group -> group.fillActionBars(getActionBars()));
        }
        getActionBars().updateActionBars();
    }
}
