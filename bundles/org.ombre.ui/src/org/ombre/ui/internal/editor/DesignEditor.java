package org.ombre.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.io.FilePaths;
import org.ombre.ui.DesignEditors;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.WorkspaceFiles;
import org.ombre.ui.internal.outline.OutlinePage;
import org.ombre.ui.internal.properties.PropertiesPage;
import org.ombre.ui.internal.session.Session;

/** Edits one design through the contributed pages. For a file that cannot be read it has no session, and offers repair. */
public final class DesignEditor extends MultiPageEditorPart implements IGotoMarker {
    private final Pages pages = new Pages();
    private Session session;
    private OpenFile openFile;
    private UndoRedoActionGroup undoActions;
    private Banner banner;
    private RepairPage repair;
    private String failure;

    /** @param overwrite whether to confirm an existing file, and accept it */
    public static Optional<Path> askForFile(Shell shell, Path suggestion, boolean overwrite) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save Design As");
        dialog.setFilterNames(new String[] {"Designs"});
        dialog.setFilterExtensions(new String[] {"*." + DesignFiles.EXTENSION});
        dialog.setFilterPath(suggestion.getParent().toString());
        dialog.setFileName(suggestion.getFileName().toString());
        return Optional.ofNullable(dialog.open())
                .map(name -> Path.of(
                        FilePaths.extension(Path.of(name)).equals(DesignFiles.EXTENSION)
                                ? name
                                : name + "." + DesignFiles.EXTENSION))
                .filter(file -> !overwrite || !Files.exists(file) || confirm(shell, file + " exists. Replace it?"));
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, inWorkspace(input));
        setPartName(input.getName());
        try {
            session = new Session(DesignFiles.load(location()), this::showPage);
            undoActions = new UndoRedoActionGroup(site, session.undoContext(), true);
        } catch (InputException e) {
            failure = e.getMessage();
        }
    }

    private static IEditorInput inWorkspace(IEditorInput input) throws PartInitException {
        if (input instanceof IFileEditorInput member && member.getFile().getLocation() != null) {
            return input;
        }
        if (!(input instanceof IURIEditorInput outside) || outside.getURI() == null) {
            throw new PartInitException(input.getName() + " is no longer there.");
        }
        try {
            return new FileEditorInput(WorkspaceFiles.of(Path.of(outside.getURI())));
        } catch (CoreException e) {
            throw new PartInitException(e.getStatus());
        }
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        banner = new Banner(column);
        Composite rest = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(rest);
        return rest;
    }

    @Override
    protected void createPages() {
        if (session == null) {
            repair = new RepairPage(
                    getContainer(), location(), failure, () -> firePropertyChange(PROP_DIRTY), this::retry);
            setPageText(addPage(repair.control()), "Repair");
            return;
        }
        for (String name : pages.attribute("name")) {
            Composite holder = new Composite(getContainer(), SWT.NONE);
            holder.setLayout(new FillLayout());
            setPageText(addPage(holder), name);
        }
        getSite().setSelectionProvider(new SessionSelection(session, getContainer()));
        openFile = new OpenFile(session, workspaceFile(), banner, getContainer(), file -> {
            setInputWithNotify(new FileEditorInput(file));
            setPartName(file.getName());
            firePropertyChange(PROP_DIRTY);
        });
        session.listen(getContainer(), change -> {
            if (change == DesignSession.Change.MODEL || change == DesignSession.Change.FILE) {
                firePropertyChange(PROP_DIRTY);
            }
        });
    }

    @Override
    protected void pageChange(int index) {
        if (session != null) {
            pages.show(index, (Composite) getControl(index), session);
        }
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

    private void retry() {
        Path file = location();
        try {
            repair.save();
            firePropertyChange(PROP_DIRTY);
            DesignFiles.load(file);
            getSite().getPage().closeEditor(this, false);
            DesignEditors.open(file);
        } catch (InputException e) {
            repair.explain(e.getMessage());
        }
    }

    @Override
    public void setFocus() {
        pages.visible().ifPresentOrElse(DesignPage::setFocus, getContainer()::setFocus);
    }

    @Override
    public boolean isDirty() {
        return session != null ? session.history().isDirty() : repair != null && repair.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Form.commitTyping();
        try {
            if (session == null) {
                repair.save();
                firePropertyChange(PROP_DIRTY);
            } else if (!openFile.isOverwritten()
                    || confirm(
                            getSite().getShell(),
                            "Another program has changed " + session.file() + ". Replace its changes with yours?")) {
                openFile.save(session.file());
            } else {
                monitor.setCanceled(true);
            }
        } catch (InputException e) {
            monitor.setCanceled(true); // Keeps the editor open if it was being closed.
            Tasks.showFailure("Save", e);
        }
    }

    @Override
    public void doSaveAs() {
        Form.commitTyping();
        try {
            askForFile(getSite().getShell(), session.file(), true).ifPresent(this::saveAs);
        } catch (InputException e) {
            Tasks.showFailure("Save As", e);
        }
    }

    public void saveAs(Path file) {
        openFile.save(file);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return session != null;
    }

    @Override
    public void gotoMarker(IMarker marker) {
        if (openFile != null) {
            openFile.reveal(marker);
        }
    }

    @Override
    public String getTitleToolTip() {
        return getEditorInput() == null ? "" : String.valueOf(workspaceFile().getLocation());
    }

    Optional<ActionGroup> undoActions() {
        return Optional.ofNullable(undoActions);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (session != null && type == IPropertySheetPage.class) {
            return type.cast(new PropertiesPage(session, this, undoActions));
        }
        if (session != null && type == IContentOutlinePage.class) {
            return type.cast(new OutlinePage(session, undoActions));
        }
        return type == DesignSession.class ? type.cast(session) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (openFile != null) {
            openFile.dispose();
        }
        if (session != null) {
            undoActions.dispose();
            session.dispose();
        }
        super.dispose();
    }

    private IFile workspaceFile() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    private Path location() {
        return workspaceFile().getLocation().toPath();
    }

    private static boolean confirm(Shell shell, String question) {
        return MessageDialog.open(
                        MessageDialog.QUESTION, shell, "Save", Labels.literal(question), SWT.NONE, "Replace", "Cancel")
                == 0;
    }
}
