package org.ombre.core.shape;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Lazy;
import org.ombre.core.field.Grid;
import org.ombre.geometry.Box;
import org.ombre.geometry.Solid;
import org.ombre.geometry.nurbs.Section;

/** Another geometry in a new place. Questions are taken back to the original, so nothing of it is copied. */
final class TransformedGeometry implements Geometry {
    private final Geometry original;
    private final Matrix4x3dc transform;
    private final Matrix4x3dc back;
    private final double scale;
    private final Lazy<Box> bounds;

    TransformedGeometry(Geometry original, Matrix4x3dc transform) {
        this.original = original;
        this.transform = new Matrix4x3d(transform);
        back = transform.invert(new Matrix4x3d());
        scale = Transforms.leastScale(transform);
        bounds = new Lazy<>(() -> Transforms.isMove(transform)
                ? Transforms.around(original.bounds(), transform)
                : Transforms.bounds(this::extent));
    }

    @Override
    public Box bounds() {
        return bounds.get();
    }

    @Override
    public double depth(double x, double y, double z) {
        Vector3d point = back.transformPosition(new Vector3d(x, y, z));
        return scale * original.depth(point.x, point.y, point.z);
    }

    @Override
    public double featureSize() {
        return scale * original.featureSize();
    }

    @Override
    public double nudge(int axis) {
        return Transforms.isMove(transform) ? original.nudge(axis) : Geometry.super.nudge(axis);
    }

    @Override
    public void runs(Grid grid, int layer, RunEnds ends) {
        if (!Transforms.isMove(transform)) {
            Geometry.super.runs(grid, layer, ends);
            return;
        }
        Vector3d origin = back.transformPosition(new Vector3d(grid.originX(), grid.originY(), grid.originZ()));
        original.runs(
                new Grid(
                        origin.x,
                        origin.y,
                        origin.z,
                        grid.pitchX(),
                        grid.pitchY(),
                        grid.pitchZ(),
                        grid.columns(),
                        grid.rows(),
                        grid.layers()),
                layer,
                ends);
    }

    @Override
    public void outline(double z, Edges edges) {
        if (!staysUpright()) {
            Geometry.super.outline(z, edges);
            return;
        }
        original.outline(z - transform.m32(), (fromX, fromY, toX, toY) -> {
            Vector3d from = transform.transformPosition(new Vector3d(fromX, fromY, 0));
            Vector3d to = transform.transformPosition(new Vector3d(toX, toY, 0));
            edges.accept(from.x, from.y, to.x, to.y);
        });
    }

    @Override
    public Optional<Section> curves(double z) {
        return staysUpright()
                ? original.curves(z - transform.m32()).map(section -> section.transformed(transform))
                : Optional.empty();
    }

    @Override
    public double[] stretches(Vector3dc start, Vector3dc heading, double length) {
        Vector3d there = back.transformDirection(heading, new Vector3d());
        double stretch = there.length();
        return Arrays.stream(original.stretches(
                        back.transformPosition(start, new Vector3d()), there.div(stretch), length * stretch))
                .map(distance -> distance / stretch)
                .toArray();
    }

    @Override
    public double extent(Vector3dc direction) {
        Vector3d there = new Matrix3d().set(transform).transformTranspose(new Vector3d(direction));
        double stretch = there.length();
        return stretch * original.extent(there.div(stretch)) + direction.dot(transform.getTranslation(new Vector3d()));
    }

    @Override
    public double volume() {
        return original.volume() * Math.abs(transform.determinant());
    }

    @Override
    public Vector3dc centroid() {
        return transform.transformPosition(original.centroid(), new Vector3d());
    }

    @Override
    public int bodyCount() {
        return original.bodyCount();
    }

    @Override
    public Solid mesh() {
        return original.mesh().transformed(transform);
    }

    @Override
    public List<Path> files() {
        return original.files();
    }

    @Override
    public Geometry transformed(Matrix4x3dc further) {
        // The bounds after a turn are costly, and copies that are then only moved share them.
        return Transforms.isMove(further) && !Transforms.isMove(transform)
                ? new TransformedGeometry(this, further)
                : original.transformed(further.mul(transform, new Matrix4x3d()));
    }

    @Override
    public String identity() {
        return original.identity() + " " + Arrays.toString(transform.get(new double[12]));
    }

    private boolean staysUpright() {
        return transform.m02() == 0 && transform.m12() == 0 && transform.m22() > 0 && Transforms.isRigid(transform);
    }
}
