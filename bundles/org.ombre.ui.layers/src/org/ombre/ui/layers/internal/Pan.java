package org.ombre.ui.layers.internal;

import org.eclipse.draw2d.Cursors;
import org.ombre.ui.gef.internal.Gesture;
import org.ombre.ui.layers.LayerWindow;

/** Drags the picture, or clicks on it. */
final class Pan extends Gesture {
    private final Camera camera;
    private final Runnable clicked;
    private LayerWindow start;

    Pan(Camera camera, Runnable clicked) {
        this.camera = camera;
        this.clicked = clicked;
    }

    @Override
    protected void press() {
        start = camera.window();
    }

    @Override
    protected void click() {
        clicked.run();
    }

    @Override
    protected void drag(int dx, int dy) {
        setDefaultCursor(Cursors.SIZEALL);
        camera.pan(start, dx, dy);
    }
}
