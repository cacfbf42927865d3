package org.ombre.representations.tetrahedra.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.geometry.NearestPoint;
import org.ombre.geometry.RayCaster;
import org.ombre.geometry.TriangleTree;
import org.ombre.tetrahedra.LongIndex;

/** Splits the edges of a mesh where they cross a solid's surface. */
final class Crossings {
    /** Of the part's diagonal: a point this close to the surface is on it, but for the rounding in files. */
    static final double ROUNDING = 1e-6;

    /** No split is nearer to an end of its edge. */
    private static final double LEAST_SHARE = 0.08;
    /** Where an edge that starts on the surface is asked which side it has taken. */
    private static final double PROBE_SHARE = 0.2;

    private static final int HALVINGS = 14;

    private final GrowingMesh mesh;
    private final double[] depths;
    private final NearestPoint skin;
    private final RayCaster rays;
    private final double rounding;
    private final Vector3d start = new Vector3d();
    private final Vector3d along = new Vector3d();

    /** @param depths of the vertices: positive inside, and exactly 0 on the surface */
    Crossings(GrowingMesh mesh, double[] depths, TriangleTree tree) {
        this.mesh = mesh;
        this.depths = depths;
        skin = new NearestPoint(tree);
        rays = new RayCaster(tree);
        rounding = ROUNDING * tree.mesh().bounds().diagonal();
    }

    /** Splits the longest first, and returns the depths with those of the new vertices. */
    double[] split() {
        LongIndex edges = new LongIndex();
        for (int at = 0; at < 6 * mesh.elementCount(); at++) {
            long edge = mesh.edge(at / 6, at % 6);
            if (Math.signum(depths[LongIndex.end(edge, 0)]) != Math.signum(depths[LongIndex.end(edge, 1)])) {
                edges.add(edge);
            }
        }
        double[] shares = IntStream.range(0, edges.size())
                .mapToDouble(number -> share(edges.key(number)))
                .toArray();
        IntStream crossing = IntStream.range(0, shares.length).filter(number -> shares[number] >= 0);
        for (int number : Batches.sorted(crossing, each -> -mesh.lengthSquared(edges.key(each)))) {
            long edge = edges.key(number);
            mesh.split(nearer(edge), further(edge), Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, shares[number])));
        }
        return Arrays.copyOf(depths, mesh.vertexCount());
    }

    /** From the end that is nearer to the surface; negative if the edge does not cross it. */
    private double share(long edge) {
        double from = depths[nearer(edge)];
        double to = depths[further(edge)];
        mesh.position(further(edge), along).sub(mesh.position(nearer(edge), start));
        if (from == 0) {
            return laterCrossing(Math.signum(to));
        }
        double hit = rays.cast(start, along, 0, 1);
        return hit < 1 ? hit : from / (from - to);
    }

    /**
     * An edge from the surface may run through a thin wall, or along a face and over its rim, before it reaches the side
     * of its other end. A ray within a face is unreliable, so this goes by depths.
     */
    private double laterCrossing(double side) {
        double low = PROBE_SHARE;
        double high = 1 - LEAST_SHARE;
        if (isOnSide(low, side) || !isOnSide(high, side)) {
            return -1;
        }
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            if (isOnSide(middle, side)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private boolean isOnSide(double share, double side) {
        return side * skin.depth(start.x + share * along.x, start.y + share * along.y, start.z + share * along.z)
                > rounding;
    }

    private int nearer(long edge) {
        return LongIndex.end(
                edge, Math.abs(depths[LongIndex.end(edge, 0)]) <= Math.abs(depths[LongIndex.end(edge, 1)]) ? 0 : 1);
    }

    private int further(long edge) {
        return LongIndex.end(edge, 0) + LongIndex.end(edge, 1) - nearer(edge);
    }
}
