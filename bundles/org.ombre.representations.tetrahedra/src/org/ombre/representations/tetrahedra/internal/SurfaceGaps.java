package org.ombre.representations.tetrahedra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Work;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.NearestPoint;
import org.ombre.geometry.TriangleTree;
import org.ombre.tetrahedra.TetMesh;

/** Measures how far a mesh's boundary and a solid's skin are from each other, in both directions. */
final class SurfaceGaps {
    private final List<Vector3dc> points = new ArrayList<>();
    private final double[] gaps;

    /** @param onSkin points that cover the skin */
    SurfaceGaps(TetMesh mesh, TriangleTree skin, List<Vector3dc> onSkin, Work work) {
        Mesh boundary = mesh.boundary(element -> 0);
        for (int triangle = 0; triangle < boundary.triangleCount(); triangle++) {
            Vector3d centre = new Vector3d();
            for (int corner = 0; corner < 3; corner++) {
                Vector3d here = boundary.corner(triangle, corner, new Vector3d());
                centre.fma(1.0 / 3, here);
                if (boundary.vertex(triangle, corner) < boundary.vertex(triangle, (corner + 1) % 3)) {
                    points.add(here.lerp(boundary.corner(triangle, (corner + 1) % 3, new Vector3d()), 0.5));
                }
            }
            points.add(centre);
        }
        int onBoundary = points.size();
        points.addAll(onSkin);
        gaps = new double[points.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        if (onBoundary > 0) {
            measure(0, onBoundary, skin, work);
            measure(onBoundary, gaps.length, new TriangleTree(boundary), work);
        }
    }

    double largest() {
        return Arrays.stream(gaps).max().orElse(0);
    }

    /** The points whose gap is over a limit, the widest first. */
    List<Vector3dc> wider(double limit) {
        return Arrays.stream(
                        Batches.sorted(IntStream.range(0, gaps.length).filter(at -> gaps[at] > limit), at -> -gaps[at]))
                .mapToObj(points::get)
                .toList();
    }

    private void measure(int from, int to, TriangleTree other, Work work) {
        Batches.run(from, to, work, () -> {
            NearestPoint search = new NearestPoint(other);
            return at -> {
                Vector3dc point = points.get(at);
                gaps[at] = search.distance(point.x(), point.y(), point.z());
            };
        });
    }
}
