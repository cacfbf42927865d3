package org.ombre.ui.internal.app;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.BaseSelectionListenerAction;
import org.eclipse.ui.actions.DeleteResourceAction;
import org.eclipse.ui.actions.RefreshAction;
import org.eclipse.ui.actions.RenameResourceAction;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.part.ViewPart;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.io.FilePaths;
import org.ombre.ui.Tasks;

/**
 * The Project Explorer: the workspace's folders and files. It is not the platform's, which brings the IDE's menus, and
 * keeps Save from reaching the editor while it is active.
 */
public final class FilesView extends ViewPart {
    private TreeViewer tree;

    @Override
    public void createPartControl(Composite parent) {
        tree = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        tree.setUseHashlookup(true);
        tree.setContentProvider(new WorkbenchContentProvider());
        tree.setLabelProvider(new WorkbenchLabelProvider());
        tree.setComparator(new ViewerComparator() {
            @Override
            public int category(Object element) {
                return element instanceof IContainer ? 0 : 1;
            }
        });
        tree.addFilter(new ViewerFilter() {
            @Override
            public boolean select(Viewer viewer, Object folder, Object element) {
                return !((IResource) element).getName().startsWith(".");
            }
        });
        tree.setInput(ResourcesPlugin.getWorkspace().getRoot());
        tree.addOpenListener(event -> open());
        tree.addDragSupport(DND.DROP_COPY, new Transfer[] {FileTransfer.getInstance()}, new DragSourceAdapter() {
            @Override
            public void dragSetData(DragSourceEvent event) {
                event.data = selected()
                        .map(resource -> resource.getLocation().toOSString())
                        .toArray(String[]::new);
            }
        });
        getSite().setSelectionProvider(tree);
        addMenu();
    }

    private void addMenu() {
        MenuManager menu = new MenuManager();
        menu.add(new Action("&Open") {
            @Override
            public void run() {
                open();
            }
        });
        menu.add(new Separator());
        add(menu, ActionFactory.RENAME, new RenameResourceAction(getSite(), tree.getTree()));
        add(menu, ActionFactory.DELETE, new DeleteResourceAction(getSite()));
        add(menu, ActionFactory.REFRESH, new RefreshAction(getSite()));
        tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
        tree.getTree()
                .addListener(
                        SWT.MenuDetect, event -> event.doit = tree.getTree().getItemCount() > 0);
    }

    private void add(MenuManager menu, ActionFactory role, BaseSelectionListenerAction action) {
        action.setActionDefinitionId(role.getCommandId());
        action.selectionChanged(tree.getStructuredSelection());
        tree.addSelectionChangedListener(action);
        getViewSite().getActionBars().setGlobalActionHandler(role.getId(), action);
        menu.add(action);
    }

    private Stream<IResource> selected() {
        return tree.getStructuredSelection().stream().map(IResource.class::cast);
    }

    private void open() {
        for (IResource resource : selected().toList()) {
            Path path = resource.getLocation().toPath();
            if (!(resource instanceof IFile file)) {
                tree.setExpandedState(resource, !tree.getExpandedState(resource));
            } else if (DesignFiles.isDesign(path) || Opener.partExtensions().contains(FilePaths.extension(path))) {
                Opener.open(path);
            } else {
                try {
                    IDE.openEditor(getSite().getPage(), file);
                } catch (PartInitException e) {
                    Tasks.showFailure("Open", new InputException(path + ": " + e.getMessage(), e));
                }
            }
        }
    }

    @Override
    public void setFocus() {
        tree.getTree().setFocus();
    }
}
