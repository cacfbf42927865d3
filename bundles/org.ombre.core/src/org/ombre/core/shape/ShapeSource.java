package org.ombre.core.shape;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Which shape to read.
 *
 * @param unit overrides the file's unit; null takes the file's, or millimetres if it has none
 * @param body the name of the one body wanted, or empty for all
 * @param settings the importer's
 */
public record ShapeSource(Path file, @Nullable LengthUnit unit, String body, Map<String, String> settings) {
    public ShapeSource(Path file) {
        this(file, null, "", Map.of());
    }
}
