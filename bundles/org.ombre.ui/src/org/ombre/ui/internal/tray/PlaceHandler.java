package org.ombre.ui.internal.tray;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.widgets.Shell;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;

/** Runs the {@link PlaceCommand} whose name follows the class name. */
public final class PlaceHandler extends DesignHandler implements IExecutableExtension {
    private PlaceCommand command;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        command = PlaceCommand.valueOf(String.valueOf(data));
    }

    @Override
    public boolean isEnabled() {
        return DesignSession.active().isPresent();
    }

    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        command.run(session, shell);
    }
}
