package org.ombre.geometry;

import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/**
 * An immutable region of space: where closed, oriented shells wind around a point a positive number of times. Shells
 * may touch or overlap, and a cavity's shell faces inward.
 *
 * @param shells watertight triangles, from which sections are cut
 * @param skin the parts of the shells that separate inside from outside, facing out; the same mesh where nothing is
 *     buried. Depth, volume and pictures come from it. It may have T-junctions.
 * @param bodyCount the number of outward shells
 */
public record Solid(Mesh shells, Mesh skin, int bodyCount) {
    public Box bounds() {
        return skin.bounds();
    }

    /** In mm³, with overlaps counted once. */
    public double volume() {
        return moments(new Vector3d());
    }

    public Vector3d centroid() {
        Vector3d centroid = new Vector3d();
        moments(centroid);
        return centroid;
    }

    public Solid transformed(Matrix4x3dc transform) {
        Mesh moved = shells.transformed(transform);
        return new Solid(moved, skin == shells ? moved : skin.transformed(transform), bodyCount);
    }

    /** Sums tetrahedra from the middle of the bounds, which keeps its digits for parts far from the origin. */
    private double moments(Vector3d centroid) {
        Vector3d middle = new Vector3d(bounds().centre(0), bounds().centre(1), bounds().centre(2));
        Vector3d a = new Vector3d();
        Vector3d b = new Vector3d();
        Vector3d c = new Vector3d();
        Vector3d normal = new Vector3d();
        double volume = 0;
        for (int triangle = 0; triangle < skin.triangleCount(); triangle++) {
            skin.corner(triangle, 0, a).sub(middle);
            skin.corner(triangle, 1, b).sub(middle);
            skin.corner(triangle, 2, c).sub(middle);
            double share = a.dot(b.cross(c, normal)) / 6;
            volume += share;
            centroid.fma(share / 4, a.add(b).add(c));
        }
        centroid.div(volume).add(middle);
        return volume;
    }
}
