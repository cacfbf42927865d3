package org.ombre.ui.metamodel.internal;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.ombre.ui.forms.Form;

/** The Properties of the selected element of a metamodel. */
final class FormPage extends Page implements IPropertySheetPage, IAdaptable {
    private final Metamodel model;
    private final EditActions actions;
    private final IEditorPart editor;
    private ScrolledComposite scroller;
    private Form form;
    private Object built;

    FormPage(Metamodel model, EditActions actions, IEditorPart editor) {
        this.model = model;
        this.actions = actions;
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        form = new Form(scroller);
        scroller.setContent(form.body());
        scroller.addListener(SWT.Resize, event -> fit());
        form.body().addListener(SWT.Modify, event -> fit());
        // Not at once: the control that made the change may be in the middle of an event.
        model.listen(scroller, change -> parent.getDisplay().asyncExec(this::refresh));
        refresh();
    }

    private void refresh() {
        if (scroller.isDisposed()) {
            return;
        }
        ElementRows rows = new ElementRows(model, form, model.selection());
        if (!rows.structure().equals(built)) {
            built = rows.structure();
            form.clear();
            rows.fill();
        }
        form.refresh();
        fit();
    }

    private void fit() {
        scroller.setMinHeight(form.body().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        form.body().layout(true, true);
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        refresh();
    }

    @Override
    public void setActionBars(IActionBars bars) {
        actions.fillActionBars(bars, false);
    }

    /** Save acts on the editor while this view is active. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == ISaveablePart.class ? type.cast(editor) : null;
    }

    @Override
    public Control getControl() {
        return scroller;
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }
}
