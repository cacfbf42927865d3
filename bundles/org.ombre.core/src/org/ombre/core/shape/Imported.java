package org.ombre.core.shape;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;

/**
 * What an {@link Importer} found in a file.
 *
 * @param mesh the triangles as they are in the file, with its own transforms applied; none if it was made {@link #of} a geometry
 * @param unit the unit of the mesh's coordinates, or null if the format has none
 * @param bodyNames for each body number of the mesh; may be shorter, or hold empty names
 * @param extras immutable data beyond triangles, such as tetrahedra or exact curves, in the mesh's coordinates; see
 *     {@link Shape#extra}
 */
public record Imported(Mesh mesh, @Nullable LengthUnit unit, List<String> bodyNames, List<Object> extras) {
    public Imported(Mesh mesh, @Nullable LengthUnit unit, List<String> bodyNames) {
        this(mesh, unit, bodyNames, List.of());
    }

    /**
     * A part that is not made of triangles. Its {@link #mesh} is empty.
     *
     * @param unit the unit of the geometry's coordinates, or null if the format has none
     * @since 1.2
     */
    public static Imported of(Geometry geometry, @Nullable LengthUnit unit) {
        return new Imported(new MeshBuilder().build(), unit, List.of(), List.of(geometry)).alsoRead(geometry.files());
    }

    /**
     * The same with one more extra.
     *
     * @since 1.2
     */
    public Imported with(Object extra) {
        return new Imported(
                mesh,
                unit,
                bodyNames,
                Stream.concat(extras.stream(), Stream.of(extra)).toList());
    }

    /**
     * The same, noting further files on which the result depends. A change to any of them counts as a change to the
     * part. Name a file that was looked for in vain too, if its coming would change the result.
     *
     * @since 1.2
     */
    public Imported alsoRead(Collection<Path> files) {
        return with(new FurtherFiles(List.copyOf(files)));
    }

    <T> Optional<T> extra(Class<T> type) {
        return extras.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    Box bounds() {
        return extra(Geometry.class).map(Geometry::bounds).orElse(mesh.bounds());
    }

    Imported withoutFurtherFiles() {
        return new Imported(
                mesh,
                unit,
                bodyNames,
                extras.stream()
                        .filter(extra -> !(extra instanceof FurtherFiles))
                        .toList());
    }

    List<Path> furtherFiles() {
        return extras.stream()
                .filter(FurtherFiles.class::isInstance)
                .flatMap(extra -> ((FurtherFiles) extra).files().stream())
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .toList();
    }

    private record FurtherFiles(List<Path> files) {}
}
