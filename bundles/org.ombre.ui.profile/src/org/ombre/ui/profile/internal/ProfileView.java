package org.ombre.ui.profile.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.ombre.core.InputException;
import org.ombre.model.Composition;
import org.ombre.model.Part;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;

/** The profile editor. It follows the active design, and in that the composition that was selected last. */
public final class ProfileView extends ViewPart implements IPartListener2 {
    private static final String HINT = "drag a point or a stop, double-click to add one";

    private final Action add = action(
            "Add Stop", ISharedImages.IMG_OBJ_ADD, () -> this.plot.edits().addInWidestGap());
    private final Action delete = action(
            "Delete Stop",
            ISharedImages.IMG_TOOL_DELETE,
            () -> this.plot.selectedStop().ifPresent(this.plot.edits()::delete));
    private Label status;
    private Plot plot;
    private DesignSession session;
    /** Disposed to stop listening to a session. */
    private Widget subscription;

    private UndoRedoActionGroup undoActions;
    private Composition composition;
    private String trouble = "";
    private Point pointer;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        status = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().indent(6, 2).hint(1, SWT.DEFAULT).applyTo(status);
        plot = new Plot(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(plot.control());
        plot.control().addListener(SWT.MouseMove, event -> pointAt(new Point(event.x, event.y)));
        plot.control().addListener(SWT.MouseExit, event -> pointAt(null));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fillMenu);
        plot.control().setMenu(menu.createContextMenu(plot.control()));
        getViewSite().getActionBars().getToolBarManager().add(add);
        getViewSite().getActionBars().getToolBarManager().add(delete);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
        getSite().getPage().addPartListener(this);
        follow();
        refresh();
    }

    @Override
    public void setFocus() {
        plot.control().setFocus();
    }

    /** Has Properties and Outline stay with the design while this view is active. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == GraphicalViewer.class) {
            return type.cast(plot.getViewer());
        }
        IContributedContentsView source = () -> getSite().getPage().getActiveEditor();
        return type == IContributedContentsView.class ? type.cast(source) : super.getAdapter(type);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        // The page names the closed editor as active until it has told everyone.
        status.getDisplay().asyncExec(this::follow);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        if (undoActions != null) {
            subscription.dispose();
            undoActions.dispose();
        }
        super.dispose();
    }

    private void follow() {
        if (status.isDisposed()) {
            return;
        }
        IEditorPart editor = getSite().getPage().getActiveEditor();
        DesignSession active = editor == null ? null : editor.getAdapter(DesignSession.class);
        if (active == session) {
            return;
        }
        if (session != null) {
            subscription.dispose();
            undoActions.dispose();
            undoActions = null;
            getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), null);
            getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), null);
        }
        session = active;
        composition = null;
        if (active != null) {
            subscription = new Menu(status);
            active.listen(subscription, change -> {
                if (change == DesignSession.Change.MODEL || change == DesignSession.Change.SELECTION) {
                    refresh();
                }
            });
            undoActions = new UndoRedoActionGroup(getSite(), active.undoContext(), true);
            undoActions.fillActionBars(getViewSite().getActionBars());
        }
        getViewSite().getActionBars().updateActionBars();
        refresh();
    }

    private void refresh() {
        composition = session == null
                ? null
                : Chart.selected(session)
                        .or(() -> Optional.ofNullable(composition).flatMap(session::original))
                        .or(() -> Chart.first(session))
                        .orElse(null);
        Chart chart = null;
        trouble = session == null ? "Open a design to edit its profiles." : "Add a part to edit its profile.";
        if (composition != null) {
            try {
                chart = Chart.of(composition);
                trouble = chart.remark();
            } catch (InputException e) {
                trouble = e.getMessage();
            }
        }
        plot.show(session, chart);
        add.setEnabled(chart != null && chart.isGraded());
        delete.setEnabled(plot.selectedStop().filter(plot.edits()::canDelete).isPresent());
        pointAt(pointer);
    }

    private void pointAt(Point at) {
        pointer = at;
        String owner = composition == null ? "" : name(composition) + "  \u2013  ";
        status.setText((owner + (trouble.isEmpty() ? reading() : trouble)).replace("&", "&&"));
    }

    /** The stop under the pointer or being dragged, or else the mix under the pointer, or else the selected stop. */
    private String reading() {
        Chart chart = plot.chart();
        Optional<Point> at = plot.isDragging() ? Optional.empty() : Optional.ofNullable(pointer);
        Function<Stop, String> ofStop = stop -> chart.describe(stop.getPosition(), chart.mix(stop));
        return at.flatMap(point -> plot.gripAt(point.x, point.y))
                .map(grip -> ofStop.apply(grip.stop()))
                .or(() -> at.flatMap(point -> plot.positionAt(point.x))
                        .map(position -> chart.describe(position, chart.mixAt(position))))
                .or(() -> plot.selectedStop().map(ofStop))
                .orElse(chart.isGraded() ? HINT : "one mix throughout; drag a point up or down");
    }

    private void fillMenu(IMenuManager menu) {
        Point at = plot.control().toControl(status.getDisplay().getCursorLocation());
        plot.gripAt(at.x, at.y).ifPresent(plot::select);
        plot.holdAxes(false);
        menu.add(plot.positionAt(at.x)
                .map(position -> action(
                        "Add Stop Here",
                        ISharedImages.IMG_OBJ_ADD,
                        () -> plot.edits().add(position)))
                .orElse(add));
        menu.add(delete);
    }

    private static String name(Composition composition) {
        List<String> names = new ArrayList<>();
        for (EObject at = composition; at != null; at = at.eContainer()) {
            String name =
                    at instanceof Part part ? part.getName() : at instanceof Composition each ? each.getName() : null;
            if (name != null && !name.isBlank()) {
                names.add(0, name);
            }
        }
        return String.join(" \u203a ", names);
    }

    private static Action action(String text, String image, Runnable body) {
        return new Action(text, PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(image)) {
            @Override
            public void run() {
                body.run();
            }
        };
    }
}
