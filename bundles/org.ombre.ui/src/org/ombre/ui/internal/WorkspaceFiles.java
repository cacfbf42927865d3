package org.ombre.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;

/** Gives every design a workspace file, so that those outside the workspace have markers too. */
public final class WorkspaceFiles {
    private static final String LINKS = ".links";

    private WorkspaceFiles() {}

    public static Path root() {
        return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();
    }

    /** The file in its project, or else a link to it in a hidden one. */
    public static IFile of(Path file) throws CoreException {
        IPath location = IPath.fromPath(real(file));
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IFile member = root.getFileForLocation(location);
        if (member != null && member.getProject().isOpen()) {
            member.refreshLocal(IResource.DEPTH_ZERO, null);
            return member;
        }
        String folderName = UUID.nameUUIDFromBytes(location.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
        IFolder folder = project(LINKS, IResource.HIDDEN).getFolder(folderName);
        if (!folder.exists()) {
            folder.create(IResource.VIRTUAL, true, null);
        }
        IFile link = folder.getFile(location.lastSegment());
        if (!link.exists()) {
            link.createLink(location, IResource.ALLOW_MISSING_LOCAL, null);
        }
        return link;
    }

    /** Shows a new file or folder in the Project Explorer if it is in the workspace. Call it in the background. */
    public static void show(Path written) {
        Path path = real(written);
        Path root = real(root());
        try {
            IResource resource = ResourcesPlugin.getWorkspace().getRoot().getContainerForLocation(IPath.fromPath(path));
            if (resource != null
                    && resource.getProject() != null
                    && resource.getProject().isOpen()) {
                resource.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
            } else if (path.startsWith(root) && !path.equals(root)) {
                Path top = root.resolve(root.relativize(path).getName(0));
                if (Files.isDirectory(top)) {
                    project(top.getFileName().toString(), IResource.NONE).refreshLocal(IResource.DEPTH_INFINITE, null);
                }
            }
        } catch (CoreException e) {
            ILog.of(WorkspaceFiles.class).log(e.getStatus());
        }
    }

    /** A folder of the workspace that does not exist yet. */
    public static Path unusedFolder(String stem) {
        Path folder = root().resolve(stem);
        IWorkspaceRoot workspace = ResourcesPlugin.getWorkspace().getRoot();
        for (int number = 2;
                Files.exists(folder)
                        || workspace.getProject(folder.getFileName().toString()).exists();
                number++) {
            folder = folder(stem, number);
        }
        return folder;
    }

    /** One of the folders that {@link #unusedFolder} tries, counted from 1. */
    public static Path folder(String stem, int number) {
        return root().resolve(number == 1 ? stem : stem + "-" + number);
    }

    private static IProject project(String name, int flags) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.exists()) {
            project.create(ResourcesPlugin.getWorkspace().newProjectDescription(name), flags, null);
        }
        project.open(null);
        return project;
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}
