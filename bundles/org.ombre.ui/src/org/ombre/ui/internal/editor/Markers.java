package org.ombre.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ide.IDE;
import org.ombre.core.Problem;
import org.ombre.ui.Tasks;
import org.ombre.ui.internal.Labels;

/** Mirrors a session's problems as markers on its file. Writing them may have to wait for the workspace, so a job does it. */
public final class Markers extends Job {
    private static final String TYPE = "org.ombre.ui.problem";
    private static final String INDEX = "index";

    private record Content(IFile file, List<Problem> problems) {}

    private final String editorId;
    private volatile Content wanted = new Content(null, List.of());
    private List<IMarker> written = List.of();

    public Markers(String editorId) {
        super("Updating problems");
        this.editorId = editorId;
        setSystem(true);
    }

    public void show(IFile file, List<Problem> problems) {
        Content content = new Content(file, problems);
        if (!content.equals(wanted)) {
            wanted = content;
            schedule();
        }
    }

    public Optional<Problem> problemOf(IMarker marker) {
        return wanted.problems().stream()
                .skip(marker.getAttribute(INDEX, Integer.MAX_VALUE))
                .findFirst();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Content content = wanted;
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        try {
            workspace.run(
                    progress -> {
                        workspace.deleteMarkers(written.toArray(IMarker[]::new));
                        written = new ArrayList<>();
                        if (content.file().exists()) {
                            content.file()
                                    .deleteMarkers(TYPE, false, IResource.DEPTH_ZERO); // Those that came with a move.
                            for (Problem problem : content.problems()) {
                                written.add(content.file()
                                        .createMarker(
                                                TYPE,
                                                Map.of(
                                                        IMarker.MESSAGE,
                                                        Labels.sentence(problem.message()),
                                                        IMarker.SEVERITY,
                                                        problem.isError()
                                                                ? IMarker.SEVERITY_ERROR
                                                                : IMarker.SEVERITY_WARNING,
                                                        IDE.EDITOR_ID_ATTR,
                                                        editorId,
                                                        INDEX,
                                                        written.size())));
                            }
                        }
                    },
                    null,
                    IWorkspace.AVOID_UPDATE,
                    null);
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Tasks.FAMILY;
    }
}
