package org.ombre.geometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3d;

/** Closes narrow gaps between open edges. Closed parts of the surface are never moved. Good for one step. */
final class Cracks {
    /** A vertex moves by at most this share of its shortest open edge, so that the rim of a hole keeps its shape. */
    private static final double MAX_MOVE = 0.45;
    /** An edge is bent by at most this share of its length. */
    private static final double MAX_BEND = 0.05;

    private final Soup soup;
    private final int[] open;
    private final double width;
    private final int[] vertices;
    private final BoxTree tree;

    /** @param open the open half-edges */
    Cracks(Soup soup, int[] open, double width) {
        this.soup = soup;
        this.open = open;
        this.width = width;
        BitSet ends = new BitSet();
        for (int halfEdge : open) {
            ends.set(soup.from(halfEdge));
            ends.set(soup.to(halfEdge));
        }
        vertices = ends.stream().toArray();
        Vector3d point = new Vector3d();
        tree = new BoxTree(
                vertices.length, (item, box) -> BoxTree.around(soup.point(vertices[item], point), point, 0, box));
    }

    /** Makes close vertices one, and returns whether there were any. */
    boolean weld() {
        double[] reach = new double[soup.vertexCount()];
        Arrays.fill(reach, width);
        for (int halfEdge : open) {
            int from = soup.from(halfEdge);
            int to = soup.to(halfEdge);
            double limit = Math.max(soup.tolerance, MAX_MOVE * soup.point(from).distance(soup.point(to)));
            reach[from] = Math.min(reach[from], limit);
            reach[to] = Math.min(reach[to], limit);
        }
        int[] targets = new int[reach.length];
        BitSet moved = new BitSet();
        double[] box = new double[6];
        Vector3d point = new Vector3d();
        Vector3d near = new Vector3d();
        for (int vertex : vertices) {
            if (moved.get(vertex)) {
                continue;
            }
            tree.search(BoxTree.around(soup.point(vertex, point), point, reach[vertex], box), item -> {
                int other = vertices[item];
                if (other > vertex
                        && !moved.get(other)
                        && soup.point(other, near).distance(point) <= Math.min(reach[vertex], reach[other])) {
                    targets[other] = vertex;
                    moved.set(other);
                }
            });
        }
        for (int at = 0; at < 3 * soup.count; at++) {
            if (moved.get(soup.corners[at])) {
                soup.corners[at] = targets[soup.corners[at]];
            }
        }
        soup.removeCollapsed();
        return !moved.isEmpty();
    }

    /** Splits edges at the vertices that lie on them (T-junctions), and returns whether there were any. */
    boolean split() {
        Map<Integer, List<Integer>> stops = new HashMap<>();
        BitSet replaced = new BitSet();
        for (int halfEdge : open) {
            List<Integer> found = verticesOn(halfEdge);
            if (!found.isEmpty()) {
                stops.put(halfEdge, found);
                replaced.set(halfEdge / 3);
            }
        }
        replaced.stream().forEach(triangle -> fan(triangle, stops));
        soup.remove(replaced);
        soup.removeCollapsed();
        return !stops.isEmpty();
    }

    private List<Integer> verticesOn(int halfEdge) {
        Vector3d from = soup.point(soup.from(halfEdge));
        Vector3d to = soup.point(soup.to(halfEdge));
        Vector3d along = to.sub(from, new Vector3d());
        double reach = Math.min(width, MAX_BEND * along.length());
        Map<Double, Integer> found = new TreeMap<>();
        Vector3d offset = new Vector3d();
        tree.search(BoxTree.around(from, to, reach, new double[6]), item -> {
            int vertex = vertices[item];
            double share = soup.point(vertex, offset).sub(from).dot(along) / along.lengthSquared();
            double aside = offset.fma(-share, along).length();
            boolean isOwn = vertex == soup.to(halfEdge) || vertex == soup.apex(halfEdge);
            // A vertex that is more beside an end than along the edge is no T-junction.
            if (!isOwn && aside <= reach && aside < Math.min(share, 1 - share) * along.length()) {
                found.put(share, vertex);
            }
        });
        return List.copyOf(found.values());
    }

    /** Fans out from the opposite corner if one edge is split, and else from the middle. */
    private void fan(int triangle, Map<Integer, List<Integer>> stops) {
        List<Integer> rim = new ArrayList<>();
        Vector3d middle = new Vector3d();
        int splitEdges = 0;
        int hub = 0;
        for (int halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; halfEdge++) {
            rim.add(soup.from(halfEdge));
            rim.addAll(stops.getOrDefault(halfEdge, List.of()));
            middle.fma(1.0 / 3, soup.point(soup.from(halfEdge)));
            if (stops.containsKey(halfEdge)) {
                splitEdges++;
                hub = soup.apex(halfEdge);
            }
        }
        if (splitEdges > 1) {
            hub = soup.addVertex(middle.x, middle.y, middle.z);
        }
        for (int at = 0; at < rim.size(); at++) {
            soup.add(rim.get(at), rim.get((at + 1) % rim.size()), hub, triangle);
        }
    }
}
