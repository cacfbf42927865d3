package org.ombre.geometry.nurbs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.ombre.geometry.Nesting;
import org.ombre.geometry.Regions;

/** The area that loops wind around a positive number of times: outlines run counter-clockwise, and holes clockwise. */
public record Section(List<Loop> loops) {
    public static final Section EMPTY = new Section(List.of());

    /** Loops closer than this may be nested wrongly. */
    private static final double NESTING_CHORD = 1e-3;

    public Section {
        loops = List.copyOf(loops);
    }

    /** For loops whose direction means nothing: the outermost are outlines, those within them holes, and so on. */
    public static Section byNesting(List<Loop> loops) {
        List<Loop> kept = new ArrayList<>();
        List<LinearRing> rings = new ArrayList<>();
        for (Loop loop : loops) {
            LinearRing ring = loop.ring(NESTING_CHORD);
            if (!ring.isEmpty()) {
                kept.add(loop);
                rings.add(ring);
            }
        }
        Nesting nesting = Nesting.of(rings);
        for (int at = 0; at < kept.size(); at++) {
            if (Area.ofRingSigned(rings.get(at).getCoordinates()) > 0 != (nesting.depth(at) % 2 == 1)) {
                kept.set(at, kept.get(at).reversed());
            }
        }
        return new Section(kept);
    }

    /** Polygons as loops of straight segments, at a height. */
    public static Section of(Geometry polygons, double z) {
        List<Loop> loops = new ArrayList<>();
        polygons.apply((GeometryComponentFilter) component -> {
            if (component instanceof Polygon area && !area.isEmpty()) {
                for (int hole = -1; hole < area.getNumInteriorRing(); hole++) {
                    LinearRing ring = hole < 0 ? area.getExteriorRing() : area.getInteriorRingN(hole);
                    boolean isDirected = Area.ofRingSigned(ring.getCoordinates()) < 0 == hole < 0;
                    loops.add(new Loop(
                            List.of(Curves.polyline(Stream.of((isDirected ? ring : ring.reverse()).getCoordinates())
                                    .map(corner -> new Vector3d(corner.x, corner.y, z))
                                    .toList()))));
                }
            }
        });
        return new Section(loops);
    }

    /** By Green's theorem, so an overlap counts twice. */
    public double area() {
        return loops.stream().mapToDouble(Loop::area).sum();
    }

    /** As valid polygons, whose edges stay within a distance of the curves. */
    public MultiPolygon region(double tolerance) {
        return Regions.byWinding(loops.stream()
                .map(loop -> loop.ring(tolerance))
                .filter(ring -> !ring.isEmpty())
                .toList());
    }

    /** @param transform must keep horizontal planes horizontal; it may mirror them */
    public Section transformed(Matrix4x3dc transform) {
        boolean mirrors = transform.m00() * transform.m11() < transform.m01() * transform.m10();
        return new Section(loops.stream()
                .map(loop -> new Loop(loop.curves().stream()
                        .map(curve -> curve.transformed(transform))
                        .toList()))
                .map(loop -> mirrors ? loop.reversed() : loop)
                .toList());
    }
}
