package org.ombre.ui.internal.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.ombre.ui.internal.Labels;
import org.ombre.ui.internal.Windows;

/** Runs the workbench. It is not the IDE's application, whose menus are for programmers. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // SWT's usual disabled icons are light grey, which stands out in the dark theme. These are translucent.
        System.getProperties().putIfAbsent("org.eclipse.swt.image.disablement", "desaturated");
        Display.setAppName("Ombre");
        Display display = PlatformUI.createDisplay();
        Location workspace = Platform.getInstanceLocation();
        try {
            Path folder = new File(workspace.getURL().getFile()).toPath();
            OpenRequests requests = new OpenRequests(folder);
            String file = System.getProperty("ombre.open", "");
            try {
                Files.createDirectories(folder);
                if (!workspace.lock()) {
                    return requests.handOver(file)
                            ? EXIT_OK
                            : refuse(folder, "Another Ombre is using it and does not answer.");
                }
            } catch (IOException e) {
                return refuse(folder, "It cannot be written.");
            }
            int code = PlatformUI.createAndRunWorkbench(display, new Advisor(file, requests));
            return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
            workspace.release();
        }
    }

    private static Object refuse(Path folder, String reason) {
        String message = "The workspace " + folder + " cannot be used. " + reason
                + " To use another folder, set OMBRE_WORKSPACE.";
        System.err.println("ombre: " + message);
        MessageDialog.openError(null, "Ombre", Labels.literal(message));
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, ""); // Or the launcher adds a message of its own.
        return 2;
    }

    @Override
    public void stop() {
        Windows.later(() -> PlatformUI.getWorkbench().close());
    }
}
