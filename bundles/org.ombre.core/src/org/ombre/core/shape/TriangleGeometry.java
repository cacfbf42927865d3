package org.ombre.core.shape;

import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Lazy;
import org.ombre.core.field.DistanceField;
import org.ombre.core.field.Grid;
import org.ombre.core.field.ScalarField;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.RayCaster;
import org.ombre.geometry.Slicer;
import org.ombre.geometry.Solid;
import org.ombre.geometry.TriangleTree;

/**
 * A repaired solid of triangles. A copy that is only moved and turned searches the tree of its original. One that is only
 * moved is also cut by the slicer of the solid that it was moved from, and has no triangles of its own until they are asked
 * for.
 */
final class TriangleGeometry implements Geometry {
    private final Box bounds;
    private final Lazy<Solid> solid;
    private final Lazy<Slicer> slicer = new Lazy<>(() -> new Slicer(mesh().shells()));
    private final Lazy<TriangleTree> tree = new Lazy<>(() -> new TriangleTree(mesh().skin()));
    private final Lazy<DistanceField> depth = new Lazy<>(() -> DistanceField.depth(tree()));

    /** The solid whose tree answers for points and lines, and the ways from there and back. */
    private final TriangleGeometry original;

    private final Matrix4x3dc fromOriginal;
    private final Matrix4x3dc toOriginal;

    /** The solid whose slicer answers for sections, and the way from there. */
    private final TriangleGeometry unmoved;

    private final Vector3dc move;

    TriangleGeometry(Solid solid) {
        this(solid, null, new Matrix4x3d());
    }

    private TriangleGeometry(Solid solid, @Nullable TriangleGeometry original, Matrix4x3dc fromOriginal) {
        this.solid = new Lazy<>(() -> solid);
        bounds = solid.bounds();
        this.original = original == null ? this : original;
        this.fromOriginal = fromOriginal;
        toOriginal = fromOriginal.invert(new Matrix4x3d());
        unmoved = this;
        move = new Vector3d();
    }

    private TriangleGeometry(TriangleGeometry unmoved, Vector3dc move) {
        Matrix4x3dc moving = new Matrix4x3d().translation(move);
        solid = new Lazy<>(() -> unmoved.mesh().transformed(moving));
        bounds = Transforms.around(unmoved.bounds, moving);
        original = unmoved.original;
        fromOriginal = moving.mul(unmoved.fromOriginal, new Matrix4x3d());
        toOriginal = fromOriginal.invert(new Matrix4x3d());
        this.unmoved = unmoved;
        this.move = move;
    }

    Slicer slicer() {
        return slicer.get();
    }

    TriangleTree tree() {
        return tree.get();
    }

    TriangleGeometry original() {
        return original;
    }

    Matrix4x3dc fromOriginal() {
        return fromOriginal;
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public double depth(double x, double y, double z) {
        Vector3d point = toOriginal.transformPosition(new Vector3d(x, y, z));
        return original.depthField().valueAt(point.x, point.y, point.z);
    }

    @Override
    public double nudge(int axis) {
        return Precision.nudge(unmoved.mesh().shells().bounds(), axis);
    }

    @Override
    public boolean contains(double x, double y, double z) {
        return unmoved.slicer().contains(x - move.x(), y - move.y(), z - move.z());
    }

    @Override
    public ScalarField depthField() {
        return depth.get();
    }

    /** Each edge of the section is filed under the rows that it crosses, counting its lower end but not its upper. */
    @Override
    public void runs(Grid grid, int layer, RunEnds ends) {
        Slicer cutter = unmoved.slicer();
        double firstX = grid.x(0) - move.x() + cutter.nudge(0);
        double firstY = grid.y(0) - move.y() + cutter.nudge(1);
        cutter.cut(grid.z(layer) - move.z(), (fromX, fromY, toX, toY, triangle) -> {
            double fromRow = (fromY - firstY) / grid.pitchY();
            double toRow = (toY - firstY) / grid.pitchY();
            boolean entering = fromRow > toRow;
            int first = Math.max(0, (int) Math.ceil(entering ? toRow : fromRow));
            int end = Math.min(grid.rows(), (int) Math.ceil(entering ? fromRow : toRow));
            for (int row = first; row < end; row++) {
                double x = fromX + (row - fromRow) / (toRow - fromRow) * (toX - fromX);
                ends.accept(row, LineSearch.index(x - firstX, grid.pitchX(), grid.columns()), entering);
            }
        });
    }

    @Override
    public void outline(double z, Edges edges) {
        unmoved.slicer()
                .cut(
                        z - move.z(),
                        (fromX, fromY, toX, toY, triangle) ->
                                edges.accept(fromX + move.x(), fromY + move.y(), toX + move.x(), toY + move.y()));
    }

    @Override
    public double[] stretches(Vector3dc start, Vector3dc heading, double length) {
        RayCaster rays = new RayCaster(original.tree());
        Vector3d from = toOriginal.transformPosition(start, new Vector3d());
        Vector3d along = toOriginal.transformDirection(heading, new Vector3d());
        DoubleStream.Builder found = DoubleStream.builder();
        boolean isInside = false;
        // A stretch is inside if the triangle that ends it is met from behind.
        for (double at = 0; at < length; ) {
            double next = rays.cast(from, along, at + 1e-9 * bounds().diagonal(), Double.POSITIVE_INFINITY);
            if (isInside != (Double.isFinite(next) && rays.isLeaving())) {
                isInside = !isInside;
                found.add(at);
            }
            at = next;
        }
        if (isInside) {
            found.add(length);
        }
        return found.build().toArray();
    }

    @Override
    public double extent(Vector3dc direction) {
        Mesh skin = unmoved.mesh().skin();
        Vector3d corner = new Vector3d();
        double extent = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < 3 * skin.triangleCount(); at++) {
            extent = Math.max(extent, skin.corner(at / 3, at % 3, corner).dot(direction));
        }
        return extent + move.dot(direction);
    }

    @Override
    public double volume() {
        return original.mesh().volume();
    }

    @Override
    public Vector3dc centroid() {
        return fromOriginal.transformPosition(original.mesh().centroid());
    }

    @Override
    public int bodyCount() {
        return original.mesh().bodyCount();
    }

    @Override
    public Solid mesh() {
        return solid.get();
    }

    @Override
    public Geometry transformed(Matrix4x3dc transform) {
        if (Transforms.isMove(transform)) {
            return new TriangleGeometry(
                    unmoved, transform.getTranslation(new Vector3d()).add(move));
        }
        Solid moved = mesh().transformed(transform);
        return Transforms.isRigid(transform)
                ? new TriangleGeometry(moved, original, transform.mul(fromOriginal, new Matrix4x3d()))
                : new TriangleGeometry(moved);
    }

    @Override
    public String identity() {
        return bounds() + " " + original.mesh().skin().triangleCount() + " " + (float) volume();
    }
}
