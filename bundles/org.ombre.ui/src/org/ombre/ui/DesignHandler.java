package org.ombre.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ombre.core.InputException;
import org.ombre.core.RuleException;
import org.ombre.ui.forms.Form;

/**
 * Handles a command on the active design. Enable it with a reference to the expression {@code
 * org.ombre.ui.designActive}.
 */
public abstract class DesignHandler extends AbstractHandler {
    protected abstract void run(DesignSession session, Shell shell, ExecutionEvent event);

    @Override
    public final @Nullable Object execute(@Nullable ExecutionEvent event) {
        Form.commitTyping();
        DesignSession session = Adapters.adapt(HandlerUtil.getActiveEditor(event), DesignSession.class);
        if (session != null && event != null) {
            try {
                run(session, HandlerUtil.getActiveWorkbenchWindow(event).getShell(), event);
            } catch (InputException | RuleException e) {
                Tasks.showFailure("Ombre", e);
            }
        }
        return null;
    }
}
