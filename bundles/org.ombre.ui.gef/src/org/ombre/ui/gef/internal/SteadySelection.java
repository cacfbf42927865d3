package org.ombre.ui.gef.internal;

import org.eclipse.gef.tools.SelectionTool;

/** A press that activates a view can make focus and pointer seem to leave it. GEF's own tool would give the drag up. */
public final class SteadySelection extends SelectionTool {
    @Override
    protected boolean handleFocusLost() {
        return false;
    }

    @Override
    protected boolean handleViewerExited() {
        return !isInState(STATE_DRAG | STATE_DRAG_IN_PROGRESS) && super.handleViewerExited();
    }
}
