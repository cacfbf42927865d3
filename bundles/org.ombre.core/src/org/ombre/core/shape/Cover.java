package org.ombre.core.shape;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.core.internal.sampling.Probes;

/**
 * How much of a shape lies within others, judged by points.
 *
 * @since 1.2
 */
public final class Cover {
    private static final int POINTS = 200;
    /** A thin, slanting part fills little of its box. */
    private static final int MOST_TRIED = 20 * POINTS;
    /** How far below the surface points lie, as a share of the shape's diagonal. */
    private static final double DEPTH = 1e-4;

    private final Shape shape;
    private final List<Shape> others;
    private final Work work;

    public Cover(Shape shape, List<Shape> others, Work work) {
        this.shape = shape;
        this.others = others.stream()
                .filter(other -> other.bounds().intersects(shape.bounds()))
                .toList();
        this.work = work;
    }

    /** Whether no point within the shape is uncovered, even just below any facet of its surface. */
    public boolean isWhole() {
        return !others.isEmpty() && belowSurface().allMatch(this::covers) && within().allMatch(this::covers);
    }

    /** The others that hold some of the shape, if together they hold more than half; otherwise none. */
    public List<Shape> holdersOfMost() {
        if (others.isEmpty()) {
            return others;
        }
        List<Vector3d> inner = within().toList();
        List<Vector3d> points =
                inner.size() >= POINTS / 4 ? inner : someOf(belowSurface().toList());
        return 2 * points.stream().filter(this::covers).count() <= points.size()
                ? List.of()
                : others.stream()
                        .filter(other -> points.stream().anyMatch(point -> other.contains(point.x, point.y, point.z)))
                        .toList();
    }

    private boolean covers(Vector3d point) {
        work.checkCancelled();
        return others.stream().anyMatch(other -> other.contains(point.x, point.y, point.z));
    }

    private Stream<Vector3d> within() {
        return Probes.points(shape.bounds())
                .limit(MOST_TRIED)
                .filter(this::isInShape)
                .limit(POINTS);
    }

    private Stream<Vector3d> belowSurface() {
        double depth = DEPTH * shape.bounds().diagonal();
        return shape.surface()
                .facets()
                .map(facet -> new Vector3d(facet.point()).fma(-depth, facet.normal()))
                .filter(this::isInShape);
    }

    private static List<Vector3d> someOf(List<Vector3d> points) {
        return IntStream.iterate(0, at -> at < points.size(), at -> at + 1 + points.size() / POINTS)
                .mapToObj(points::get)
                .toList();
    }

    private boolean isInShape(Vector3d point) {
        return point.isFinite() && shape.contains(point.x, point.y, point.z);
    }
}
