package org.ombre.ui.internal;

import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The workbench's window and thread. */
public final class Windows {
    private Windows() {}

    public static IWorkbenchWindow current() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return active != null ? active : workbench.getWorkbenchWindows()[0];
    }

    public static void showView(String id) {
        try {
            current().getActivePage().showView(id);
        } catch (PartInitException e) {
            ILog.of(Windows.class).log(e.getStatus());
        }
    }

    /** Runs on the UI thread, unless the workbench closes first. */
    public static void later(Runnable action) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(action);
        }
    }
}
