package org.ombre.core.shape;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.geometry.nurbs.Curves;
import org.ombre.geometry.nurbs.Nurbs;

/** Has one face. */
record SphereForm(double radius) implements Form {
    /** Around the equator. More would pass a quarter of a million triangles. */
    private static final int MOST_SIDES = 512;

    @Override
    public Vector3dc half() {
        return new Vector3d(radius);
    }

    @Override
    public double depth(double x, double y, double z) {
        return radius - Math.sqrt(x * x + y * y + z * z);
    }

    @Override
    public double below(int face, double x, double y, double z) {
        return depth(x, y, z);
    }

    @Override
    public double area(int face) {
        return 4 * Math.PI * radius * radius;
    }

    @Override
    public double volume() {
        return area(0) * radius / 3;
    }

    @Override
    public double extent(Vector3dc direction) {
        return radius;
    }

    @Override
    public Stretch clip(Stretch stretch, Vector3dc start, Vector3dc heading) {
        return stretch.inBall(start, heading, radius);
    }

    @Override
    public List<Nurbs> cut(Vector3dc normal, double offset) {
        Vector3d u = Form.across(normal).mul(Math.sqrt(radius * radius - offset * offset));
        return List.of(
                Curves.ellipse(normal.mul(offset, new Vector3d()), u, normal.cross(u, new Vector3d()), 0, 2 * Math.PI));
    }

    /** By meridians and parallels, which each take half of the tolerance. */
    @Override
    public Mesh mesh(double tolerance) {
        MeshBuilder mesh = new MeshBuilder();
        int sides = Math.min(MOST_SIDES, Form.sides(radius, tolerance / 2));
        int count = (sides / 2 - 1) * sides;
        for (int at = 0; at < count; at++) {
            double around = 2 * Math.PI * (at % sides) / sides;
            double up = 2 * Math.PI * (at / sides + 1) / sides;
            double ring = radius * Math.sin(up);
            mesh.addVertex(ring * Math.cos(around), ring * Math.sin(around), -radius * Math.cos(up));
        }
        int bottom = mesh.addVertex(0, 0, -radius);
        int top = mesh.addVertex(0, 0, radius);
        for (int at = 0; at < count; at++) {
            int next = at - at % sides + (at + 1) % sides;
            mesh.addTriangle(at, at < sides ? bottom : next - sides, next, 0, 0);
            mesh.addTriangle(at, next, at + sides < count ? at + sides : top, 0, 0);
        }
        return mesh.build();
    }
}
