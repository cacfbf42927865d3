package org.ombre.core.design;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.FilePaths;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Primitive;
import org.ombre.core.shape.ShapeSource;
import org.ombre.model.Design;
import org.ombre.model.Part;

/**
 * The files on which a design depends.
 *
 * @since 1.2
 */
public final class DesignInputs {
    private DesignInputs() {}

    /**
     * The file or the primitive that a part names, and how it is to be read.
     *
     * @throws InputException if its text is no path or primitive, or its unit is unknown
     */
    public static ShapeSource sourceOf(Part part) {
        LengthUnit unit = part.getUnit().isBlank() ? null : LengthUnit.parse(part.getUnit());
        return ShapeSource.stored(part.getFile(), DesignFiles.folder(Elements.designOf(part)))
                .with(unit, part.getBody(), Elements.settings(part));
    }

    /** Whether a part has a {@link Primitive} in place of a file. */
    public static boolean isPrimitive(Part part) {
        return Primitive.isWritten(part.getFile());
    }

    /** Each once: those that the design names, in its order, and then those that its parts' files bring in. Some may be absent. */
    public static List<Path> files(Design design, Work work) {
        Set<Path> files = new LinkedHashSet<>();
        StoredPaths.of(design).forEach(stored -> files.add(FilePaths.resolve(DesignFiles.folder(design), stored)));
        design.getParts().forEach(part -> files.addAll(furtherFiles(part, work)));
        return List.copyOf(files);
    }

    /** The files that a part's own file brings in, such as a TetGen twin. None if it cannot be read, as an unused helper may be. */
    public static List<Path> furtherFiles(Part part, Work work) {
        try {
            List<Path> files =
                    GradedDesign.shapeOf(part, work.reportingTo(problem -> {})).files();
            return files.stream().skip(1).toList();
        } catch (InputException e) {
            return List.of();
        }
    }
}
