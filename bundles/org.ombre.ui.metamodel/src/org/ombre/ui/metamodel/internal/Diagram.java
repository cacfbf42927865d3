package org.ombre.ui.metamodel.internal;

import java.util.List;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.gef.MouseWheelZoomHandler;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The class diagram. It is made afresh after each change, since a metamodel is small. */
final class Diagram {
    private final Metamodel model;
    private final GraphicalViewer viewer = new ScrollingGraphicalViewer();
    private final ZoomManager zoom;
    private boolean stale = true;
    private boolean following;

    Diagram(Composite parent, Metamodel model) {
        this.model = model;
        ScalableFreeformRootEditPart root = new ScalableFreeformRootEditPart();
        zoom = root.getZoomManager();
        zoom.setZoomLevels(new double[] {0.35, 0.5, 0.65, 0.8, 1, 1.25, 1.5});
        viewer.createControl(parent).setBackground(ColorConstants.white);
        viewer.getControl().setData(GraphicalViewer.class.getName(), viewer);
        viewer.setRootEditPart(root);
        viewer.setKeyHandler(new GraphicalViewerKeyHandler(viewer));
        viewer.setProperty(MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), MouseWheelZoomHandler.SINGLETON);
        new EditDomain().addViewer(viewer);
        viewer.addSelectionChangedListener(event -> {
            List<?> parts = viewer.getSelectedEditParts();
            Object chosen = parts.isEmpty() ? model.root() : ((EditPart) parts.get(parts.size() - 1)).getModel();
            if (!following && chosen instanceof ENamedElement element) {
                model.select(element);
            }
        });
        model.listen(viewer.getControl(), change -> {
            stale |= change == Metamodel.Change.MODEL;
            // Not at once: a tool may still be working on the old parts.
            parent.getDisplay().asyncExec(this::follow);
        });
        follow();
    }

    GraphicalViewer viewer() {
        return viewer;
    }

    void fillToolBar(IContributionManager bar) {
        bar.add(new Separator());
        if (!model.isReadOnly()) {
            bar.add(EditActions.action(
                    "Arrange",
                    "Put the boxes back in layers",
                    null,
                    () -> model.edit("Arrange", () -> Places.forget(model.root()))));
        }
        bar.add(EditActions.action("\u2212", "Zoom out", null, zoom::zoomOut));
        bar.add(EditActions.action("+", "Zoom in", null, zoom::zoomIn));
    }

    private void follow() {
        if (viewer.getControl() == null || viewer.getControl().isDisposed()) {
            return;
        }
        following = true;
        try {
            if (stale) {
                stale = false;
                viewer.deselectAll();
                viewer.setEditPartFactory(new DiagramParts(model, ClassGraph.of(model.root())));
                viewer.setContents(model.root());
            }
            if (model.selection() == model.root()) {
                viewer.deselectAll();
            } else if (viewer.getEditPartRegistry().get(model.selection()) instanceof EditPart part
                    && part.getSelected() == EditPart.SELECTED_NONE) {
                viewer.select(part);
                viewer.flush();
                viewer.reveal(part);
            }
        } finally {
            following = false;
        }
    }
}
