package org.ombre.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.ombre.core.design.DesignFiles;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.session.Session;

/** Edits one design through the contributed pages. */
public final class DesignEditor extends MultiPageEditorPart {
    private final Pages pages = new Pages();
    private Session session;
    private UndoRedoActionGroup undoActions;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        setPartName(input.getName());
        session = new Session(DesignFiles.load(Path.of(((IURIEditorInput) input).getURI())), this::showPage);
    }

    @Override
    protected void createPages() {
        for (String name : pages.attribute("name")) {
            Composite holder = new Composite(getContainer(), SWT.NONE);
            holder.setLayout(new FillLayout());
            setPageText(addPage(holder), name);
        }
        getSite().setSelectionProvider(new SessionSelection(session, getContainer()));
        undoActions = new UndoRedoActionGroup(getSite(), session.undoContext(), true);
        session.listen(getContainer(), change -> firePropertyChange(PROP_DIRTY));
    }

    @Override
    protected void pageChange(int index) {
        pages.show(index, (Composite) getControl(index), session);
        super.pageChange(index);
    }

    private Optional<DesignPage> showPage(String id) {
        int index = pages.attribute("id").indexOf(id);
        if (index < 0) {
            return Optional.empty();
        }
        setActivePage(index);
        return pages.visible();
    }

    @Override
    public void setFocus() {
        undoActions.fillActionBars(getEditorSite().getActionBars());
        pages.visible().ifPresentOrElse(DesignPage::setFocus, getContainer()::setFocus);
    }

    @Override
    public boolean isDirty() {
        return session.history().isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        session.save(session.file());
    }

    @Override
    public void doSaveAs() {}

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IPropertySheetPage.class) {
            return type.cast(new TabbedPropertySheetPage(() -> "org.ombre.ui.design"));
        }
        return type == DesignSession.class ? type.cast(session) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        undoActions.dispose();
        session.dispose();
        super.dispose();
    }
}
