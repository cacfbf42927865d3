package org.ombre.ui.dithering.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the comparison over the whole window, which its cards need. */
public final class CompareHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        try {
            page.setPartState(
                    page.getReference(page.showView("org.ombre.ui.dithering.comparison")),
                    IWorkbenchPage.STATE_MAXIMIZED);
        } catch (PartInitException e) {
            throw new ExecutionException("The comparison does not open", e);
        }
        return null;
    }
}
