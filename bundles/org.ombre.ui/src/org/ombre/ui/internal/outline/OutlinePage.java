package org.ombre.ui.internal.outline;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.edit.JobEdits;
import org.ombre.core.edit.MaterialEdits;
import org.ombre.core.edit.PartEdits;
import org.ombre.core.edit.Structure;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.shape.ShapeSource;
import org.ombre.model.Attachment;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.app.FileDrop;
import org.ombre.ui.internal.app.Opener;
import org.ombre.ui.internal.editor.SessionSelection;

/** The tree of a design's elements. Its selection is the session's. */
public final class OutlinePage extends ContentOutlinePage {
    private final DesignSession session;
    private final ActionGroup undoActions;
    private final Action delete =
            new Action(
                    "Delete",
                    PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_TOOL_DELETE)) {
                @Override
                public void run() {
                    try {
                        session.apply(Structure.delete(session.selection().stream()
                                .map(SessionSelection::owner)
                                .toList()));
                    } catch (InputException e) {
                        Tasks.showFailure("Delete", e);
                    }
                }
            };
    private boolean following;

    public OutlinePage(DesignSession session, ActionGroup undoActions) {
        this.session = session;
        this.undoActions = undoActions;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setContentProvider(new OutlineContent(session.design()));
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new OutlineLabels(session)));
        tree.setInput(session);
        tree.expandAll();
        tree.addSelectionChangedListener(event -> {
            if (!following) {
                session.select(SessionSelection.elements(event.getSelection()));
            }
        });
        tree.addDoubleClickListener(event -> Windows.showView(IPageLayout.ID_PROP_SHEET));
        tree.addDropSupport(
                DND.DROP_COPY,
                new Transfer[] {FileTransfer.getInstance()},
                new FileDrop(files -> files.forEach(this::take)));
        // A heading has no properties of its own, so the design's stand in.
        getSite().setSelectionProvider(new SessionSelection(session, tree.getControl()));
        addActions(tree);
        session.listen(tree.getControl(), this::follow);
        follow(DesignSession.Change.SELECTION);
    }

    private void addActions(TreeViewer tree) {
        IActionBars bars = getSite().getActionBars();
        undoActions.fillActionBars(bars);
        delete.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_DELETE);
        bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
        addTool("Add Material", "add-material", () -> session.apply(MaterialEdits.add(session.design())));
        addTool(
                "Add Part…",
                "add-part",
                () -> Opener.choose(getSite().getShell(), "Add Part", false).ifPresent(this::take));
        addTool(
                "Add Job",
                "add-job",
                () -> session.apply(JobEdits.add(session.design(), ExtensionPoint.MACHINES.preferred())));
        MenuManager menu = new MenuManager();
        Stream.of("add", "arrange", "additions").forEach(group -> menu.add(new Separator(group)));
        menu.appendToGroup("arrange", delete);
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
        getSite().registerContextMenu("org.ombre.ui.outline", menu, tree);
    }

    private void addTool(String text, String icon, Runnable action) {
        getSite().getActionBars().getToolBarManager().add(new Action(text, Icons.descriptor(icon)) {
            @Override
            public void run() {
                action.run();
            }
        });
    }

    private void take(Path file) {
        if (DesignFiles.isDesign(file)) {
            Opener.open(file);
        } else {
            session.apply(PartEdits.add(session.design(), new ShapeSource(file), false));
        }
    }

    private void follow(DesignSession.Change change) {
        TreeViewer tree = getTreeViewer();
        following = true;
        try {
            if (change != DesignSession.Change.GRADED && change != DesignSession.Change.PLACE) {
                tree.refresh();
            }
            IStructuredSelection wanted = SessionSelection.of(session);
            boolean onHeading = session.selection().isEmpty()
                    && tree.getStructuredSelection().getFirstElement() instanceof Branch;
            if (!onHeading
                    && !wanted.toList().equals(tree.getStructuredSelection().toList())) {
                tree.setSelection(wanted, true);
            }
            if (change == DesignSession.Change.MODEL) {
                wanted.stream().forEach(element -> tree.expandToLevel(element, AbstractTreeViewer.ALL_LEVELS));
            }
            delete.setEnabled(wanted.stream()
                    .allMatch(element -> element instanceof Attachment || Structure.isListed((EObject) element)));
        } finally {
            following = false;
        }
    }
}
