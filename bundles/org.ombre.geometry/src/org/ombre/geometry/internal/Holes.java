package org.ombre.geometry.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.geometry.GeometryException;

/** Caps the holes of shells that are wound one way, and drops shells that are more hole than surface. */
final class Holes {
    /** Caps may have this share of their shell's area: a box may lack a side, but a dome is no solid. */
    private static final double MAX_CAPS = 0.4;
    /** Open sheets may have this share of the area that is closed. */
    private static final double MAX_SHEETS = 0.25;
    /** Longer rims are closed by a fan, since clipping ears takes quadratic time. */
    private static final int MAX_EARS = 4000;

    int capped;
    int sheets;

    private final Soup soup;
    private final Shells shells;

    /** @throws GeometryException if too much of the surface cannot be closed */
    Holes(Soup soup, Shells shells) {
        this.soup = soup;
        this.shells = shells;
        BitSet dropped = new BitSet();
        double closedArea = 0;
        double sheetArea = 0;
        int openEdges = 0;
        Vector3d example = new Vector3d();
        for (int shell = 0; shell < shells.count; shell++) {
            List<List<Integer>> rims = rims(shell);
            int first = soup.count;
            rims.forEach(this::cap);
            double area = shells.area(shell);
            if (IntStream.range(first, soup.count).mapToDouble(soup::area).sum() <= MAX_CAPS * area) {
                closedArea += area;
                capped += rims.size();
            } else {
                soup.count = first;
                shells.mark(shell, dropped);
                sheetArea += area;
                sheets++;
                openEdges += rims.stream().mapToInt(List::size).sum();
                soup.point(soup.from(rims.get(0).get(0)), example);
            }
        }
        if (sheetArea > MAX_SHEETS * closedArea) {
            throw new GeometryException(String.format(
                    Locale.ROOT,
                    "the surface is far from closed, so it encloses no solid: %d edges are open, one at"
                            + " (%.3f, %.3f, %.3f) mm; export the part as a solid, or give its surfaces a thickness",
                    openEdges,
                    example.x,
                    example.y,
                    example.z));
        }
        soup.remove(dropped);
    }

    /** Loops of open half-edges that pass no vertex twice. As many of them leave each vertex as arrive. */
    private List<List<Integer>> rims(int shell) {
        Map<Integer, Deque<Integer>> leaving = new LinkedHashMap<>();
        for (int at = 3 * shells.start(shell); at < 3 * shells.start(shell + 1); at++) {
            int halfEdge = 3 * shells.triangles[at / 3] + at % 3;
            if (shells.isOpen(halfEdge)) {
                leaving.computeIfAbsent(soup.from(halfEdge), key -> new ArrayDeque<>(1))
                        .add(halfEdge);
            }
        }
        List<List<Integer>> rims = new ArrayList<>();
        for (int start : leaving.keySet()) {
            List<Integer> path = new ArrayList<>();
            Map<Integer, Integer> places = new HashMap<>();
            Deque<Integer> exits = leaving.get(start);
            while (exits != null && !exits.isEmpty()) {
                int halfEdge = exits.remove();
                places.put(soup.from(halfEdge), path.size());
                path.add(halfEdge);
                Integer place = places.get(soup.to(halfEdge));
                if (place != null) {
                    List<Integer> loop = path.subList(place, path.size());
                    loop.forEach(each -> places.remove(soup.from(each)));
                    rims.add(List.copyOf(loop));
                    loop.clear();
                }
                exits = leaving.get(soup.to(halfEdge));
            }
        }
        return rims;
    }

    /** Clips ears as seen along the rim's mean normal, and closes what has none by a fan from its middle. */
    private void cap(List<Integer> rim) {
        int like = rim.get(0) / 3;
        List<Integer> loop = new ArrayList<>(rim.stream().map(soup::from).toList());
        Collections.reverse(loop);
        List<Vector3d> points = new ArrayList<>(loop.stream().map(soup::point).toList());
        Vector3d normal = new Vector3d();
        for (int at = 2; at < points.size(); at++) {
            normal.add(cross(points.get(0), points.get(at - 1), points.get(at)));
        }
        int at = 0;
        for (int misses = 0; loop.size() > 3 && loop.size() <= MAX_EARS && misses < loop.size(); at++) {
            at %= loop.size();
            int before = (at + loop.size() - 1) % loop.size();
            int after = (at + 1) % loop.size();
            if (isEar(points.get(before), points.get(at), points.get(after), points, normal)) {
                soup.add(loop.get(before), loop.get(at), loop.get(after), like);
                loop.remove(at);
                points.remove(at);
                misses = 0;
            } else {
                misses++;
            }
        }
        if (loop.size() == 3) {
            soup.add(loop.get(0), loop.get(1), loop.get(2), like);
        } else if (loop.size() > 3) {
            Vector3d middle = new Vector3d();
            points.forEach(point -> middle.fma(1.0 / points.size(), point));
            int hub = soup.addVertex(middle.x, middle.y, middle.z);
            for (int side = 0; side < loop.size(); side++) {
                soup.add(loop.get(side), loop.get((side + 1) % loop.size()), hub, like);
            }
        }
    }

    private static boolean isEar(Vector3d a, Vector3d b, Vector3d c, List<Vector3d> points, Vector3d normal) {
        if (cross(a, b, c).dot(normal) <= 0) {
            return false;
        }
        for (Vector3d point : points) {
            if (point != a
                    && point != b
                    && point != c
                    && cross(c, a, point).dot(normal) >= 0
                    && cross(a, b, point).dot(normal) >= 0
                    && cross(b, c, point).dot(normal) >= 0) {
                return false;
            }
        }
        return true;
    }

    private static Vector3d cross(Vector3d a, Vector3d b, Vector3d c) {
        return new Vector3d(b).sub(a).cross(c.x - a.x, c.y - a.y, c.z - a.z);
    }
}
