package org.ombre.ui.representations.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.ombre.geometry.Box;
import org.ombre.ui.Pixels;

/** Shows a section. A click or a drag selects vertices, Shift adds and Ctrl removes; the wheel zooms, and other buttons pan. */
final class SectionCanvas {
    private static final int MARGIN = 20;
    private static final int REACH = 12;
    private static final int SELECTED = 0xffe600;

    private final Canvas canvas;
    private final BitSet selection;
    private final Runnable selectionChanged;
    private MeshSection section;
    private String message = "";
    /** Null while the section is to be fitted to the canvas. */
    private SectionPainter chosenView;

    private Image picture;
    private Point pressed;
    private Rectangle band;

    SectionCanvas(Composite parent, BitSet selection, Runnable selectionChanged) {
        this.selection = selection;
        this.selectionChanged = selectionChanged;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> repaint());
        canvas.addListener(SWT.Dispose, event -> dropPicture());
        canvas.addListener(SWT.MouseDown, event -> pressed = section == null ? null : new Point(event.x, event.y));
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseVerticalWheel, this::zoom);
    }

    Canvas control() {
        return canvas;
    }

    void show(MeshSection other) {
        chosenView = section != null && section.axis() == other.axis() ? chosenView : null;
        section = other;
        showMessage("Click or drag to select vertices.");
    }

    /** Over the last section, if there is one. */
    void showMessage(String text) {
        message = text;
        repaint();
    }

    void fit() {
        chosenView = null;
        repaint();
    }

    private SectionPainter view() {
        if (chosenView != null) {
            return chosenView;
        }
        Box box = section.field().mesh().bounds();
        Point size = canvas.getSize();
        double scale = Math.min(
                Math.max(1, size.x - 2 * MARGIN) / box.size(section.acrossAxis()),
                Math.max(1, size.y - 2 * MARGIN) / box.size(section.upAxis()));
        return new SectionPainter(
                scale,
                size.x / 2.0 - scale * box.centre(section.acrossAxis()),
                size.y / 2.0 + scale * box.centre(section.upAxis()));
    }

    private void paint(GC gc) {
        if (section != null) {
            SectionPainter view = view();
            picture = picture != null ? picture : view.paint(section, canvas);
            gc.drawImage(picture, 0, 0);
            gc.setForeground(Pixels.color(0));
            boolean isCrowded = view.isCrowded(section);
            for (int vertex : section.vertices().stream()
                    .filter(each -> !isCrowded || selection.get(each))
                    .toArray()) {
                int radius = selection.get(vertex) ? 3 : 1;
                gc.setBackground(Pixels.color(selection.get(vertex) ? SELECTED : 0));
                gc.fillRectangle(
                        (int) view.x(section.across(vertex)) - radius,
                        (int) view.y(section.up(vertex)) - radius,
                        2 * radius + 1,
                        2 * radius + 1);
            }
            if (band != null) {
                gc.drawRectangle(band);
            }
        }
        gc.setBackground(canvas.getBackground());
        gc.setForeground(canvas.getForeground());
        gc.drawText(message, MARGIN, 2, SWT.DRAW_DELIMITER);
    }

    private void drag(Event event) {
        if (pressed == null) {
            return;
        }
        if ((event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3)) != 0) {
            SectionPainter view = view();
            chosenView = new SectionPainter(
                    view.scale(), view.left() + event.x - pressed.x, view.bottom() + event.y - pressed.y);
            pressed = new Point(event.x, event.y);
            repaint();
        } else {
            band = between(event);
            canvas.redraw();
        }
    }

    private void release(Event event) {
        if (pressed != null && event.button == 1) {
            if ((event.stateMask & (SWT.SHIFT | SWT.MOD1)) == 0) {
                selection.clear();
            }
            picked(between(event)).forEach(vertex -> selection.set(vertex, (event.stateMask & SWT.MOD1) == 0));
            selectionChanged.run();
        }
        pressed = null;
        band = null;
        canvas.redraw();
    }

    /** Those in the area, or for a click the nearest. */
    private IntStream picked(Rectangle area) {
        SectionPainter view = view();
        if (area.width + area.height > REACH / 2) {
            return section.vertices().stream()
                    .filter(vertex ->
                            area.contains((int) view.x(section.across(vertex)), (int) view.y(section.up(vertex))));
        }
        ToDoubleFunction<Integer> distance =
                vertex -> Math.hypot(view.x(section.across(vertex)) - area.x, view.y(section.up(vertex)) - area.y);
        return section.vertices().stream()
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .filter(vertex -> distance.applyAsDouble(vertex) <= REACH)
                .stream()
                .mapToInt(Integer::intValue);
    }

    private Rectangle between(Event event) {
        return new Rectangle(
                Math.min(pressed.x, event.x),
                Math.min(pressed.y, event.y),
                Math.abs(event.x - pressed.x),
                Math.abs(event.y - pressed.y));
    }

    private void zoom(Event event) {
        if (section != null && event.count != 0) {
            SectionPainter view = view();
            double factor = event.count > 0 ? 1.25 : 0.8;
            chosenView = new SectionPainter(
                    view.scale() * factor,
                    event.x + factor * (view.left() - event.x),
                    event.y + factor * (view.bottom() - event.y));
            repaint();
        }
    }

    private void repaint() {
        dropPicture();
        canvas.redraw();
    }

    private void dropPicture() {
        if (picture != null) {
            picture.dispose();
            picture = null;
        }
    }
}
