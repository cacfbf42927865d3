package org.ombre.ui.gef.internal;

import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** One press of a mouse button on an edit part, whose effect shows at once. Escape takes a drag back. */
public abstract class Gesture extends AbstractTool implements DragTracker {
    protected void press() {}

    /** The button came up without a drag. */
    protected void click() {}

    /** In pixels from where the button went down. */
    protected abstract void drag(int dx, int dy);

    /** Called last, however the gesture ends. */
    protected void end() {}

    @Override
    protected boolean handleButtonDown(int button) {
        if (stateTransition(STATE_INITIAL, STATE_DRAG)) {
            press();
        }
        return true;
    }

    @Override
    protected boolean handleDragStarted() {
        return stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            drag(getDragMoveDelta().width, getDragMoveDelta().height);
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (isInState(STATE_DRAG)) {
            click();
        }
        setState(STATE_TERMINAL);
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.ESC && stateTransition(STATE_DRAG_IN_PROGRESS, STATE_INVALID)) {
            drag(0, 0);
        }
        return true;
    }

    @Override
    public void deactivate() {
        super.deactivate();
        end();
    }

    @Override
    protected String getCommandName() {
        return "gesture";
    }
}
