package org.ombre.core.shape;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.MultiPolygon;
import org.ombre.core.Lazy;
import org.ombre.core.field.DistanceField;
import org.ombre.core.field.ScalarField;
import org.ombre.geometry.Box;
import org.ombre.geometry.Slicer;
import org.ombre.geometry.Solid;
import org.ombre.geometry.TriangleTree;

/**
 * A part's {@link Geometry}, in millimetres and in the design's coordinates, with where it came from. It keeps what is
 * costly to find. Immutable and thread-safe.
 *
 * <p>{@link #solid}, {@link #slicer} and {@link #tree} work for any geometry, but make a mesh of one that has none. Nothing
 * else here does.
 */
public final class Shape {
    private final Path file;
    private final Geometry geometry;
    private final Imported source;
    private final Matrix4x3dc fromFile;
    private final List<String> warnings;
    private final Lazy<TriangleGeometry> triangles;
    private final Lazy<ScalarField> depth;
    private final Lazy<Surface> surface;
    private final Lazy<Double> volume;
    private final Lazy<Vector3dc> centroid;

    Shape(Path file, Geometry geometry, Imported source, Matrix4x3dc fromFile, List<String> warnings) {
        this.file = file;
        this.geometry = geometry;
        this.source = source;
        this.fromFile = fromFile;
        this.warnings = List.copyOf(warnings);
        triangles = new Lazy<>(
                () -> geometry instanceof TriangleGeometry own ? own : new TriangleGeometry(geometry.mesh()));
        depth = new Lazy<>(geometry::depthField);
        surface = new Lazy<>(() -> surfaceOf(geometry));
        volume = new Lazy<>(geometry::volume);
        centroid = new Lazy<>(geometry::centroid);
    }

    /** A copy, which asks its original for what would otherwise be worked out again. */
    private Shape(Shape original, Geometry geometry, Matrix4x3dc transform) {
        file = original.file;
        this.geometry = geometry;
        source = original.source;
        fromFile = transform.mul(original.fromFile, new Matrix4x3d());
        warnings = original.warnings;
        triangles = new Lazy<>(() -> geometry instanceof TriangleGeometry own
                ? own
                : new TriangleGeometry(original.solid().transformed(transform)));
        depth = new Lazy<>(geometry::depthField);
        surface = new Lazy<>(() -> surfaceOf(geometry));
        volume = new Lazy<>(() -> original.volume() * Math.abs(transform.determinant()));
        centroid = new Lazy<>(() -> transform.transformPosition(original.centroid(), new Vector3d()));
    }

    /** A shape that was made by a program and has no file. */
    public static Shape of(Solid solid) {
        Imported source = new Imported(solid.shells(), LengthUnit.MILLIMETRE, List.of());
        return new Shape(Path.of(""), new TriangleGeometry(solid), source, new Matrix4x3d(), List.of());
    }

    /**
     * A shape that was made by a program and has no file.
     *
     * @since 1.2
     */
    public static Shape of(Geometry geometry) {
        return new Shape(
                Path.of(""), geometry, Imported.of(geometry, LengthUnit.MILLIMETRE), new Matrix4x3d(), List.of());
    }

    /** The empty path if it has none. */
    public Path file() {
        return file;
    }

    /**
     * All that it was read from: its own file first, then any others, such as a TetGen twin or the decks that it includes.
     * A primitive has none.
     *
     * @since 1.2
     */
    public List<Path> files() {
        return Stream.concat(Stream.of(file).filter(own -> !own.toString().isEmpty()), source.furtherFiles().stream())
                .toList();
    }

    /**
     * For messages: its file's name, or the primitive as it is written.
     *
     * @since 1.2
     */
    public String origin() {
        return extra(Primitive.class).map(Primitive::toString).orElse(String.valueOf(file.getFileName()));
    }

    /** @since 1.2 */
    public Geometry geometry() {
        return geometry;
    }

    /**
     * Whether it is made of triangles, so that {@link #solid} costs nothing and is exact.
     *
     * @since 1.2
     */
    public boolean isMesh() {
        return geometry instanceof TriangleGeometry;
    }

    /** Its triangles, or else its {@link Geometry#mesh}. */
    public Solid solid() {
        return triangles.get().mesh();
    }

    public Box bounds() {
        return geometry.bounds();
    }

    /**
     * In mm³.
     *
     * @since 1.2
     */
    public double volume() {
        return volume.get();
    }

    /** @since 1.2 */
    public Vector3dc centroid() {
        return centroid.get();
    }

    /**
     * As {@link Geometry#section}.
     *
     * @since 1.2
     */
    public MultiPolygon section(double z) {
        return geometry.section(z);
    }

    /**
     * The depth below the surface; negative outside. It is always the same object.
     *
     * @since 1.2
     */
    public ScalarField depth() {
        return depth.get();
    }

    /**
     * The distance outside the surface; negative inside.
     *
     * @since 1.2
     */
    public ScalarField clearance() {
        return isMesh() ? DistanceField.clearance(tree()) : new Negated(depth());
    }

    /** @since 1.2 */
    public Surface surface() {
        return surface.get();
    }

    /** As many as the file has, before repair; 0 for a geometry without triangles. */
    public int triangleCount() {
        return source.mesh().triangleCount();
    }

    /** A distinct name for each body number of the mesh. */
    public List<String> bodyNames() {
        return source.bodyNames();
    }

    /** What the importer remarked on and what was mended. */
    public List<String> warnings() {
        return warnings;
    }

    /** From the coordinates of {@link Imported}, and so of the extras, to the design's. */
    public Matrix4x3dc fromFile() {
        return fromFile;
    }

    /** From the file's coordinates, once they are in millimetres, to the design's. */
    public Matrix4x3dc placement() {
        LengthUnit unit = source.unit();
        return fromFile.scale(unit == null ? 1 : 1 / unit.millimetres(), new Matrix4x3d());
    }

    /** Data of this type that the importer read besides the triangles. */
    public <T> Optional<T> extra(Class<T> type) {
        return source.extra(type);
    }

    /** Cuts the {@link #solid}. */
    public Slicer slicer() {
        return triangles.get().slicer();
    }

    /** A search tree over the skin of the {@link #solid}. */
    public TriangleTree tree() {
        return triangles.get().tree();
    }

    public boolean contains(double x, double y, double z) {
        return geometry.contains(x, y, z);
    }

    /**
     * A moved copy; the shape itself if the transform changes nothing. Nothing is repaired again. A copy that is only moved
     * and turned uses this shape's search tree for {@link Geometry#depth} and for its {@link #surface}.
     */
    public Shape transformed(Matrix4x3dc transform) {
        return transform.equals(new Matrix4x3d(), 0)
                ? this
                : new Shape(this, geometry.transformed(transform), new Matrix4x3d(transform));
    }

    /** A copy that stands alone. It is graded where it lies, which takes a search tree of its own in any case. */
    Shape placed(Matrix4x3dc placement) {
        Geometry moved =
                isMesh() ? new TriangleGeometry(solid().transformed(placement)) : geometry.transformed(placement);
        return new Shape(file, moved, source, placement.mul(fromFile, new Matrix4x3d()), warnings);
    }

    private static Surface surfaceOf(Geometry geometry) {
        return geometry instanceof TriangleGeometry own ? new TriangleSurface(own) : new SampledSurface(geometry);
    }
}
