package org.ombre.geometry.nurbs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ombre.geometry.GeometryException;

/** Joins loose curves of one plane into closed profiles, each end to the nearest free one. */
public final class Loops {
    /** Nothing is gained by closing a loop early over a gap that another end beats only by rounding. */
    private static final double ROUNDING = 1e-9;

    private final List<Nurbs> curves;
    private final double tolerance;
    /** The start of curve i is end 2i. */
    private final List<Vector3d> ends = new ArrayList<>();

    private final STRtree index = new STRtree();
    private final BitSet used = new BitSet();

    private Loops(List<Nurbs> curves, double tolerance) {
        this.curves = curves;
        this.tolerance = tolerance;
        for (Nurbs curve : curves) {
            for (Vector3d end : List.of(curve.start(), curve.end())) {
                index.insert(new Envelope(end.x, end.x, end.y, end.y), ends.size());
                ends.add(end);
            }
        }
    }

    /**
     * Curves may come in any order and direction. A loop runs as its first curve does.
     *
     * @param tolerance the widest gap that is closed
     * @throws GeometryException with the place and size of a wider one
     */
    public static List<Loop> join(List<Nurbs> curves, double tolerance) {
        Loops joiner = new Loops(curves, tolerance);
        List<Loop> loops = new ArrayList<>();
        for (int first = 0; first < curves.size(); first = joiner.used.nextClearBit(first)) {
            loops.add(joiner.follow(first));
        }
        return loops;
    }

    private Loop follow(int first) {
        List<Nurbs> chain = new ArrayList<>();
        for (int entry = 2 * first; ; ) {
            used.set(entry / 2);
            chain.add(
                    entry % 2 == 0
                            ? curves.get(entry / 2)
                            : curves.get(entry / 2).reversed());
            Vector3d tip = ends.get(entry ^ 1);
            double closing = tip.distance(ends.get(2 * first));
            entry = nearest(tip, tolerance);
            if (closing <= tolerance && (entry < 0 || closing <= tip.distance(ends.get(entry)) + ROUNDING)) {
                return new Loop(chain);
            }
            if (entry < 0) {
                throw gap(tip, 2 * first);
            }
        }
    }

    /** A free end within reach, or -1. Of equals, a start is taken before an end, so that directions survive. */
    private int nearest(Vector3d tip, double reach) {
        List<Integer> found = new ArrayList<>();
        index.query(
                new Envelope(tip.x - reach, tip.x + reach, tip.y - reach, tip.y + reach),
                item -> found.add((Integer) item));
        return found.stream()
                .filter(end -> !used.get(end / 2) && tip.distance(ends.get(end)) <= reach)
                .sorted()
                .min(Comparator.comparingDouble(
                        end -> Math.max(ROUNDING, tip.distance(ends.get(end))) + end % 2 * ROUNDING))
                .orElse(-1);
    }

    private GeometryException gap(Vector3d tip, int start) {
        int free = nearest(tip, tip.distance(ends.get(start)));
        Vector3d other = ends.get(free < 0 ? start : free);
        return new GeometryException(String.format(
                Locale.ROOT,
                "a profile is open: there is a gap of %.4g mm between (%.3f, %.3f, %.3f) and (%.3f, %.3f, %.3f)",
                tip.distance(other),
                tip.x,
                tip.y,
                tip.z,
                other.x,
                other.y,
                other.z));
    }
}
