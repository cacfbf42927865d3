package org.ombre.core.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.ombre.core.field.Grid;
import org.ombre.core.field.ScalarField;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Solid;
import org.ombre.geometry.nurbs.Loop;
import org.ombre.geometry.nurbs.Nurbs;
import org.ombre.geometry.nurbs.Section;

/** A {@link Primitive} in any place, turn and scale. Every answer is a closed form. */
final class PrimitiveGeometry implements Geometry {
    private final Primitive primitive;
    private final Form form;
    private final Matrix4x3dc fromForm;
    private final Matrix4x3dc toForm;
    private final double scale;
    private final Box bounds;

    /** @param fromForm keeps angles */
    PrimitiveGeometry(Primitive primitive, Form form, Matrix4x3dc fromForm) {
        this.primitive = primitive;
        this.form = form;
        this.fromForm = fromForm;
        toForm = fromForm.invert(new Matrix4x3d());
        scale = Transforms.leastScale(fromForm);
        bounds = Transforms.bounds(this::extent);
    }

    /** With the number that the {@link #mesh} gives a face, it names that face at any size. */
    String kind() {
        return primitive.kind().id();
    }

    double area(int face) {
        return scale * scale * form.area(face);
    }

    /** The distance from some faces, for use within the solid. */
    ScalarField distanceFrom(int[] faces) {
        return new ConcaveScalar((x, y, z) -> {
            Vector3d at = toForm.transformPosition(new Vector3d(x, y, z));
            double least = Double.POSITIVE_INFINITY;
            for (int face : faces) {
                least = Math.min(least, form.below(face, at.x, at.y, at.z));
            }
            return scale * least;
        });
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public double depth(double x, double y, double z) {
        Vector3d at = toForm.transformPosition(new Vector3d(x, y, z));
        return scale * form.depth(at.x, at.y, at.z);
    }

    @Override
    public ScalarField depthField() {
        return new ConcaveScalar(this::depth);
    }

    @Override
    public void runs(Grid grid, int layer, RunEnds ends) {
        double z = grid.z(layer) + nudge(2);
        if (z < bounds.minZ() || z > bounds.maxZ()) {
            return;
        }
        double firstY = grid.y(0) + nudge(1);
        Vector3d column = toForm.transformDirection(new Vector3d(grid.pitchX(), 0, 0));
        Vector3d start = new Vector3d();
        int end = LineSearch.index(bounds.maxY() - firstY, grid.pitchY(), grid.rows());
        for (int row = LineSearch.index(bounds.minY() - firstY, grid.pitchY(), grid.rows()); row < end; row++) {
            toForm.transformPosition(start.set(grid.x(0) + nudge(0), firstY + row * grid.pitchY(), z));
            Stretch inside = form.clip(new Stretch(0, grid.columns()), start, column);
            if (!inside.isEmpty()) {
                ends.accept(row, (int) Math.ceil(inside.from()), true);
                ends.accept(row, (int) Math.ceil(inside.to()), false);
            }
        }
    }

    @Override
    public void outline(double z, Edges edges) {
        for (Loop loop : cut(z).loops()) {
            Coordinate[] ring = loop.ring(tolerance()).getCoordinates();
            for (int at = 1; at < ring.length; at++) {
                edges.accept(ring[at - 1].x, ring[at - 1].y, ring[at].x, ring[at].y);
            }
        }
    }

    @Override
    public Optional<Section> curves(double z) {
        return Optional.of(cut(z));
    }

    @Override
    public double[] stretches(Vector3dc start, Vector3dc heading, double length) {
        Stretch inside = form.clip(
                new Stretch(0, length),
                toForm.transformPosition(start, new Vector3d()),
                toForm.transformDirection(heading, new Vector3d()));
        return inside.isEmpty() ? new double[0] : new double[] {inside.from(), inside.to()};
    }

    @Override
    public double extent(Vector3dc direction) {
        return scale * form.extent(inForm(direction)) + direction.dot(centroid());
    }

    @Override
    public double volume() {
        return scale * scale * scale * form.volume();
    }

    @Override
    public Vector3dc centroid() {
        return fromForm.getTranslation(new Vector3d());
    }

    @Override
    public Solid mesh() {
        Mesh mesh = form.mesh(tolerance() / scale).transformed(fromForm);
        return new Solid(mesh, mesh, 1);
    }

    @Override
    public Geometry transformed(Matrix4x3dc transform) {
        return Transforms.isSimilarity(transform)
                ? new PrimitiveGeometry(primitive, form, transform.mul(fromForm, new Matrix4x3d()))
                : Geometry.super.transformed(transform);
    }

    @Override
    public String identity() {
        return primitive + " " + Arrays.toString(fromForm.get(new double[12]));
    }

    /** By its width, so that a long wire is as round as a short one. */
    private double tolerance() {
        Vector3dc half = form.half();
        return Precision.chord(2 * scale * Math.min(half.x(), half.y()));
    }

    private Section cut(double z) {
        Vector3d normal = inForm(new Vector3d(0, 0, 1));
        double offset = (z + nudge(2) - centroid().z()) / scale;
        List<Nurbs> curves = Math.abs(offset) < form.extent(normal) ? form.cut(normal, offset) : List.of();
        if (curves.isEmpty()) {
            return Section.EMPTY;
        }
        Matrix4x3d ontoPlane =
                new Matrix4x3d().translation(0, 0, z).scale(1, 1, 0).mul(fromForm);
        Loop loop = new Loop(
                curves.stream().map(curve -> curve.transformed(ontoPlane)).toList());
        return new Section(List.of(loop.area() < 0 ? loop.reversed() : loop));
    }

    private Vector3d inForm(Vector3dc direction) {
        return toForm.transformDirection(direction, new Vector3d()).normalize();
    }
}
