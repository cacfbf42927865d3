package org.ombre.ui.checks.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;

/** Brings up the Verify page, and starts at once if the folder that it shows holds a job. */
public final class VerifyHandler extends DesignHandler {
    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        session.showPage(VerifyPage.ID).map(VerifyPage.class::cast).ifPresent(VerifyPage::verifyIfBuilt);
    }
}
