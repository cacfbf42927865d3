package org.ombre.ui.metamodel.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ombre.core.InputException;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;

/** New Extension and Use Extension. */
public final class FileHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
        try {
            if (event.getCommand().getId().endsWith(".new")) {
                MetamodelFiles.ask(shell, SWT.SAVE).ifPresent(MetamodelFiles::create);
            } else {
                MetamodelFiles.ask(shell, SWT.OPEN)
                        .ifPresent(file ->
                                MetamodelFiles.use(DesignSession.active().orElseThrow(), file));
            }
        } catch (InputException e) {
            Tasks.showFailure("Extension", e);
        }
        return null;
    }
}
