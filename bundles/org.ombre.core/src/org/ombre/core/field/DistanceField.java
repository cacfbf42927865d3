package org.ombre.core.field;

import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3d;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.NearestPoint;
import org.ombre.geometry.TriangleTree;

/** The exact Euclidean distance from a mesh. */
public final class DistanceField implements ScalarField {
    private final TriangleTree tree;
    private final int sign;
    private final ThreadLocal<NearestPoint> searches;

    /** Of the whole skin, if the tree holds only some faces of it. */
    private final @Nullable ThreadLocal<NearestPoint> skinSearches;

    private final @Nullable TriangleTree wholeSkin;

    private DistanceField(TriangleTree tree, int sign) {
        this(tree, sign, null);
    }

    private DistanceField(TriangleTree tree, int sign, @Nullable TriangleTree wholeSkin) {
        this.wholeSkin = wholeSkin;
        skinSearches = wholeSkin == null ? null : ThreadLocal.withInitial(() -> new NearestPoint(wholeSkin));
        this.tree = tree;
        this.sign = sign;
        searches = ThreadLocal.withInitial(() -> new NearestPoint(tree));
    }

    /** The depth below a solid's skin; negative outside, so that there is no crease at the surface. */
    public static DistanceField depth(TriangleTree skin) {
        return new DistanceField(skin, 1);
    }

    /** The distance outside a solid's skin; negative inside. */
    public static DistanceField clearance(TriangleTree skin) {
        return new DistanceField(skin, -1);
    }

    /** The distance from any triangles, such as some faces of a solid. */
    public static DistanceField unsigned(TriangleTree triangles) {
        return new DistanceField(triangles, 0);
    }

    /** Whether this is the {@link #depth} below that very skin. */
    public boolean isDepthBelow(TriangleTree skin) {
        return sign > 0 && tree == skin;
    }

    /**
     * The distance from some faces of a solid, for use within it. Just outside those faces it is negative, so that there
     * is no crease on them, which makes its rows much quicker than those of {@link #unsigned}.
     */
    public static DistanceField fromFaces(TriangleTree faces, TriangleTree skin) {
        return new DistanceField(faces, 1, skin);
    }

    @Override
    public double valueAt(double x, double y, double z) {
        return valueAt(searches.get(), x, y, z);
    }

    @Override
    public RowSampler rows(Grid grid, ToDoubleFunction<Interval> tolerance) {
        return new Lattice(new DistanceFitter(this, grid, tolerance));
    }

    @Override
    public ScalarField turned(Turn turn) {
        TriangleTree skin = wholeSkin;
        return new DistanceField(turned(tree, turn), sign, skin == null ? null : turned(skin, turn));
    }

    private static TriangleTree turned(TriangleTree tree, Turn turn) {
        return turn.once(
                tree, TriangleTree.class, () -> new TriangleTree(tree.mesh().transformed(turn.matrix())));
    }

    @Override
    public Interval range(Patch patch) {
        Interval sampled = patch.sampled(0);
        double high = skinSearches == null ? sampled.high() : Math.max(sampled.high(), -sampled.low());
        double low = sampled.low();
        double reach = patch.reach();
        // Between its samples, the square of a distance sags by no more than that of the distance from a point.
        return new Interval(low > reach ? Math.sqrt(low * low - reach * reach) : low - reach, high + reach);
    }

    @Override
    public Interval range(Box box) {
        double value = valueAt(box.centre(0), box.centre(1), box.centre(2));
        return Interval.around(skinSearches == null ? value : Math.abs(value), box.diagonal() / 2);
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        return isResolved(
                patch, (x, y, z) -> patch.interpolate(0, x, y, z), HiddenFeatureSearch.planeOver(patch), tolerance);
    }

    /**
     * A distance d curves upward by at most 1/d, which bounds the error of a small or deep patch. In any other, a groove
     * or a pit could lie between the samples, so the triangles nearby are looked at.
     */
    boolean isResolved(Patch patch, ScalarField fitted, double[] planes, double tolerance) {
        double reach = patch.reach();
        double least = patch.sampled(0).low() - reach;
        return reach <= tolerance
                || reach * reach <= 2 * least * tolerance
                || !tree.search(new HiddenFeatureSearch(tree.mesh(), patch, fitted, planes, tolerance));
    }

    double valueAt(NearestPoint search, double x, double y, double z) {
        ThreadLocal<NearestPoint> skin = skinSearches;
        if (skin != null) {
            double distance = search.distance(x, y, z);
            boolean isJustOutside =
                    isInFront(search.triangle(), x, y, z) && -skin.get().depth(x, y, z) >= distance * (1 - 1e-9);
            return isJustOutside ? -distance : distance;
        }
        return sign == 0 ? search.distance(x, y, z) : sign * search.depth(x, y, z);
    }

    TriangleTree tree() {
        return tree;
    }

    boolean isDepth() {
        return sign > 0;
    }

    private boolean isInFront(int triangle, double x, double y, double z) {
        Mesh mesh = tree.mesh();
        Vector3d first = mesh.corner(triangle, 0, new Vector3d());
        Vector3d normal = mesh.corner(triangle, 1, new Vector3d())
                .sub(first)
                .cross(mesh.corner(triangle, 2, new Vector3d()).sub(first));
        return normal.dot(x - first.x, y - first.y, z - first.z) > 0;
    }
}
