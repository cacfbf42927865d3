package org.ombre.core.section;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.ombre.core.InputException;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.io.Numbers;
import org.ombre.core.raster.CurveSections;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.geometry.nurbs.Section;

/**
 * How far the section of a tessellation strays from the exact one, in mm and mm².
 *
 * @param max the greatest distance from either outline to the other; infinite if only one of them exists
 * @param mean the distance from the exact outline to the other, averaged along it
 * @param where the place of the greatest
 */
public record Deviation(double max, double mean, Vector3dc where, double exactArea, double meshArea) {
    /** Of the {@link #cells}. */
    public static final List<String> TITLES = List.of("z, mm", "Most, mm", "Mean, mm", "Exact, mm²", "Mesh, mm²");

    /** How closely the exact outline is followed, and so the accuracy of the distances. */
    private static final double CHORD = 1e-5;
    /** Each outline is probed in at least this many places. */
    private static final int PROBES = 1000;

    /**
     * Compares two shapes in the middles of so many even layers. A height that cannot be cut exactly is left out.
     *
     * @throws InputException if the first has no exact sections
     */
    public static List<Deviation> of(Shape exact, Shape tessellation, int count, Work work) throws IOException {
        Box bounds = exact.bounds();
        double[] heights = IntStream.range(0, count)
                .mapToDouble(at -> bounds.minZ() + (at + 0.5) / count * bounds.size(2))
                .toArray();
        CurveSections sections = new CurveSections(exact, heights, true, work);
        sections.prepare(0, count);
        List<Deviation> rows = new ArrayList<>();
        work.begin("Comparing sections", count);
        Parallel.<Optional<Deviation>>inOrder(
                0,
                count,
                work,
                () -> index -> sections.exact(index)
                        .map(section -> between(section, tessellation.section(heights[index]), heights[index])),
                (index, row) -> row.ifPresent(rows::add));
        if (rows.isEmpty()) {
            throw new InputException(
                    exact.origin() + ": has no exact sections to compare with; give a STEP or IGES part");
        }
        return rows;
    }

    /** @param polygons the tessellation's section at that height */
    public static Deviation between(Section exact, Geometry polygons, double z) {
        Geometry truth = exact.region(CHORD);
        if (truth.isEmpty() || polygons.isEmpty()) {
            Geometry only = truth.isEmpty() ? polygons : truth;
            Coordinate at = only.isEmpty() ? new Coordinate() : only.getCoordinate();
            double distance = only.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
            return new Deviation(distance, distance, new Vector3d(at.x, at.y, z), truth.getArea(), polygons.getArea());
        }
        Probe forth = new Probe(truth, polygons, true);
        Probe back = new Probe(polygons, truth, false);
        Probe worse = forth.max > back.max ? forth : back;
        return new Deviation(
                worse.max,
                forth.sum / truth.getLength(),
                new Vector3d(worse.where.x, worse.where.y, z),
                truth.getArea(),
                polygons.getArea());
    }

    /** As a row of a table. */
    public List<String> cells() {
        return List.of(
                Numbers.rounded(where.z(), 6),
                distance(max),
                distance(mean),
                Numbers.rounded(exactArea, 7),
                Numbers.rounded(meshArea, 7));
    }

    public String summary() {
        return (Double.isFinite(max)
                        ? "The tessellation strays by up to " + distance(max) + " mm, at "
                        : "Only one of the two has a section at ")
                + Numbers.point(where);
    }

    private static String distance(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.5f", value) : "-";
    }

    /** The distances from one outline to another: at its corners, and at steps that include the middle of each long edge. */
    private static final class Probe {
        /** A finely divided curve is probed again once it has turned this far, in radians. */
        private static final double BEND = 0.1;

        private final IndexedFacetDistance target;
        private final double step;
        private double max;
        private double sum;
        private Coordinate where;

        /** @param isDivided whether the edges stand for a curve, so that most short ones can be passed over */
        Probe(Geometry from, Geometry to, boolean isDivided) {
            where = from.getCoordinate();
            target = new IndexedFacetDistance(to);
            step = from.getLength() / PROBES;
            from.apply((GeometryComponentFilter) component -> {
                if (component instanceof LineString ring) {
                    follow(ring, isDivided);
                }
            });
        }

        private void follow(LineString ring, boolean isDivided) {
            double since = step;
            double heading = 0;
            double distance = 0;
            for (int at = 1; at < ring.getNumPoints(); at++) {
                LineSegment edge = new LineSegment(ring.getCoordinateN(at - 1), ring.getCoordinateN(at));
                int count = 2 * (int) Math.ceil(edge.getLength() / step / 2);
                for (int probe = 0; probe < count; probe++) {
                    if (!isDivided || since >= step / 2 || Angle.diff(heading, edge.angle()) > BEND) {
                        Coordinate point = edge.pointAlong((double) probe / count);
                        distance = target.distance(ring.getFactory().createPoint(point));
                        where = distance > max ? point : where;
                        max = Math.max(max, distance);
                        heading = edge.angle();
                        since = 0;
                    }
                    since += edge.getLength() / count;
                    sum += distance * edge.getLength() / count;
                }
            }
        }
    }
}
