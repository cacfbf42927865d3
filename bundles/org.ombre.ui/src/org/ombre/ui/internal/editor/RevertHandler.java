package org.ombre.ui.internal.editor;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.session.Session;

/** Goes back to what the file holds. It asks nothing, because it can be undone. */
public final class RevertHandler extends DesignHandler {
    @Override
    public boolean isEnabled() {
        return DesignSession.active()
                .filter(session -> ((Session) session).history().isDirty())
                .isPresent();
    }

    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        ((Session) session).revert();
    }
}
