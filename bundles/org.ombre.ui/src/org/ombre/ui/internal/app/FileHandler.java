package org.ombre.ui.internal.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.manual.Manual;
import org.ombre.ui.internal.start.StartEditor;
import org.ombre.ui.internal.wizard.NewDesignWizard;

/** The commands that need no open design. */
public final class FileHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        switch (event.getCommand().getId()) {
            case "org.ombre.ui.new" -> NewDesignWizard.open("");
            case "org.ombre.ui.open" ->
                Opener.choose(Windows.current().getShell(), "Open", true).ifPresent(Opener::open);
            case "org.ombre.ui.manual" -> new Manual(Windows.current().getShell()).open();
            case IWorkbenchCommandConstants.FILE_CLOSE -> {
                Form.commitTyping();
                IWorkbenchPage page = Windows.current().getActivePage();
                page.closeEditor(page.getActiveEditor(), true);
            }
            default -> StartEditor.show();
        }
        return null;
    }
}
