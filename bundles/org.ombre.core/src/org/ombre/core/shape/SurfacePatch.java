package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Mesh;

/** Some triangles of a mesh, with the measures that do not depend on how their surface was tessellated. */
final class SurfacePatch {
    /** Areas that differ only by noise count as equal, so that the faces of a symmetric part keep their order. */
    static final Comparator<SurfacePatch> LARGEST_FIRST = Comparator.comparingDouble(
                    (SurfacePatch patch) -> -Math.rint(Math.log(patch.area) * 300))
            .thenComparingLong(patch -> Math.round(patch.centre.z * 10))
            .thenComparingLong(patch -> Math.round(patch.centre.y * 10))
            .thenComparingDouble(patch -> patch.centre.x);

    private final Mesh mesh;
    private final int[] triangles;
    private final double area;
    private final Vector3d centre = new Vector3d();
    private final Vector3d facing = new Vector3d();
    private final Vector3d spread = new Vector3d();

    /** A point of the surface, with the unit normal there. */
    record Anchor(Vector3dc point, Vector3dc normal) {}

    SurfacePatch(Mesh mesh, int[] triangles) {
        this.mesh = mesh;
        this.triangles = triangles;
        Vector3d origin = mesh.corner(triangles[0], 0, new Vector3d());
        Vector3d corner = new Vector3d();
        Vector3d sum = new Vector3d();
        Vector3d normal = new Vector3d();
        double total = Double.MIN_NORMAL;
        for (int triangle : triangles) {
            double share = areaVector(mesh, triangle, normal).length();
            total += share;
            facing.add(normal);
            sum.zero();
            for (int i = 0; i < 3; i++) {
                sum.add(mesh.corner(triangle, i, corner).sub(origin));
                spread.fma(share / 12, corner.mul(corner));
            }
            centre.fma(share / 3, sum);
            spread.fma(share / 12, sum.mul(sum));
        }
        area = total;
        facing.div(area);
        centre.div(area);
        spread.div(area).sub(corner.set(centre).mul(centre)).absolute();
        spread.set(Math.sqrt(spread.x), Math.sqrt(spread.y), Math.sqrt(spread.z));
        centre.add(origin);
    }

    /** Stores the triangle's outward normal, as long as its area, in {@code result} and returns it. */
    static Vector3d areaVector(Mesh mesh, int triangle, Vector3d result) {
        Vector3d first = mesh.corner(triangle, 0, new Vector3d());
        return mesh.corner(triangle, 1, result)
                .sub(first)
                .cross(mesh.corner(triangle, 2, new Vector3d()).sub(first))
                .mul(0.5);
    }

    static boolean isFlat(Vector3dc facing) {
        return facing.length() > 1 - 1e-5;
    }

    Mesh mesh() {
        return mesh;
    }

    int[] triangles() {
        return triangles;
    }

    BitSet triangleSet() {
        BitSet set = new BitSet();
        Arrays.stream(triangles).forEach(set::set);
        return set;
    }

    double area() {
        return area;
    }

    Vector3dc centre() {
        return centre;
    }

    /** The mean of the unit normals. */
    Vector3dc facing() {
        return facing;
    }

    /** The standard deviation of each coordinate. */
    Vector3dc spread() {
        return spread;
    }

    /** The middles of large triangles that lie far apart. */
    List<Anchor> anchors(int count) {
        List<Anchor> anchors = new ArrayList<>();
        while (anchors.size() < Math.min(count, triangles.length)) {
            int best = triangles[0];
            double bestScore = 0;
            for (int triangle : triangles) {
                Vector3d middle = middle(triangle);
                double gap = anchors.stream()
                        .mapToDouble(anchor -> anchor.point.distanceSquared(middle))
                        .min()
                        .orElse(1);
                double score = gap * areaVector(mesh, triangle, new Vector3d()).length();
                if (score > bestScore) {
                    best = triangle;
                    bestScore = score;
                }
            }
            Vector3d normal = areaVector(mesh, best, new Vector3d());
            anchors.add(new Anchor(middle(best), normal.div(Math.max(normal.length(), Double.MIN_NORMAL))));
        }
        return anchors;
    }

    /**
     * About how far the triangles lie from the smooth surface that they stand for: a chord of length h between
     * neighbours at an angle θ sags by hθ/8. Zero for a flat patch.
     */
    double sag() {
        if (isFlat(facing)) {
            return 0;
        }
        return new SurfacePatches(mesh.filtered(triangleSet()::get)).greatestSag();
    }

    private Vector3d middle(int triangle) {
        return mesh.corner(triangle, 0, new Vector3d())
                .add(mesh.corner(triangle, 1, new Vector3d()))
                .add(mesh.corner(triangle, 2, new Vector3d()))
                .div(3);
    }
}
