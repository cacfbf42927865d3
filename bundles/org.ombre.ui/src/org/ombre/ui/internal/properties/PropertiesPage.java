package org.ombre.ui.internal.properties;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.ScrollBars;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.editor.SessionSelection;

/** The tabbed Properties of a design, with its undo stack. */
public final class PropertiesPage extends TabbedPropertySheetPage implements IAdaptable {
    private final DesignSession session;
    private final IEditorPart editor;
    private final ActionGroup undoActions;
    private boolean isThemed;

    public PropertiesPage(DesignSession session, IEditorPart editor, ActionGroup undoActions) {
        super(() -> "org.ombre.ui.design");
        this.session = session;
        this.editor = editor;
        this.undoActions = undoActions;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        ScrollBars.keepVisible(getControl());
        // The view itself follows only the active part, and a marker or a command may select while another is active.
        session.listen(getControl(), change -> {
            if (change == DesignSession.Change.SELECTION) {
                Windows.later(this::follow);
            }
        });
        // Tabs take their text colour when they are made, and the theme reaches their list only between events.
        Windows.later(() -> {
            isThemed = true;
            follow();
        });
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        follow();
    }

    @Override
    public void setActionBars(IActionBars bars) {
        undoActions.fillActionBars(bars);
    }

    /** Save acts on the editor while this view is active. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == ISaveablePart.class ? type.cast(editor) : null;
    }

    private void follow() {
        if (isThemed && getControl() != null && !getControl().isDisposed()) {
            super.selectionChanged(
                    editor,
                    new StructuredSelection(session.inspected()
                            .orElse(SessionSelection.of(session).getFirstElement())));
        }
    }
}
