package org.ombre.representations.tetrahedra.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.NearestPoint;
import org.ombre.geometry.TriangleTree;
import org.ombre.tetrahedra.TetMesh;

/**
 * Fits a copy of a lattice to a solid, in the manner of isosurface stuffing with sharp features kept.
 *
 * <p>Method: the nearest vertices move onto the solid's corners, then onto its sharp edges, then onto its surface where
 * they are close to it. A move that would spoil an element is not made, so none is ever inverted. Edges that still
 * cross the surface are split there, and what lies outside is dropped.
 */
final class SurfaceFit {
    /** The share of its first quality that an element keeps. */
    private static final double KEPT_QUALITY = 0.3;
    /** A vertex moves to the surface if an edge crosses it within this share of its length. */
    private static final double REACH = 0.42;

    private static final double[] CENTRE = {0.25, 0.25, 0.25, 0.25};

    private final TetMesh lattice;
    private final GrowingMesh mesh;
    private final NearestPoint skin;
    private final TriangleTree tree;
    /** Positive inside, and exactly 0 on the surface; so too for the vertices that splits add. */
    private double[] depths;

    private final double[] leastQualities;
    private final BitSet pinned = new BitSet();
    private final double[] weights = new double[4];

    /** @param depths of the lattice's vertices */
    SurfaceFit(TetMesh lattice, double[] depths, TriangleTree tree) {
        this.lattice = lattice;
        this.depths = Arrays.copyOf(depths, lattice.vertexCount());
        mesh = new GrowingMesh(lattice);
        skin = new NearestPoint(tree);
        this.tree = tree;
        leastQualities = new double[lattice.elementCount()];
        Arrays.setAll(leastQualities, element -> KEPT_QUALITY * mesh.quality(element));
    }

    /** @param feet the nearest point of the surface to each vertex of the lattice */
    TetMesh fit(Outline outline, List<Vector3d> feet) {
        outline.corners().forEach(this::pinCorner);
        pinEdges(outline.edges());
        snapToSurface(feet);
        BitSet flat = new BitSet();
        for (int element = 0; element < leastQualities.length; element++) {
            flat.set(element, isOnSurface(element) && mesh.quality(element) < leastQualities[element]);
        }
        depths = new Crossings(mesh, depths, tree).split();
        return mesh.snapshot().filtered(element -> !flat.get(element) && isInside(element));
    }

    private void pinCorner(Vector3dc corner) {
        int element = lattice.locator().locate(corner.x(), corner.y(), corner.z(), weights);
        for (int index : Batches.sorted(IntStream.range(0, 4), each -> -weights[each])) {
            int vertex = lattice.vertex(element, index);
            if (!pinned.get(vertex) && tryMove(vertex, corner)) {
                pinned.set(vertex);
                return;
            }
        }
    }

    /** The vertices that weigh most along a curve follow one another by edges of the lattice, so they form a chain. */
    private void pinEdges(List<Vector3dc> ends) {
        Map<Integer, Vector3d> targets = new HashMap<>();
        Vector3d point = new Vector3d();
        for (int at = 0; at < ends.size(); at += 2) {
            Vector3dc start = ends.get(at);
            Vector3d along = ends.get(at + 1).sub(start, new Vector3d());
            double length = along.length();
            for (double share = 0; share < 1; ) {
                start.fma(share, along, point);
                int element = lattice.locator().locate(point.x, point.y, point.z, weights);
                int vertex = lattice.vertex(element, heaviest());
                Vector3d here = lattice.position(vertex, new Vector3d());
                double foot = here.sub(start, point).dot(along) / (length * length);
                Vector3d target = start.fma(Math.max(0, Math.min(1, foot)), along, new Vector3d());
                targets.merge(
                        vertex,
                        target,
                        (one, other) -> one.distanceSquared(here) <= other.distanceSquared(here) ? one : other);
                share += Math.cbrt(lattice.volume(element)) / 4 / length;
            }
        }
        int[] order = Batches.sorted(
                targets.keySet().stream().mapToInt(Integer::intValue),
                vertex -> lattice.position(vertex, point).distance(targets.get(vertex)));
        for (int pass = 0; pass < 2; pass++) {
            for (int vertex : order) {
                if (!pinned.get(vertex) && tryMove(vertex, targets.get(vertex))) {
                    pinned.set(vertex);
                }
            }
        }
    }

    private int heaviest() {
        int low = weights[0] >= weights[1] ? 0 : 1;
        int high = weights[2] >= weights[3] ? 2 : 3;
        return weights[low] >= weights[high] ? low : high;
    }

    private void snapToSurface(List<Vector3d> feet) {
        BitSet near = new BitSet();
        for (int element = 0; element < lattice.elementCount(); element++) {
            for (int corner = 0; corner < 4 && isCut(element); corner++) {
                near.set(mesh.vertex(element, corner));
            }
        }
        int[] order = Batches.sorted(near.stream(), vertex -> Math.abs(depths[vertex]));
        for (int pass = 0; pass < 2; pass++) {
            for (int vertex : order) {
                if (isCloseToCrossing(vertex)) {
                    tryMove(vertex, feet.get(vertex));
                }
            }
        }
    }

    private boolean isCloseToCrossing(int vertex) {
        for (int element : mesh.elementsAround(vertex)) {
            for (int corner = 0; corner < 4; corner++) {
                double other = depths[mesh.vertex(element, corner)];
                if (other * depths[vertex] < 0 && depths[vertex] / (depths[vertex] - other) < REACH) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean tryMove(int vertex, Vector3dc target) {
        Vector3d from = mesh.position(vertex, new Vector3d());
        double depth = depths[vertex];
        mesh.move(vertex, target);
        depths[vertex] = 0;
        for (int element : mesh.elementsAround(vertex)) {
            double quality = mesh.quality(element);
            if (!(quality >= leastQualities[element]
                    || quality > -leastQualities[element] / 2 && liesFlatOnSurface(element))) {
                mesh.move(vertex, from);
                depths[vertex] = depth;
                return false;
            }
        }
        return true;
    }

    /** Such an element has no inside on one of its sides, so it can be dropped without leaving a hole. */
    private boolean liesFlatOnSurface(int element) {
        return isOnSurface(element) && Math.abs(centreDepth(element)) < mesh.size(element) / 20;
    }

    private boolean isInside(int element) {
        return isOnSurface(element) ? centreDepth(element) > 0 : count(element, 1) > 0;
    }

    private boolean isCut(int element) {
        return count(element, 1) > 0 && count(element, -1) > 0;
    }

    private boolean isOnSurface(int element) {
        return count(element, 0) == 4;
    }

    /** How many corners are inside (1), on the surface (0) or outside (−1). */
    private int count(int element, int side) {
        int count = 0;
        for (int corner = 0; corner < 4; corner++) {
            count += Math.signum(depths[mesh.vertex(element, corner)]) == side ? 1 : 0;
        }
        return count;
    }

    private double centreDepth(int element) {
        Vector3d centre = mesh.point(element, CENTRE, new Vector3d());
        return skin.depth(centre.x, centre.y, centre.z);
    }
}
