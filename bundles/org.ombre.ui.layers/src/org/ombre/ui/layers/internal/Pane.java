package org.ombre.ui.layers.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.dnd.TemplateTransferDropTargetListener;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jface.util.TransferDropTargetListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.ombre.core.InputException;
import org.ombre.ui.Tasks;
import org.ombre.ui.gef.internal.Ticks;
import org.ombre.ui.gef.internal.Viewers;
import org.ombre.ui.layers.Contour;
import org.ombre.ui.layers.LayerWindow;
import org.ombre.ui.layers.PaletteItem;

/** One picture of the layer in a viewer of its own, whose contents it is. Contours and handles are its children. */
final class Pane extends AbstractGraphicalEditPart {
    private static final double WHEEL_STEP = 1.3;

    private final Page page;
    private final GraphicalViewer viewer;
    private final PictureFigure picture;

    Pane(Composite parent, EditDomain domain, Page page) {
        this.page = page;
        viewer = Viewers.create(parent, domain);
        picture = new PictureFigure(control(), page);
        setModel(page);
        viewer.setContents(this);
        viewer.addDropTargetListener((TransferDropTargetListener) new TemplateTransferDropTargetListener(viewer));
        control()
                .addListener(
                        SWT.MouseWheel,
                        event -> page.camera()
                                .zoom(Math.pow(WHEEL_STEP, Integer.signum(event.count)), event.x, event.y));
        control().addListener(SWT.MouseMove, event -> page.pointAt(this, new Point(event.x, event.y)));
        control().addListener(SWT.MouseExit, event -> page.pointAt(null, null));
        control().addListener(SWT.KeyDown, this::pressKey);
    }

    Control control() {
        return viewer.getControl();
    }

    PictureFigure picture() {
        return picture;
    }

    void dispose() {
        viewer.getEditDomain().removeViewer(viewer);
        control().dispose();
    }

    /** Follows the page's contours, handles, window and selection. */
    void update() {
        refreshChildren();
        List<ShapePart> parts = Viewers.children(this, ShapePart.class);
        parts.forEach(ShapePart::refreshVisuals);
        viewer.setSelection(
                new StructuredSelection(parts.stream().filter(this::isSelected).toList()));
        picture.repaint();
    }

    @Override
    protected IFigure createFigure() {
        return picture;
    }

    @Override
    protected List<?> getModelChildren() {
        return Stream.concat(page.contours().stream(), page.handles().keySet().stream())
                .toList();
    }

    @Override
    protected EditPart createChild(Object model) {
        return model instanceof Contour contour
                ? new ContourPart(page, contour)
                : new HandlePart(page, (HandlePart.Key) model);
    }

    @Override
    protected void createEditPolicies() {}

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Pan(page.camera(), page::deselect);
    }

    @Override
    public EditPart getTargetEditPart(Request request) {
        return request instanceof CreateRequest || REQ_SELECTION.equals(request.getType()) ? this : null;
    }

    @Override
    public Command getCommand(Request request) {
        if (!(request instanceof CreateRequest create
                && create.getNewObject() instanceof PaletteItem item
                && page.layerCount() > 0)) {
            return null;
        }
        Point at = create.getLocation().getCopy();
        return new Command() {
            @Override
            public void execute() {
                drop(item, at);
            }
        };
    }

    private void drop(PaletteItem item, Point at) {
        LayerWindow window = page.window();
        double step = Ticks.atLeast(0.5 / window.scale());
        PaletteItem.Place place = new PaletteItem.Place(
                Ticks.snap(window.x(at.x + 0.5), step),
                Ticks.snap(window.y(at.y + 0.5), step),
                page.z(),
                Viewers.children(this, ContourPart.class).stream()
                        .filter(part -> part.isHit(at.x, at.y))
                        .map(part -> part.contour)
                        .reduce((outer, inner) -> inner));
        try {
            page.session().edit("Add " + item.name(), () -> item.drop().accept(place));
        } catch (InputException e) {
            // Not at once: a dialog would hold up the drop.
            control().getDisplay().asyncExec(() -> Tasks.showFailure(item.name(), e));
        }
    }

    private boolean isSelected(ShapePart part) {
        return part instanceof HandlePart handle
                ? page.session().selection().contains(handle.key.element())
                : part.getModel() == page.selectedContour().orElse(null);
    }

    private void pressKey(Event event) {
        Camera camera = page.camera();
        int stride = camera.window().width() / 10;
        switch (event.character != 0 ? event.character : event.keyCode) {
            case '+', '=' -> camera.zoom(2);
            case '-' -> camera.zoom(0.5);
            case 'f', SWT.HOME -> camera.fit();
            case SWT.PAGE_UP -> page.stepLayer(1);
            case SWT.PAGE_DOWN -> page.stepLayer(-1);
            case SWT.ARROW_LEFT -> camera.pan(camera.window(), stride, 0);
            case SWT.ARROW_RIGHT -> camera.pan(camera.window(), -stride, 0);
            case SWT.ARROW_UP -> camera.pan(camera.window(), 0, stride);
            case SWT.ARROW_DOWN -> camera.pan(camera.window(), 0, -stride);
            default -> {}
        }
    }
}
