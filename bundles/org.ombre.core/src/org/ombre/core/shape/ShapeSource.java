package org.ombre.core.shape;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.PlainText;

/**
 * Which shape to read.
 *
 * @param file the empty path for a primitive
 * @param unit overrides the file's unit; null takes the file's, or millimetres if it has none
 * @param body the name of the one body wanted, or empty for all
 * @param settings the importer's
 * @param primitive what stands in place of a file, or null; since 1.2
 */
public record ShapeSource(
        Path file,
        @Nullable LengthUnit unit,
        String body,
        Map<String, String> settings,
        @Nullable Primitive primitive) {
    public ShapeSource(Path file, @Nullable LengthUnit unit, String body, Map<String, String> settings) {
        this(file, unit, body, settings, null);
    }

    public ShapeSource(Path file) {
        this(file, null, "", Map.of());
    }

    /** @since 1.2 */
    public ShapeSource(Primitive primitive) {
        this(Path.of(""), null, "", Map.of(), primitive);
    }

    /**
     * What a user typed: a path from the working folder, or a primitive if there is no file of that name.
     *
     * @throws InputException if it can be neither
     * @since 1.2
     */
    public static ShapeSource typed(String text) {
        try {
            Path file = Path.of(text);
            if (!Primitive.isAttempted(text) || Files.exists(file)) {
                return new ShapeSource(file);
            }
        } catch (InvalidPathException e) {
            // On Windows no primitive is a path.
            if (!Primitive.isAttempted(text)) {
                throw new InputException("'" + PlainText.line(text) + "' is not a valid path: " + e.getReason(), e);
            }
        }
        return new ShapeSource(Primitive.parse(text));
    }

    /**
     * What a design in a folder stores as a part's {@code file}. Its meaning does not depend on which files exist.
     *
     * @throws InputException if it can be neither a path nor a primitive
     * @since 1.2
     */
    public static ShapeSource stored(String text, Path folder) {
        return Primitive.isWritten(text)
                ? new ShapeSource(Primitive.parse(text))
                : new ShapeSource(FilePaths.resolve(folder, text));
    }

    /**
     * The text that {@link #stored} takes.
     *
     * @since 1.2
     */
    public String toStored(Path folder) {
        return primitive != null ? text() : Primitive.asPath(FilePaths.relative(folder, file));
    }

    /**
     * The same file or primitive, read in another way.
     *
     * @since 1.2
     */
    public ShapeSource with(@Nullable LengthUnit otherUnit, String otherBody, Map<String, String> otherSettings) {
        return new ShapeSource(file, otherUnit, otherBody, otherSettings, primitive);
    }

    /**
     * The path or the primitive, for messages.
     *
     * @since 1.2
     */
    public String text() {
        return String.valueOf(primitive == null ? file : primitive);
    }

    /**
     * A name for a part: the file's without its extension, or the kind of primitive.
     *
     * @since 1.2
     */
    public String stem() {
        Primitive own = primitive;
        return own == null ? FilePaths.stem(file) : own.kind().id();
    }
}
