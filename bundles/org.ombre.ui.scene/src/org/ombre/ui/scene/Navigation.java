package org.ombre.ui.scene;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.ombre.render.Camera;
import org.ombre.render.Direction;
import org.ombre.render.Hit;
import org.ombre.render.Viewport;

/** Turns the mouse and the keys into moves of a canvas's camera and cutting plane. */
final class Navigation {
    private static final double DEGREES_PER_PIXEL = 0.4;
    private static final double ZOOM_PER_NOTCH = 1.2;
    /** In pixels: a press that moves no further is a click. */
    private static final int TREMOR = 3;
    /** In pixels: an arrow key does what such a drag does. */
    private static final double KEY_STEP = 25;
    /** The most by which the picture may be smaller or larger than the extent. */
    private static final double MAX_ZOOM = 2000;

    private final OrbitCanvas canvas;
    private final CutHandle handle;
    private final Consumer<Hit> clicked;
    private Gesture gesture = Gesture.NONE;
    private boolean hasMoved;
    private int lastX;
    private int lastY;

    private enum Gesture {
        NONE,
        ORBIT,
        PAN,
        CUT
    }

    private Navigation(OrbitCanvas canvas, CutHandle handle, Consumer<Hit> clicked) {
        this.canvas = canvas;
        this.handle = handle;
        this.clicked = clicked;
    }

    static void install(OrbitCanvas canvas, CutHandle handle, Consumer<Hit> clicked) {
        Navigation navigation = new Navigation(canvas, handle, clicked);
        canvas.addListener(SWT.MouseDown, navigation::press);
        canvas.addListener(SWT.MouseMove, navigation::move);
        canvas.addListener(SWT.MouseUp, navigation::release);
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> navigation.zoom(Math.pow(ZOOM_PER_NOTCH, event.count / 3.0), event.x, event.y));
        canvas.addListener(SWT.KeyDown, navigation::type);
        canvas.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        // The platform would hold back the first moves after a press, to see whether they start a drag and drop.
        canvas.setDragDetect(false);
    }

    private void press(Event event) {
        canvas.setFocus();
        lastX = event.x;
        lastY = event.y;
        hasMoved = false;
        if (event.button != 1 || (event.stateMask & SWT.SHIFT) != 0) {
            gesture = Gesture.PAN;
        } else {
            gesture = handle.grab(event.x, event.y) ? Gesture.CUT : Gesture.ORBIT;
        }
    }

    private void move(Event event) {
        if (gesture == Gesture.NONE || (event.stateMask & SWT.BUTTON_MASK) == 0) {
            handle.hover(event.x, event.y);
            return;
        }
        hasMoved |= Math.hypot(event.x - lastX, event.y - lastY) > TREMOR;
        if (hasMoved) {
            drag(gesture, event.x - lastX, event.y - lastY);
            lastX = event.x;
            lastY = event.y;
        }
    }

    private void release(Event event) {
        boolean isClick = gesture != Gesture.NONE && gesture != Gesture.PAN && !hasMoved;
        gesture = Gesture.NONE;
        if (isClick) {
            canvas.picture().flatMap(picture -> picture.hitAt(event.x, event.y)).ifPresent(clicked);
        }
    }

    private void drag(Gesture kind, double right, double down) {
        Viewport viewport = canvas.viewport();
        Camera camera = viewport.camera();
        switch (kind) {
            case ORBIT -> canvas.setCamera(camera.orbited(-DEGREES_PER_PIXEL * right, DEGREES_PER_PIXEL * down));
            case PAN -> canvas.setCamera(camera.panned(-right / viewport.pixelsPerMm(), down / viewport.pixelsPerMm()));
            default -> handle.drag(right, down);
        }
    }

    /** What is under the pointer stays there. */
    private void zoom(double factor, double x, double y) {
        Viewport viewport = canvas.viewport();
        double span = viewport.camera().span() / factor;
        double size = canvas.extent().diagonal();
        if (factor > 1 ? span > size / MAX_ZOOM : span < size * MAX_ZOOM) {
            double shift = (1 - 1 / factor) / viewport.pixelsPerMm();
            canvas.setCamera(viewport.camera()
                    .panned(shift * (x - viewport.width() / 2.0), shift * (viewport.height() / 2.0 - y))
                    .zoomed(factor));
        }
    }

    private void type(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            return;
        }
        Gesture kind = (event.stateMask & SWT.SHIFT) != 0 ? Gesture.PAN : Gesture.ORBIT;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> drag(kind, -KEY_STEP, 0);
            case SWT.ARROW_RIGHT -> drag(kind, KEY_STEP, 0);
            case SWT.ARROW_UP -> drag(kind, 0, -KEY_STEP);
            case SWT.ARROW_DOWN -> drag(kind, 0, KEY_STEP);
            case SWT.PAGE_UP -> handle.step(1);
            case SWT.PAGE_DOWN -> handle.step(-1);
            default -> type(event.character);
        }
    }

    private void type(char letter) {
        if (letter == 'f' || letter == 'F') {
            canvas.fit();
        } else if (letter == '+' || letter == '=' || letter == '-') {
            zoom(
                    letter == '-' ? 1 / ZOOM_PER_NOTCH : ZOOM_PER_NOTCH,
                    canvas.getSize().x / 2.0,
                    canvas.getSize().y / 2.0);
        } else if (letter >= '0' && letter - '0' < Direction.values().length) {
            canvas.lookFrom(Direction.values()[letter - '0']);
        }
    }
}
