package org.ombre.ui.internal.app;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.ombre.ui.Tasks;
import org.ombre.ui.internal.Windows;
import org.ombre.ui.internal.start.StartEditor;

/** Starts and ends the workbench. */
final class Advisor extends WorkbenchAdvisor {
    private final String firstFile;
    private final OpenRequests requests;

    /** @param firstFile empty for none */
    Advisor(String firstFile, OpenRequests requests) {
        this.firstFile = firstFile;
        this.requests = requests;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        // The platform's views ask for these, which only the IDE's application declares.
        ISharedImages shared = configurer.getWorkbench().getSharedImages();
        Map.of(
                        IDE.SharedImages.IMG_OBJ_PROJECT,
                        ISharedImages.IMG_OBJ_FOLDER,
                        IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
                        ISharedImages.IMG_OBJ_FOLDER,
                        "IMG_OBJS_ERROR_PATH",
                        ISharedImages.IMG_OBJS_ERROR_TSK,
                        "IMG_OBJS_WARNING_PATH",
                        ISharedImages.IMG_OBJS_WARN_TSK,
                        "IMG_OBJS_INFO_PATH",
                        ISharedImages.IMG_OBJS_INFO_TSK)
                .forEach((key, image) -> configurer.declareImage(key, shared.getImageDescriptor(image), true));
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        if (!firstFile.isEmpty()) {
            Opener.open(Path.of(firstFile));
        } else if (Windows.current().getActivePage().getEditorReferences().length == 0) {
            StartEditor.show();
        }
        requests.serve(file -> Windows.later(() -> {
            Windows.current().getShell().setMinimized(false);
            Windows.current().getShell().forceActive();
            if (!file.isEmpty()) {
                Opener.open(Path.of(file));
            }
        }));
    }

    @Override
    public void postShutdown() {
        try {
            // A task that is cancelled leaves its files in order, so wait for it.
            Job.getJobManager().cancel(Tasks.FAMILY);
            Job.getJobManager().join(Tasks.FAMILY, null);
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.of(Advisor.class).log(e.getStatus());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
