package org.ombre.ui.metamodel.internal;

import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The metamodel as a tree in the Outline, with a badge on what has a problem. */
final class TreePage extends ContentOutlinePage {
    private final Metamodel model;
    private final EditActions actions;

    TreePage(Metamodel model, EditActions actions) {
        this.model = model;
        this.actions = actions;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), tree.getTree());
        tree.setContentProvider(new Content());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                element -> EcoreLabels.text((ENamedElement) element),
                element -> image((ENamedElement) element, images)));
        tree.setInput(model);
        tree.expandToLevel(model.isReadOnly() ? 2 : 3);
        tree.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof ENamedElement element) {
                model.select(element);
            }
        });
        model.listen(tree.getTree(), change -> {
            if (change == Metamodel.Change.MODEL) {
                tree.refresh();
            }
            tree.setSelection(new StructuredSelection(model.selection()), true);
        });
        actions.addMenu(tree.getTree());
        actions.fillActionBars(getSite().getActionBars(), true);
    }

    private Image image(ENamedElement element, ResourceManager images) {
        return images.get(
                model.hasProblem(element)
                        ? new DecorationOverlayIcon(
                                EcoreLabels.icon(element),
                                PlatformUI.getWorkbench()
                                        .getSharedImages()
                                        .getImageDescriptor(ISharedImages.IMG_DEC_FIELD_ERROR),
                                IDecoration.BOTTOM_LEFT)
                        : EcoreLabels.icon(element));
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return new Object[] {((Metamodel) input).root()};
        }

        @Override
        public Object[] getChildren(Object parent) {
            return EcoreLabels.children((EObject) parent).toArray();
        }

        @Override
        public Object getParent(Object child) {
            return child instanceof EObject element ? element.eContainer() : null;
        }

        @Override
        public boolean hasChildren(Object parent) {
            return getChildren(parent).length > 0;
        }
    }
}
