package org.ombre.ui.metamodel.internal;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points Undo, Redo and Delete at the active metamodel. */
public final class EditorBars extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        getActionBars().clearGlobalActionHandlers();
        if (editor instanceof MetamodelEditor own) {
            own.actions().ifPresent(actions -> actions.fillActionBars(getActionBars(), true));
        }
    }
}
