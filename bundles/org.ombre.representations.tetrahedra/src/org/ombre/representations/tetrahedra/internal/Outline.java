package org.ombre.representations.tetrahedra.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.geometry.Mesh;
import org.ombre.tetrahedra.LongIndex;

/**
 * What a mesh must follow of a solid's skin.
 *
 * @param edges the two ends of each sharp edge, one after the other
 * @param corners where sharp edges end, meet or turn sharply
 * @param samples points all over the skin
 */
record Outline(List<Vector3dc> edges, List<Vector3dc> corners, List<Vector3dc> samples) {
    private static final double SHARP_COSINE = Math.cos(Math.toRadians(32));

    /** @param spacing of the samples */
    static Outline of(Mesh skin, double spacing) {
        List<Vector3dc> edges = new ArrayList<>();
        Map<Integer, List<Vector3d>> headings = new TreeMap<>();
        for (long edge : sharpEdges(skin)) {
            for (int end = 0; end < 2; end++) {
                Vector3d here = position(skin, LongIndex.end(edge, end));
                edges.add(here);
                headings.computeIfAbsent(LongIndex.end(edge, end), vertex -> new ArrayList<>())
                        .add(position(skin, LongIndex.end(edge, 1 - end))
                                .sub(here)
                                .normalize());
            }
        }
        List<Vector3dc> corners = new ArrayList<>();
        headings.forEach((vertex, ways) -> {
            if (ways.size() != 2 || -ways.get(0).dot(ways.get(1)) < SHARP_COSINE) {
                corners.add(position(skin, vertex));
            }
        });
        return new Outline(edges, corners, samples(skin, spacing));
    }

    /** An edge without exactly two triangles is where bodies were united, which is a crease too. */
    private static long[] sharpEdges(Mesh skin) {
        LongIndex edges = new LongIndex();
        int[] firstTriangles = new int[3 * skin.triangleCount()];
        BitSet smooth = new BitSet();
        for (int at = 0; at < firstTriangles.length; at++) {
            int known = edges.size();
            int edge = edges.add(LongIndex.pair(skin.vertex(at / 3, at % 3), skin.vertex(at / 3, (at + 1) % 3)));
            if (edge == known) {
                firstTriangles[edge] = at / 3;
            } else {
                smooth.set(edge, !(normal(skin, at / 3).dot(normal(skin, firstTriangles[edge])) < SHARP_COSINE));
            }
        }
        return IntStream.range(0, edges.size())
                .filter(edge -> !smooth.get(edge))
                .mapToLong(edges::key)
                .toArray();
    }

    /** Keeps one point in each cell of a grid, so that their number follows the area and not the triangles. */
    private static List<Vector3dc> samples(Mesh skin, double spacing) {
        List<Vector3dc> samples = new ArrayList<>();
        LongIndex cells = new LongIndex();
        Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
        Vector3d point = new Vector3d();
        for (int triangle = 0; triangle < skin.triangleCount(); triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                skin.corner(triangle, corner, corners[corner]);
            }
            int apex = 0;
            for (int corner = 1; corner < 3; corner++) {
                apex = opposite(corners, corner) < opposite(corners, apex) ? corner : apex;
            }
            Vector3d left = corners[(apex + 1) % 3].sub(corners[apex]);
            Vector3d right = corners[(apex + 2) % 3].sub(corners[apex]);
            int rows = (int) (Math.max(left.length(), right.length()) / spacing) + 1;
            for (int row = 0; row < rows; row++) {
                double down = (row + 0.5) / rows;
                int columns = (int) (down * left.distance(right) / spacing) + 1;
                for (int column = 0; column < columns; column++) {
                    left.lerp(right, (column + 0.5) / columns, point).mul(down).add(corners[apex]);
                    long cell = (long) Math.floor(point.x / spacing)
                            + ((long) Math.floor(point.y / spacing) << 21)
                            + ((long) Math.floor(point.z / spacing) << 42);
                    if (cells.add(cell) == samples.size()) {
                        samples.add(new Vector3d(point));
                    }
                }
            }
        }
        return samples;
    }

    private static double opposite(Vector3d[] corners, int corner) {
        return corners[(corner + 1) % 3].distanceSquared(corners[(corner + 2) % 3]);
    }

    private static Vector3d position(Mesh skin, int vertex) {
        return new Vector3d(skin.coordinate(vertex, 0), skin.coordinate(vertex, 1), skin.coordinate(vertex, 2));
    }

    private static Vector3d normal(Mesh skin, int triangle) {
        Vector3d origin = skin.corner(triangle, 0, new Vector3d());
        return skin.corner(triangle, 1, new Vector3d())
                .sub(origin)
                .cross(skin.corner(triangle, 2, new Vector3d()).sub(origin))
                .normalize();
    }
}
