package org.ombre.core.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.ombre.core.Work;
import org.ombre.geometry.ThinPlaces;

/**
 * What checks of a design ask about a shape's surface. For a geometry without triangles the answers come from some
 * thousands of points on it, and no mesh is made. Immutable and thread-safe.
 *
 * @since 1.2
 */
public abstract sealed class Surface permits TriangleSurface, SampledSurface {
    /** A line that enters the solid at right angles to its surface, and how far it goes before it leaves. */
    public record Entry(Vector3dc start, Vector3dc heading, double length) {}

    Surface() {}

    /** Pieces that together stand for all of it, always the same. Of a mesh, they are the triangles of its skin. */
    public abstract Stream<Facet> facets();

    /** In mm². */
    public double area() {
        return facets().mapToDouble(Facet::area).sum();
    }

    /** At most so many lines, always the same, from places that are spread evenly over the area. */
    public abstract List<Entry> entries(int count);

    /** Seen from above, the distance from a point to the shape: 0 over or under it, and never more than {@code most}. */
    public abstract double gapFromAbove(double x, double y, double most);

    /** @param limit the least thickness for a face with a given unit normal */
    public Optional<ThinPlaces> thinWalls(ToDoubleFunction<Vector3dc> limit, Work work) {
        return thinPlaces(limit, true, work);
    }

    /** @param limit the least width for a face with a given unit normal */
    public Optional<ThinPlaces> thinGaps(ToDoubleFunction<Vector3dc> limit, Work work) {
        return thinPlaces(limit, false, work);
    }

    abstract Optional<ThinPlaces> thinPlaces(ToDoubleFunction<Vector3dc> limit, boolean isWall, Work work);

    /** The piece that holds a share of the whole area, given the running totals of the pieces' areas. */
    static int pieceAt(double[] totals, double share) {
        int found = Arrays.binarySearch(totals, share * totals[totals.length - 1]);
        return Math.min(totals.length - 1, found < 0 ? -found - 1 : found);
    }
}
