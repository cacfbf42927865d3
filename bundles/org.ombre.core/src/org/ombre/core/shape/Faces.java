package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.ombre.core.Lazy;
import org.ombre.core.RecentValues;
import org.ombre.core.field.DistanceField;
import org.ombre.core.field.ScalarField;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.TriangleTree;

/**
 * The faces of a shape's skin: those of the CAD model where the file has them, and otherwise the patches between edges
 * sharper than a feature angle. Made on first use and kept with the shape. Immutable and thread-safe.
 */
public final class Faces {
    /** In degrees. */
    public static final double DEFAULT_ANGLE = 30;

    private static final int KEPT_RESULTS = 256;
    private static final Map<Shape, RecentValues<Object, Object>> CACHES =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final List<Face> all = new ArrayList<>();
    private final int[] indices;
    private final double angle;
    private final Optional<String> primitiveKey;
    private final Lazy<Mesh> unplaced;

    private Faces(Shape shape, double angle) {
        this.angle = angle;
        primitiveKey = primitiveKey(shape);
        Mesh skin = shape.solid().skin();
        Matrix4x3dc placement = shape.placement();
        unplaced = new Lazy<>(() -> skin.transformed(placement.invert(new Matrix4x3d())));
        indices = new int[skin.triangleCount()];
        List<SurfacePatch> patches = new ArrayList<>(new SurfacePatches(unplaced.get()).asInFile(angle));
        patches.sort(SurfacePatch.LARGEST_FIRST);
        for (SurfacePatch patch : patches) {
            Arrays.stream(patch.triangles()).forEach(triangle -> indices[triangle] = all.size());
            SurfacePatch placed = new SurfacePatch(skin, patch.triangles());
            double area = shape.geometry() instanceof PrimitiveGeometry primitive
                    ? primitive.area(skin.face(patch.triangles()[0]))
                    : placed.area();
            all.add(new Face(all.size() + 1, placed, area));
        }
    }

    /** @param featureAngle in degrees; it does not matter where the file has faces */
    public static Faces of(Shape shape, double featureAngle) {
        return (Faces) cached(shape, featureAngle, () -> new Faces(shape, featureAngle));
    }

    /** The largest first. */
    public List<Face> all() {
        return Collections.unmodifiableList(all);
    }

    /** The face that holds a triangle of the skin. */
    public Face ofTriangle(int triangle) {
        return all.get(indices[triangle]);
    }

    /** What a design stores to {@link #find} the face again. */
    public String signature(Face face) {
        Mesh mesh = unplaced.get();
        return FaceSignature.of(new SurfacePatch(mesh, face.triangles().stream().toArray()), angle)
                        .text()
                + primitiveKey
                        .map(key -> key + mesh.face(face.triangles().nextSetBit(0)))
                        .orElse("");
    }

    /**
     * The skin's triangles that make a remembered face, wherever the part is placed and however its file was
     * tessellated; empty if the face is lost. A primitive keeps its faces at any size.
     *
     * @throws InputException if the signature is damaged
     */
    public static Optional<BitSet> find(Shape shape, String signature) {
        BitSet found = (BitSet) cached(shape, signature, () -> {
            Optional<String> key = primitiveKey(shape).filter(signature::contains);
            if (key.isPresent()) {
                Mesh skin = shape.solid().skin();
                return IntStream.range(0, skin.triangleCount())
                        .filter(triangle -> signature.strip().endsWith(key.get() + skin.face(triangle)))
                        .collect(BitSet::new, BitSet::set, BitSet::or);
            }
            FaceSearch search = (FaceSearch) cached(
                    shape,
                    FaceSearch.class,
                    () -> new FaceSearch(
                            shape.solid().skin().transformed(shape.placement().invert(new Matrix4x3d()))));
            return search.find(FaceSignature.parse(signature));
        });
        return found.isEmpty() ? Optional.empty() : Optional.of((BitSet) found.clone());
    }

    /**
     * A remembered face in words, such as {@code flat, 942.5 mm², around (0, 0, 12)}, in the coordinates of the file.
     *
     * @throws InputException if the signature is damaged
     */
    public static String describe(String signature) {
        return FaceSignature.parse(signature).describe();
    }

    /** A search tree over some of the skin's triangles, at least one. */
    public static TriangleTree tree(Shape shape, BitSet triangles) {
        return (TriangleTree) cached(
                shape,
                triangles.clone(),
                () -> new TriangleTree(shape.solid().skin().filtered(triangles::get)));
    }

    /**
     * The distance from some faces, for use within the shape, as {@link DistanceField#fromFaces} gives it. It is exact for a
     * primitive. Any other geometry is measured on its mesh.
     *
     * @param triangles of the skin, at least one
     * @since 1.2
     */
    public static ScalarField distance(Shape shape, BitSet triangles) {
        if (shape.geometry() instanceof PrimitiveGeometry primitive) {
            return primitive.distanceFrom(triangles.stream()
                    .map(shape.solid().skin()::face)
                    .distinct()
                    .toArray());
        }
        return DistanceField.fromFaces(tree(shape, triangles), shape.tree());
    }

    /** What ends the signature of a primitive's face, before the face's own number. */
    private static Optional<String> primitiveKey(Shape shape) {
        return shape.geometry() instanceof PrimitiveGeometry primitive
                ? Optional.of(" " + primitive.kind() + "=")
                : Optional.empty();
    }

    /** No value may hold on to its shape. */
    private static Object cached(Shape shape, Object key, Supplier<Object> source) {
        return CACHES.computeIfAbsent(shape, any -> new RecentValues<>(KEPT_RESULTS))
                .get(key, source);
    }
}
