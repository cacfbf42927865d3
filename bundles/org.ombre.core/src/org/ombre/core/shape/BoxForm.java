package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.geometry.nurbs.Curves;
import org.ombre.geometry.nurbs.Nurbs;

/** Faces 0 and 1 face down and up the x axis, 2 and 3 the y axis, and 4 and 5 the z axis. */
record BoxForm(Vector3dc half) implements Form {
    /** Each face's corners, counter-clockwise from outside. A corner's bits tell on which axes it is high. */
    private static final int[][] FACES = {
        {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
    };

    @Override
    public double depth(double x, double y, double z) {
        double inX = half.x() - Math.abs(x);
        double inY = half.y() - Math.abs(y);
        double inZ = half.z() - Math.abs(z);
        double least = Math.min(inX, Math.min(inY, inZ));
        return least >= 0 ? least : -Vector3d.length(Math.min(inX, 0), Math.min(inY, 0), Math.min(inZ, 0));
    }

    @Override
    public double below(int face, double x, double y, double z) {
        double along = face < 2 ? x : face < 4 ? y : z;
        return half.get(face / 2) + (face % 2 == 0 ? along : -along);
    }

    @Override
    public double area(int face) {
        return volume() / (2 * half.get(face / 2));
    }

    @Override
    public double volume() {
        return 8 * half.x() * half.y() * half.z();
    }

    @Override
    public double extent(Vector3dc direction) {
        return direction.absolute(new Vector3d()).dot(half);
    }

    @Override
    public Stretch clip(Stretch stretch, Vector3dc start, Vector3dc heading) {
        Stretch inside = stretch;
        for (int axis = 0; axis < 3; axis++) {
            inside = inside.between(
                    -half.get(axis) - start.get(axis), half.get(axis) - start.get(axis), heading.get(axis));
        }
        return inside;
    }

    @Override
    public List<Nurbs> cut(Vector3dc normal, double offset) {
        List<Vector3d> points = new ArrayList<>();
        for (int edge = 0; edge < 24; edge++) {
            int low = edge / 3;
            int high = low | 1 << edge % 3;
            double atLow = corner(low).dot(normal) - offset;
            double atHigh = corner(high).dot(normal) - offset;
            if (atLow > 0 != atHigh > 0) {
                points.add(corner(low).lerp(corner(high), atLow / (atLow - atHigh)));
            }
        }
        if (points.size() < 3) {
            return List.of();
        }
        Vector3d middle = new Vector3d();
        points.forEach(point -> middle.fma(1.0 / points.size(), point));
        Vector3d u = Form.across(normal);
        Vector3d v = normal.cross(u, new Vector3d());
        points.sort(Comparator.comparingDouble(
                point -> Math.atan2(point.dot(v) - middle.dot(v), point.dot(u) - middle.dot(u))));
        points.add(points.get(0));
        return List.of(Curves.polyline(points));
    }

    @Override
    public Mesh mesh(double tolerance) {
        MeshBuilder mesh = new MeshBuilder();
        for (int corner = 0; corner < 8; corner++) {
            Vector3d at = corner(corner);
            mesh.addVertex(at.x, at.y, at.z);
        }
        for (int face = 0; face < FACES.length; face++) {
            mesh.addTriangle(FACES[face][0], FACES[face][1], FACES[face][2], 0, face);
            mesh.addTriangle(FACES[face][0], FACES[face][2], FACES[face][3], 0, face);
        }
        return mesh.build();
    }

    private Vector3d corner(int bits) {
        return new Vector3d(2 * (bits & 1) - 1, (bits & 2) - 1, (bits & 4) / 2 - 1).mul(half);
    }
}
