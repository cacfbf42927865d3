package org.ombre.ui.metamodel.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.ombre.core.InputException;
import org.ombre.core.design.ExtensionFiles;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.WorkspaceFiles;
import org.ombre.ui.internal.editor.Markers;

/** Edits an extension, or shows a package of Ombre's own: a class diagram, with a tree in the Outline and Properties. */
public final class MetamodelEditor extends EditorPart implements IGotoMarker {
    static final String ID = "org.ombre.ui.metamodel.editor";

    private final Markers markers = new Markers(ID);
    private IFile member;
    private Path file;
    private long stamp;
    private Metamodel model;
    private EditActions actions;
    private String failure;
    private Control focus;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IURIEditorInput located) || located.getURI() == null) {
            throw new PartInitException(input.getName() + " is no longer there.");
        }
        file = Path.of(located.getURI());
        try {
            member = WorkspaceFiles.of(file);
        } catch (CoreException e) {
            throw new PartInitException(e.getStatus());
        }
        setSite(site);
        setInput(new FileEditorInput(member));
        setPartName(input.getName());
        try {
            stamp = file.toFile().lastModified();
            model = new Metamodel(ExtensionFiles.load(file), MetamodelFiles.isOmbres(file));
            actions = new EditActions(model, site);
        } catch (InputException e) {
            failure = e.getMessage();
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        focus = column;
        if (model == null) {
            GridLayoutFactory.swtDefaults().applyTo(column);
            Labels.paragraph(column, failure + "\n\nMend the file in a text editor, and open it again.", 1);
            return;
        }
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        Composite header = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 0).applyTo(header);
        new Label(header, SWT.NONE).setText(model.isReadOnly() ? "Ombre's own metamodel, read-only" : "Add");
        Diagram diagram = new Diagram(column, model);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        if (!model.isReadOnly()) {
            actions.fillToolBar(tools);
        }
        diagram.fillToolBar(tools);
        tools.createControl(header);
        focus = diagram.viewer().getControl();
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(focus);
        actions.addMenu(focus);
        getSite().setSelectionProvider(diagram.viewer());
        markers.show(member, model.problems());
        model.listen(column, change -> {
            actions.update();
            markers.show(member, model.problems());
            firePropertyChange(PROP_DIRTY);
        });
    }

    public Metamodel model() {
        return model;
    }

    Optional<EditActions> actions() {
        return Optional.ofNullable(actions);
    }

    @Override
    public void setFocus() {
        focus.setFocus();
        if (model != null && !isDirty() && isOverwritten()) {
            try {
                model.replaceWith(ExtensionFiles.load(file));
                markSaved();
            } catch (InputException e) {
                model.history().markUnsaved(); // What is shown is the last version that could be read.
                firePropertyChange(PROP_DIRTY);
            }
        }
    }

    @Override
    public boolean isDirty() {
        return model != null && !model.isReadOnly() && model.history().isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Form.commitTyping();
        String question = Labels.literal("Another program has changed " + file + ". Replace its changes with yours?");
        if (isOverwritten()
                && file.toFile().exists()
                && !MessageDialog.openConfirm(getSite().getShell(), "Save", question)) {
            monitor.setCanceled(true);
            return;
        }
        try {
            ExtensionFiles.save(model.root(), file);
            markSaved();
        } catch (InputException e) {
            monitor.setCanceled(true); // Keeps the editor open if it was being closed.
            Tasks.showFailure("Save", e);
        }
    }

    /** Designs know an extension by its path and namespace, so a copy under another name would be of no use to them. */
    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void gotoMarker(IMarker marker) {
        markers.problemOf(marker).ifPresent(problem -> model.select((ENamedElement) problem.element()));
    }

    @Override
    public String getTitleToolTip() {
        return String.valueOf(file);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (model != null && type == IPropertySheetPage.class) {
            return type.cast(new FormPage(model, actions, this));
        }
        return model != null && type == IContentOutlinePage.class
                ? type.cast(new TreePage(model, actions))
                : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (model != null) {
            markers.show(member, List.of());
            actions.dispose();
            model.history().clear();
        }
        super.dispose();
    }

    private boolean isOverwritten() {
        return file.toFile().lastModified() != stamp;
    }

    private void markSaved() {
        stamp = file.toFile().lastModified();
        model.history().markSaved();
        firePropertyChange(PROP_DIRTY);
    }
}
