package org.ombre.ui.profile.internal;

import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.swt.SWT;
import org.ombre.model.Stop;
import org.ombre.ui.gef.internal.Gesture;
import org.ombre.ui.gef.internal.Ink;
import org.ombre.ui.gef.internal.Ticks;

/** A stop's line, which moves sideways, or one of its points, which also moves up and down. */
final class GripPart extends AbstractGraphicalEditPart {
    private static final int REACH = 8;
    private static final int RADIUS = 5;
    /** A drag that strays less than this many pixels along an axis leaves that value as it is. */
    private static final int SLACK = 4;

    private static final double FRACTION_STEP = 0.01;

    final Grip grip;
    private final Plot plot;

    GripPart(Plot plot, Grip grip) {
        this.plot = plot;
        this.grip = grip;
        setModel(grip);
    }

    @Override
    protected IFigure createFigure() {
        IFigure created = new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                graphics.setAntialias(SWT.ON);
                if (grip.isWhole()) {
                    paintLine(graphics, plot.ink(), getBounds());
                } else {
                    paintPoint(graphics, plot.ink(), getBounds().getCenter());
                }
            }
        };
        created.setCursor(grip.isWhole() ? Cursors.SIZEWE : Cursors.SIZEALL);
        return created;
    }

    @Override
    protected void refreshVisuals() {
        Axes axes = plot.axes();
        Rectangle area = axes.area();
        int column = plot.chart().isGraded() ? axes.column(grip.stop().getPosition()) : area.getCenter().x;
        getFigure()
                .setBounds(
                        grip.isWhole()
                                ? new Rectangle(
                                        column - REACH,
                                        area.y,
                                        2 * REACH,
                                        area.height + Axes.STRIP_GAP + Axes.STRIP + 4)
                                : new Rectangle(column, axes.row(plot.chart().mix(grip.stop())[grip.material()]), 0, 0)
                                        .expand(REACH, REACH));
    }

    @Override
    protected void createEditPolicies() {}

    @Override
    public DragTracker getDragTracker(Request request) {
        Axes axes = plot.axes();
        Stop start = EcoreUtil.copy(grip.stop());
        double[] mix = plot.chart().mix(grip.stop());
        return new Gesture() {
            @Override
            protected void press() {
                plot.select(grip);
                plot.holdAxes(true);
            }

            @Override
            protected void drag(int dx, int dy) {
                if (!isActiveGrip()) {
                    return;
                }
                boolean isStraight = getCurrentInput().isShiftKeyDown();
                boolean keepsPosition = Math.abs(dx) < SLACK || isStraight && Math.abs(dx) < Math.abs(dy);
                boolean keepsMix = grip.isWhole() || Math.abs(dy) < SLACK || isStraight && !keepsPosition;
                double position = keepsPosition
                        ? start.getPosition()
                        : Ticks.snap(start.getPosition() + dx * axes.perPixel(), axes.step());
                Stop shares = keepsMix ? start : raised(mix, -(double) dy / axes.area().height);
                plot.edits().move(this, grip.stop(), position, shares);
            }

            @Override
            protected void end() {
                plot.holdAxes(false);
            }
        };
    }

    /** Moves by some steps, as the arrow keys do. */
    void nudge(int right, int up) {
        Stop stop = grip.stop();
        double step = plot.axes().step();
        plot.edits()
                .move(
                        grip,
                        stop,
                        right == 0 ? stop.getPosition() : Ticks.snap(stop.getPosition() + right * step, step),
                        up == 0 || grip.isWhole()
                                ? EcoreUtil.copy(stop)
                                : raised(plot.chart().mix(stop), up * FRACTION_STEP));
    }

    /** False once an undo in the middle of a drag has taken the stop away. */
    private boolean isActiveGrip() {
        return getParent() != null;
    }

    private Stop raised(double[] mix, double rise) {
        double fraction = Ticks.snap(mix[grip.material()] + rise, FRACTION_STEP);
        return plot.edits().stop(0, StopGestures.withFraction(mix, grip.material(), fraction));
    }

    private void paintLine(Graphics graphics, Ink ink, Rectangle bounds) {
        boolean isSelected = getSelected() != SELECTED_NONE;
        int column = bounds.getCenter().x;
        Rectangle knob = new Rectangle(column - 4, bounds.bottom() - Axes.STRIP - 7, 8, Axes.STRIP + 5);
        graphics.setForegroundColor(isSelected ? ink.accent() : ink.shade(0.45));
        graphics.drawLine(column, bounds.y, column, knob.y);
        graphics.setBackgroundColor(isSelected ? ink.accent() : ink.paper());
        graphics.fillRoundRectangle(knob, 4, 4);
        graphics.setForegroundColor(ink.text());
        graphics.drawRoundRectangle(knob, 4, 4);
    }

    private void paintPoint(Graphics graphics, Ink ink, Point centre) {
        Rectangle disc = new Rectangle(centre.x, centre.y, 0, 0).expand(RADIUS, RADIUS);
        graphics.setBackgroundColor(getSelected() != SELECTED_NONE ? ink.accent() : ink.paper());
        graphics.fillOval(disc.getExpanded(2, 2));
        graphics.setBackgroundColor(
                ink.legible(plot.chart().materials().get(grip.material()).color()));
        graphics.fillOval(disc);
    }
}
