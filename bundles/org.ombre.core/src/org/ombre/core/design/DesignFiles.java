package org.ombre.core.design;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.internal.xmi.DesignResource;
import org.ombre.core.internal.xmi.FormatVersions;
import org.ombre.core.internal.xmi.IsolatedResource;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.FilePaths;
import org.ombre.core.shape.FileHead;
import org.ombre.model.Design;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;

/** Opens and saves {@code .fgm} files. A design knows its file through its EMF resource. */
public final class DesignFiles {
    public static final String EXTENSION = "fgm";

    /** The newest that this release reads. A design is saved in the lowest version that holds it. */
    public static final int FORMAT_VERSION = FormatVersions.NEWEST;

    private DesignFiles() {}

    /** Whether the content, or failing that the name, is a design's. */
    public static boolean isDesign(Path file) {
        try {
            return FilePaths.extension(file).equals(EXTENSION)
                    || new FileHead(file).text().contains("\"" + ModelPackage.eNS_URI + "\"")
                            && !FilePaths.extension(file).equals(ExtensionFiles.EXTENSION);
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Reads a design without evaluating it, so it opens even if a part file, an extension or a plug-in is missing.
     *
     * @throws InputException with the line, if the file is damaged or from a newer release
     */
    public static Design load(Path file) {
        FileErrors.requireContent(file);
        try {
            Design design = new DesignResource(uri(file)).read(file);
            if (design.getFormatVersion() <= FormatVersions.FIRST) {
                StoredPaths.keepFilesOfVersion1(design);
            }
            return design;
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /**
     * Saves atomically. If the folder changes, the design's paths are rewritten so that they lead to the same files.
     *
     * @throws InputException if the file cannot be written; the design and the old file are then unchanged
     */
    public static void save(Design design, Path file) {
        Design copy = snapshot(design);
        relocate(copy, file);
        DesignResource resource = (DesignResource) copy.eResource();
        AtomicFiles.write(file, resource::write);
        relocate(design, file);
    }

    /** An independent copy with the same file, which other threads can read while the original is edited. */
    public static Design snapshot(Design design) {
        Design copy = EcoreUtil.copy(design);
        Resource resource = design.eResource();
        new DesignResource(resource == null ? uri(Path.of("design.fgm")) : resource.getURI())
                .getContents()
                .add(copy);
        return copy;
    }

    /** What the design's paths are relative to; the working folder for a design that has no file. */
    public static Path folder(Design design) {
        Resource resource = design.eResource();
        return resource == null
                ? Path.of("").toAbsolutePath()
                : Path.of(resource.getURI().toFileString()).getParent();
    }

    public static Path fileOf(Part part) {
        return FilePaths.resolve(folder(Elements.designOf(part)), part.getFile());
    }

    static void attach(Design design, Path file) {
        boolean needsNewest =
                FormatVersions.usesAdded(design) || design.getParts().stream().anyMatch(DesignInputs::isPrimitive);
        design.setFormatVersion(needsNewest ? FormatVersions.NEWEST : FormatVersions.FIRST);
        if (design.eResource() == null) {
            new DesignResource(uri(file)).getContents().add(design);
        } else {
            design.eResource().setURI(uri(file));
        }
    }

    private static void relocate(Design design, Path file) {
        Path from = folder(design);
        Path to = file.toAbsolutePath().getParent();
        if (!from.equals(to)) {
            StoredPaths.rewrite(design, stored -> FilePaths.relative(to, FilePaths.resolve(from, stored)));
        }
        attach(design, file);
    }

    private static URI uri(Path file) {
        return IsolatedResource.uriOf(file);
    }
}
