package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.geometry.nurbs.Curves;
import org.ombre.geometry.nurbs.Nurbs;

/** Stands on the z axis. Its faces are the bottom, the top and the side. */
record CylinderForm(double radius, double halfHeight) implements Form {
    private static final int BOTTOM = 0;
    private static final int TOP = 1;
    private static final int SIDE = 2;

    /** A plane that leans by less than this from the axis, or from the ends, is parallel to them. */
    private static final double PARALLEL = 1e-7;

    @Override
    public Vector3dc half() {
        return new Vector3d(radius, radius, halfHeight);
    }

    @Override
    public double depth(double x, double y, double z) {
        double inward = below(SIDE, x, y, z);
        double along = halfHeight - Math.abs(z);
        return inward < 0 && along < 0 ? -Math.sqrt(inward * inward + along * along) : Math.min(inward, along);
    }

    @Override
    public double below(int face, double x, double y, double z) {
        return face == SIDE ? radius - Math.sqrt(x * x + y * y) : halfHeight + (face == TOP ? -z : z);
    }

    @Override
    public double area(int face) {
        return Math.PI * radius * (face == SIDE ? 4 * halfHeight : radius);
    }

    @Override
    public double volume() {
        return 2 * halfHeight * area(TOP);
    }

    @Override
    public double extent(Vector3dc direction) {
        return radius * Math.hypot(direction.x(), direction.y()) + halfHeight * Math.abs(direction.z());
    }

    @Override
    public Stretch clip(Stretch stretch, Vector3dc start, Vector3dc heading) {
        return stretch.between(-halfHeight - start.z(), halfHeight - start.z(), heading.z())
                .inBall(new Vector3d(start.x(), start.y(), 0), new Vector3d(heading.x(), heading.y(), 0), radius);
    }

    /** A circle, a rectangle, or an ellipse that the ends may cut short. */
    @Override
    public List<Nurbs> cut(Vector3dc normal, double offset) {
        double lean = Math.hypot(normal.x(), normal.y());
        if (lean < PARALLEL) {
            Vector3d centre = new Vector3d(0, 0, offset / normal.z());
            return List.of(
                    Curves.ellipse(centre, new Vector3d(radius, 0, 0), new Vector3d(0, radius, 0), 0, 2 * Math.PI));
        }
        Vector3d u = new Vector3d(normal.x(), normal.y(), 0).mul(radius / lean);
        Vector3d v = new Vector3d(-u.y, u.x, 0);
        if (Math.abs(normal.z()) < PARALLEL) {
            return rectangle(u, v, offset / lean / radius);
        }
        u.z = -radius * lean / normal.z();
        Vector3d centre = new Vector3d(0, 0, offset / normal.z());
        double reach = halfHeight * Math.abs(normal.z());
        double from = Math.acos(Math.min(1, (offset + reach) / lean / radius));
        double to = Math.acos(Math.max(-1, (offset - reach) / lean / radius));
        if (!(from < to)) {
            return List.of();
        }
        Nurbs there = Curves.ellipse(centre, u, v, from, to);
        Nurbs back = Curves.ellipse(centre, u, v, -to, -from);
        List<Nurbs> curves = new ArrayList<>(List.of(there));
        if (to < Math.PI) {
            curves.add(Curves.polyline(List.of(there.end(), back.start())));
        }
        curves.add(back);
        if (from > 0) {
            curves.add(Curves.polyline(List.of(back.end(), there.start())));
        }
        return curves;
    }

    @Override
    public Mesh mesh(double tolerance) {
        MeshBuilder mesh = new MeshBuilder();
        int sides = Form.sides(radius, tolerance);
        for (int at = 0; at < 2 * sides; at++) {
            double angle = 2 * Math.PI * (at / 2) / sides;
            mesh.addVertex(radius * Math.cos(angle), radius * Math.sin(angle), at % 2 == 0 ? -halfHeight : halfHeight);
        }
        int bottom = mesh.addVertex(0, 0, -halfHeight);
        int top = mesh.addVertex(0, 0, halfHeight);
        for (int at = 0; at < 2 * sides; at += 2) {
            int next = (at + 2) % (2 * sides);
            mesh.addTriangle(bottom, next, at, 0, BOTTOM);
            mesh.addTriangle(top, at + 1, next + 1, 0, TOP);
            mesh.addTriangle(at, next, next + 1, 0, SIDE);
            mesh.addTriangle(at, next + 1, at + 1, 0, SIDE);
        }
        return mesh.build();
    }

    /** Along the axis, a share of the radius u away from it. */
    private List<Nurbs> rectangle(Vector3dc u, Vector3dc v, double share) {
        if (Math.abs(share) >= 1) {
            return List.of();
        }
        double width = Math.sqrt(1 - share * share);
        return List.of(Curves.polyline(IntStream.of(0, 1, 3, 2, 0)
                .mapToObj(bits -> new Vector3d(0, 0, bits < 2 ? -halfHeight : halfHeight)
                        .fma(share, u)
                        .fma(bits % 2 == 0 ? -width : width, v))
                .toList()));
    }
}
