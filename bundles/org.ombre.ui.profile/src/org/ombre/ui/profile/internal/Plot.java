package org.ombre.ui.profile.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;
import org.ombre.ui.gef.internal.Gesture;
import org.ombre.ui.gef.internal.Ink;
import org.ombre.ui.gef.internal.Ticks;
import org.ombre.ui.gef.internal.Viewers;

/** The contents of the profile editor's viewer: one composition's chart, with its grips as children. */
final class Plot extends AbstractGraphicalEditPart {
    private final GraphicalViewer viewer;
    private final PlotFigure drawing = new PlotFigure(this);
    private DesignSession session;
    private Chart chart;
    private Axes axes;
    private int selectedMaterial = Grip.WHOLE;
    private boolean holdsAxes;

    Plot(Composite parent) {
        viewer = Viewers.create(parent, Viewers.domain());
        setModel(this);
        viewer.setContents(this);
        control().addListener(SWT.Resize, event -> update());
        control().addListener(SWT.KeyDown, this::pressKey);
        control().addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && gripAt(event.x, event.y).isEmpty()) {
                positionAt(event.x).ifPresent(position -> edits().add(position));
            }
        });
    }

    Control control() {
        return viewer.getControl();
    }

    Ink ink() {
        return new Ink(control());
    }

    /** Null while there is nothing to show. */
    Chart chart() {
        return chart;
    }

    Axes axes() {
        return axes;
    }

    StopGestures edits() {
        return new StopGestures(session, chart);
    }

    void show(DesignSession owner, Chart shown) {
        session = owner;
        chart = shown;
        update();
    }

    /** The axes stand still under a drag, and fit the stops again after it. */
    void holdAxes(boolean hold) {
        holdsAxes = hold;
        if (!control().isDisposed()) {
            update();
        }
    }

    boolean isDragging() {
        return holdsAxes;
    }

    void select(Grip grip) {
        selectedMaterial = grip.material();
        session.select(List.of(grip.stop()));
        update();
    }

    Optional<Stop> selectedStop() {
        return chart == null ? Optional.empty() : session.selected(Stop.class).filter(chart.stops()::contains);
    }

    Optional<Grip> gripAt(int column, int row) {
        return viewer.findObjectAt(new Point(column, row)) instanceof GripPart part
                ? Optional.of(part.grip)
                : Optional.empty();
    }

    /** Where a stop could be added. */
    Optional<Double> positionAt(int column) {
        return chart == null || !chart.isGraded()
                ? Optional.empty()
                : Optional.of(Ticks.snap(axes.position(column), axes.step())).filter(axes.range()::contains);
    }

    @Override
    protected IFigure createFigure() {
        return drawing;
    }

    /** The selected material's points come last, so that they lie on top of others in the same place. */
    @Override
    protected List<?> getModelChildren() {
        List<Grip> grips = new ArrayList<>();
        if (chart != null) {
            for (int material = chart.isGraded() ? Grip.WHOLE : 0;
                    material < chart.materials().size();
                    material++) {
                for (Stop stop : chart.stops()) {
                    grips.add(new Grip(stop, material));
                }
            }
            grips.sort(Comparator.comparing(grip -> !grip.isWhole() && grip.material() == selectedMaterial));
        }
        return grips;
    }

    @Override
    protected EditPart createChild(Object model) {
        return new GripPart(this, (Grip) model);
    }

    @Override
    protected void createEditPolicies() {}

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Gesture() {
            @Override
            protected void press() {
                if (chart != null) {
                    session.select(List.of(chart.composition()));
                }
            }

            @Override
            protected void drag(int dx, int dy) {}
        };
    }

    private void update() {
        if (chart != null) {
            axes = new Axes(
                    holdsAxes ? axes.range() : chart.range(),
                    drawing.area(chart, control().getSize().x, control().getSize().y));
        }
        refreshChildren();
        List<GripPart> parts = Viewers.children(this, GripPart.class);
        parts.forEach(GripPart::refreshVisuals);
        viewer.setSelection(
                new StructuredSelection(parts.stream().filter(this::isSelected).toList()));
        drawing.repaint();
    }

    private boolean isSelected(GripPart part) {
        return selectedStop().orElse(null) == part.grip.stop()
                && (part.grip.isWhole() || part.grip.material() == selectedMaterial);
    }

    private void pressKey(Event event) {
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int up = event.keyCode == SWT.ARROW_UP ? 1 : event.keyCode == SWT.ARROW_DOWN ? -1 : 0;
        if (event.character == ' ' && chart != null) {
            selectedMaterial = (selectedMaterial + 1) % chart.materials().size();
            update();
        } else if (right != 0 || up != 0) {
            Viewers.children(this, GripPart.class).stream()
                    .filter(this::isSelected)
                    .reduce((line, point) -> point)
                    .ifPresent(part -> part.nudge(right, up));
        }
    }
}
