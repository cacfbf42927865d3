package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.ombre.core.Work;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.RayCaster;
import org.ombre.geometry.ThinPlaces;

/** The skin of a solid. All is found on its original, so that a posed copy needs no triangles or search tree of its own. */
final class TriangleSurface extends Surface {
    private final Mesh skin;
    private final TriangleGeometry original;
    private final Matrix4x3dc pose;

    TriangleSurface(TriangleGeometry geometry) {
        skin = geometry.original().mesh().skin();
        original = geometry.original();
        pose = geometry.fromOriginal();
    }

    @Override
    public Stream<Facet> facets() {
        return IntStream.range(0, skin.triangleCount()).mapToObj(this::facet).filter(facet -> facet.area() > 0);
    }

    @Override
    public List<Entry> entries(int count) {
        Vector3d start = new Vector3d();
        Vector3d heading = new Vector3d();
        double[] totals = new double[skin.triangleCount()];
        for (int triangle = 0; triangle < totals.length; triangle++) {
            totals[triangle] = (triangle == 0 ? 0 : totals[triangle - 1]) + aim(triangle, 0, 0, start, heading);
        }
        RayCaster rays = new RayCaster(original.tree());
        SplittableRandom random = new SplittableRandom(1);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int triangle = pieceAt(totals, (i + random.nextDouble()) / count);
            double radial = Math.sqrt(random.nextDouble());
            double turn = random.nextDouble();
            aim(triangle, radial * turn, radial * (1 - turn), start, heading);
            double length = rays.cast(start, heading, 1e-6 * skin.bounds().diagonal(), Double.POSITIVE_INFINITY);
            if (Double.isFinite(length)) {
                entries.add(new Entry(
                        pose.transformPosition(start, new Vector3d()),
                        pose.transformDirection(heading, new Vector3d()),
                        length));
            }
        }
        return entries;
    }

    @Override
    public double gapFromAbove(double x, double y, double most) {
        Coordinate point = new Coordinate(x, y);
        double gap = most;
        for (int triangle = 0; triangle < skin.triangleCount(); triangle++) {
            Coordinate[] ring = new Coordinate[4];
            for (int corner = 0; corner < ring.length; corner++) {
                Vector3d at = posed(triangle, corner % 3);
                ring[corner] = new Coordinate(at.x, at.y);
            }
            boolean isUpright = Triangle.area(ring[0], ring[1], ring[2]) < 1e-9;
            if (!isUpright && Triangle.intersects(ring[0], ring[1], ring[2], point)) {
                return 0;
            }
            gap = Math.min(gap, Distance.pointToSegmentString(point, ring));
        }
        return gap;
    }

    @Override
    Optional<ThinPlaces> thinPlaces(ToDoubleFunction<Vector3dc> limit, boolean isWall, Work work) {
        ToDoubleFunction<Vector3dc> turned =
                normal -> limit.applyAsDouble(pose.transformDirection(normal, new Vector3d()));
        return (isWall
                        ? ThinPlaces.walls(original.tree(), turned, work::checkCancelled)
                        : ThinPlaces.gaps(original.tree(), turned, work::checkCancelled))
                .map(thin -> new ThinPlaces(
                        thin.area(),
                        thin.thickness(),
                        thin.limit(),
                        pose.transformPosition(thin.point(), new Vector3d()),
                        Transforms.around(thin.bounds(), pose)));
    }

    private Facet facet(int triangle) {
        Vector3d a = posed(triangle, 0);
        Vector3d b = posed(triangle, 1);
        Vector3d c = posed(triangle, 2);
        Box bounds = Box.at(a).union(Box.at(b)).union(Box.at(c));
        Vector3d normal = b.sub(a).cross(c.sub(a), new Vector3d());
        double twice = normal.length();
        return new Facet(b.add(c).div(3).add(a), normal.div(twice), twice / 2, bounds);
    }

    private Vector3d posed(int triangle, int corner) {
        return pose.transformPosition(skin.corner(triangle, corner, new Vector3d()));
    }

    /** Points a line into the solid from a place on a triangle, and returns twice the triangle's area. */
    private double aim(int triangle, double alongFirst, double alongSecond, Vector3d start, Vector3d heading) {
        skin.corner(triangle, 0, start);
        Vector3d first = skin.corner(triangle, 1, new Vector3d()).sub(start);
        Vector3d second = skin.corner(triangle, 2, new Vector3d()).sub(start);
        double area = second.cross(first, heading).length();
        heading.div(area);
        start.fma(alongFirst, first).fma(alongSecond, second);
        return area;
    }
}
