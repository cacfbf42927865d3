package org.ombre.ui.tests.layers;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.ombre.ui.tests.Workbench;

/** Sends a control the events of a mouse, which GEF's tools then handle as they would a user's. */
public record Mouse(Control control) {
    void move(Point to) {
        send(SWT.MouseMove, to, 0, 0);
        Workbench.settle();
    }

    public void click(Point at) {
        drag(at, at);
    }

    void doubleClick(Point at) {
        click(at);
        send(SWT.MouseDoubleClick, at, 1, 0);
        Workbench.settle();
    }

    public void drag(Point from, Point to) {
        send(SWT.MouseMove, from, 0, 0);
        send(SWT.MouseDown, from, 1, 0);
        for (int step = 1; step <= 3; step++) {
            send(
                    SWT.MouseMove,
                    from.getTranslated((to.x - from.x) * step / 3, (to.y - from.y) * step / 3),
                    0,
                    SWT.BUTTON1);
        }
        send(SWT.MouseUp, to, 1, SWT.BUTTON1);
        Workbench.settle();
    }

    void turnWheel(Point at) {
        send(SWT.MouseWheel, at, 0, 0);
        Workbench.settle();
    }

    private void send(int type, Point at, int button, int held) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = button;
        event.stateMask = held;
        event.count = 1;
        control.notifyListeners(type, event);
    }
}
