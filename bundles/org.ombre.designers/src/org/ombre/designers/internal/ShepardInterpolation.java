package org.ombre.designers.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The modified Shepard method, for scattered points such as the nodes of a finite-element mesh.
 *
 * <p>Each point carries a plane, fitted to its neighbours by least squares. The planes of the nearest points are averaged
 * with the weights ((R - d) / d)², where R is the distance of the next nearest, so the result is continuous. Values at
 * one place are averaged.
 */
final class ShepardInterpolation implements DataScalar.Interpolation {
    private static final int NEIGHBOURS = 17;
    /** Keeps the fit solvable where the points lie in a plane or on a line; the value is then constant across it. */
    private static final double RIDGE = 1e-6;

    private final Vector3dc[] points;
    private final double[] values;
    private final AtomicReferenceArray<@Nullable Vector3dc> gradients;
    private final PointTree tree;

    ShepardInterpolation(double[][] coordinates, double[] samples) {
        Map<Vector3dc, Double> means = IntStream.range(0, samples.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        point -> new Vector3d(coordinates[0][point], coordinates[1][point], coordinates[2][point])
                                .add(0, 0, 0),
                        LinkedHashMap::new,
                        Collectors.averagingDouble(point -> samples[point])));
        points = means.keySet().toArray(Vector3dc[]::new);
        values = means.values().stream().mapToDouble(Double::doubleValue).toArray();
        gradients = new AtomicReferenceArray<>(points.length);
        tree = new PointTree(points);
    }

    @Override
    public double valueAt(Vector3dc point) {
        PointTree.Nearest nearest = tree.nearest(point, NEIGHBOURS);
        if (nearest.distance(0) == 0) {
            return values[nearest.point(0)];
        }
        // The margin leaves weights to share even if all are equally far.
        double radius = nearest.distance(nearest.count() - 1) * (nearest.count() < NEIGHBOURS ? 2 : 1 + 1e-9);
        double sum = 0;
        double total = 0;
        for (int i = 0; i < nearest.count(); i++) {
            int index = nearest.point(i);
            double root = radius / nearest.distance(i) - 1;
            Vector3dc at = points[index];
            sum += root
                    * root
                    * (values[index] + gradient(index).dot(point.x() - at.x(), point.y() - at.y(), point.z() - at.z()));
            total += root * root;
        }
        return sum / total;
    }

    @Override
    public boolean isResolved(Vector3dc place, double reach) {
        PointTree.Nearest nearest = tree.nearest(place, NEIGHBOURS);
        return reach <= nearest.distance(nearest.count() - 1) / 3;
    }

    private Vector3dc gradient(int index) {
        Vector3dc known = gradients.get(index);
        if (known != null) {
            return known;
        }
        PointTree.Nearest nearest = tree.nearest(points[index], NEIGHBOURS);
        Matrix3d normal = new Matrix3d().scaling(RIDGE);
        Vector3d gradient = new Vector3d();
        for (int i = 1; i < nearest.count(); i++) {
            Vector3d way =
                    points[nearest.point(i)].sub(points[index], new Vector3d()).div(nearest.distance(i));
            normal.add(new Matrix3d(
                    way.mul(way.x, new Vector3d()), way.mul(way.y, new Vector3d()), way.mul(way.z, new Vector3d())));
            gradient.fma((values[nearest.point(i)] - values[index]) / nearest.distance(i), way);
        }
        normal.invert().transform(gradient);
        gradients.set(index, gradient);
        return gradient;
    }
}
