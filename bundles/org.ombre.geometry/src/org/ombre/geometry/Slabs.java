package org.ombre.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/**
 * Makes one closed surface from a stack of sections, each standing straight up between two heights.
 *
 * <p>At each height the outlines below and above are noded together on a fine grid. The faces that belong to only one of
 * them become ledges, and the walls take the same nodes, so the mesh has no cracks and no buried faces.
 */
public final class Slabs {
    private final MeshBuilder mesh = new MeshBuilder();
    private final GeometryFactory factory = new GeometryFactory();
    private final PrecisionModel grid;

    private Slabs(PrecisionModel grid) {
        this.grid = grid;
    }

    /**
     * @param levels rising heights, one more than there are sections
     * @param sections valid polygons, which may be empty
     * @param checkCancelled called for each section
     */
    public static Mesh mesh(double[] levels, List<? extends Geometry> sections, Runnable checkCancelled) {
        Envelope all = new Envelope(-1, 1, -1, 1);
        sections.forEach(section -> all.expandToInclude(section.getEnvelopeInternal()));
        Slabs slabs = new Slabs(new PrecisionModel(Math.pow(10, 6 - Math.floor(Math.log10(all.maxExtent())))));
        List<Coordinate[]> below = List.of();
        List<List<Vertex>> feet = List.of();
        for (int level = 0; level < levels.length; level++) {
            checkCancelled.run();
            if (level == 0 || level == sections.size() || !sections.get(level).equalsExact(sections.get(level - 1))) {
                List<Coordinate[]> above = level < sections.size() ? slabs.edges(sections.get(level)) : List.of();
                List<List<Vertex>> chains = slabs.join(below, above, levels[level]);
                for (int edge = 0; edge < below.size(); edge++) {
                    slabs.wall(feet.get(edge), chains.get(edge));
                }
                feet = chains.subList(below.size(), chains.size());
                below = above;
            }
        }
        return slabs.mesh.build();
    }

    private record Vertex(Coordinate at, int index) {}

    /** With the inside on their left. */
    private List<Coordinate[]> edges(Geometry section) {
        List<Coordinate[]> edges = new ArrayList<>();
        // The normal form has clockwise outlines.
        for (Object ring : LineStringExtracter.getLines(
                GeometryPrecisionReducer.reduce(section, grid).norm().getBoundary())) {
            Coordinate[] points = ((Geometry) ring).getCoordinates();
            for (int at = 1; at < points.length; at++) {
                edges.add(new Coordinate[] {points[at], points[at - 1]});
            }
        }
        return edges;
    }

    /** Adds the ledges at a height, and returns the vertices along each edge, first of those below. */
    private List<List<Vertex>> join(List<Coordinate[]> below, List<Coordinate[]> above, double z) {
        List<SegmentString> edges = new ArrayList<>();
        Stream.concat(below.stream(), above.stream())
                .forEach(edge -> edges.add(new NodedSegmentString(edge, edges.size())));
        SnapRoundingNoder noder = new SnapRoundingNoder(grid);
        noder.computeNodes(edges);
        List<CoordinateList> chains =
                Stream.generate(CoordinateList::new).limit(edges.size()).toList();
        for (Object item : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) item;
            chains.get((Integer) piece.getData()).add(piece.getCoordinates(), false);
        }
        Map<Coordinate, Vertex> known = new HashMap<>();
        Function<Coordinate, Vertex> vertices = at -> known.computeIfAbsent(
                new Coordinate(at.x + 0.0, at.y + 0.0), key -> new Vertex(key, mesh.addVertex(key.x, key.y, z)));
        List<List<Vertex>> result = chains.stream()
                .map(chain ->
                        Arrays.stream(chain.toCoordinateArray()).map(vertices).toList())
                .toList();
        ledges(result, below.size(), vertices);
        return result;
    }

    private void ledges(List<List<Vertex>> chains, int belowCount, Function<Coordinate, Vertex> vertices) {
        // Counted in the direction from the lower vertex number: the outline below, less the outline above.
        Map<List<Vertex>, Integer> net = new LinkedHashMap<>();
        for (int edge = 0; edge < chains.size(); edge++) {
            List<Vertex> chain = chains.get(edge);
            for (int at = 1; at < chain.size(); at++) {
                Vertex from = chain.get(at - 1);
                Vertex to = chain.get(at);
                boolean isRising = from.index() < to.index();
                net.merge(
                        isRising ? List.of(from, to) : List.of(to, from),
                        isRising == edge < belowCount ? 1 : -1,
                        Integer::sum);
            }
        }
        net.values().removeIf(count -> count == 0);
        Polygonizer polygonizer = new Polygonizer();
        net.keySet()
                .forEach(ends -> polygonizer.add(
                        new LineSegment(ends.get(0).at(), ends.get(1).at()).toGeometry(factory)));
        // The normal form, since the polygonizer's order differs from run to run.
        Geometry faces = polygonizer.getGeometry().norm();
        for (int index = 0; index < faces.getNumGeometries(); index++) {
            Geometry face = faces.getGeometryN(index);
            int winding = winding(net, face.getInteriorPoint().getCoordinate());
            if (winding != 0) {
                Geometry triangles = PolygonTriangulator.triangulate(face);
                for (int triangle = 0; triangle < triangles.getNumGeometries(); triangle++) {
                    // They come clockwise.
                    Coordinate[] corners = triangles.getGeometryN(triangle).getCoordinates();
                    add(
                            vertices.apply(corners[0]),
                            vertices.apply(corners[winding > 0 ? 2 : 1]),
                            vertices.apply(corners[winding > 0 ? 1 : 2]));
                }
            }
        }
    }

    private static int winding(Map<List<Vertex>, Integer> net, Coordinate point) {
        int winding = 0;
        for (Map.Entry<List<Vertex>, Integer> edge : net.entrySet()) {
            Coordinate from = edge.getKey().get(0).at();
            Coordinate to = edge.getKey().get(1).at();
            int rise = to.y > from.y ? 1 : -1;
            if (from.y <= point.y != to.y <= point.y && Orientation.index(from, to, point) == rise) {
                winding += rise * edge.getValue();
            }
        }
        return winding;
    }

    private void wall(List<Vertex> foot, List<Vertex> head) {
        Coordinate start = foot.get(0).at();
        for (int low = 0, high = 0; low + high < foot.size() + head.size() - 2; ) {
            boolean takesFoot = high == head.size() - 1
                    || low < foot.size() - 1
                            && start.distance(foot.get(low + 1).at())
                                    <= start.distance(head.get(high + 1).at());
            if (takesFoot) {
                add(foot.get(low), foot.get(++low), head.get(high));
            } else {
                add(head.get(high), foot.get(low), head.get(++high));
            }
        }
    }

    private void add(Vertex a, Vertex b, Vertex c) {
        mesh.addTriangle(a.index(), b.index(), c.index(), 0, Mesh.NO_FACE);
    }
}
