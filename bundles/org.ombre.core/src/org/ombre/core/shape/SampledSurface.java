package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Lazy;
import org.ombre.core.Work;
import org.ombre.geometry.Box;
import org.ombre.geometry.ThinPlaces;

/** The surface of a geometry without triangles, as the points where bundles of lines cross it. */
final class SampledSurface extends Surface {
    /** The cosine of the widest angle between a wall's two sides. */
    private static final double PARALLEL = 0.9;

    /** A wall of just the limit passes. */
    private static final double SLACK = 0.999;

    /** Heights at which the gap from above is measured. */
    private static final int HEIGHTS = 400;

    private final Geometry geometry;
    private final Lazy<List<Facet>> facets;

    SampledSurface(Geometry geometry) {
        this.geometry = geometry;
        facets = new Lazy<>(() -> LineSurvey.facets(geometry));
    }

    @Override
    public Stream<Facet> facets() {
        return facets.get().stream();
    }

    @Override
    public List<Entry> entries(int count) {
        double[] totals = facets().mapToDouble(Facet::area).toArray();
        Arrays.parallelPrefix(totals, Double::sum);
        SplittableRandom random = new SplittableRandom(1);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < count && totals.length > 0; i++) {
            Facet facet = facets.get().get(pieceAt(totals, (i + random.nextDouble()) / count));
            Vector3d heading = facet.normal().negate(new Vector3d());
            double length = across(facet, heading, true, 2 * geometry.bounds().diagonal());
            if (Double.isFinite(length)) {
                entries.add(new Entry(facet.point(), heading, length));
            }
        }
        return entries;
    }

    /** The least distance from the upright line through the point. */
    @Override
    public double gapFromAbove(double x, double y, double most) {
        Box box = geometry.bounds();
        if (geometry.stretches(new Vector3d(x, y, box.minZ()), new Vector3d(0, 0, 1), box.size(2)).length > 0) {
            return 0;
        }
        double gap = most;
        for (int step = 0; step <= HEIGHTS; step++) {
            gap = Math.min(gap, Math.abs(geometry.depth(x, y, box.minZ() + step * box.size(2) / HEIGHTS)));
        }
        return gap;
    }

    @Override
    Optional<ThinPlaces> thinPlaces(ToDoubleFunction<Vector3dc> limit, boolean isWall, Work work) {
        Optional<ThinPlaces> thinnest = Optional.empty();
        double area = 0;
        Box bounds = Box.EMPTY;
        for (Facet facet : facets.get()) {
            work.checkCancelled();
            Vector3d heading = facet.normal().mul(isWall ? -1 : 1, new Vector3d());
            double least = limit.applyAsDouble(heading);
            double thickness = across(facet, heading, isWall, SLACK * least);
            if (Double.isFinite(thickness) && isOpposed(facet, new Vector3d(facet.point()).fma(thickness, heading))) {
                area += facet.area();
                bounds = bounds.union(facet.bounds());
                if (thinnest.isEmpty() || thickness < thinnest.get().thickness()) {
                    thinnest = Optional.of(new ThinPlaces(0, thickness, least, facet.point(), bounds));
                }
            }
        }
        if (thinnest.isEmpty()) {
            return thinnest;
        }
        ThinPlaces example = thinnest.get();
        return Optional.of(new ThinPlaces(area, example.thickness(), example.limit(), example.point(), bounds));
    }

    /** Only a roughly parallel face is the other side, so that the corners of a solid are not taken for thin. */
    private boolean isOpposed(Facet facet, Vector3dc other) {
        return -LineSearch.normal(geometry, other).dot(facet.normal()) > PARALLEL;
    }

    /** How far a line from a facet goes through material, or through air, before it meets the surface; else infinity. */
    private double across(Facet facet, Vector3dc heading, boolean isInward, double most) {
        double clear = 1e-6 * geometry.bounds().diagonal();
        double[] ends = geometry.stretches(new Vector3d(facet.point()).fma(clear, heading), heading, most - clear);
        boolean startsInside = ends.length > 0 && ends[0] < clear;
        if (ends.length == 0 || startsInside != isInward) {
            return Double.POSITIVE_INFINITY;
        }
        double length = clear + ends[isInward ? 1 : 0];
        return length < most - clear ? length : Double.POSITIVE_INFINITY;
    }
}
