package org.ombre.core.shape;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.geometry.Mesh;

/**
 * What an {@link Importer} found in a file.
 *
 * @param mesh the triangles as they are in the file, with its own transforms applied
 * @param unit the unit of the mesh's coordinates, or null if the format has none
 * @param bodyNames for each body number of the mesh; may be shorter, or hold empty names
 * @param extras immutable data beyond triangles, such as tetrahedra or exact curves, in the mesh's coordinates; see
 *     {@link Shape#extra}
 */
public record Imported(Mesh mesh, @Nullable LengthUnit unit, List<String> bodyNames, List<Object> extras) {
    public Imported(Mesh mesh, @Nullable LengthUnit unit, List<String> bodyNames) {
        this(mesh, unit, bodyNames, List.of());
    }
}
