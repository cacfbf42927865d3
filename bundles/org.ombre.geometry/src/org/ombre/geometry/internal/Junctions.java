package org.ombre.geometry.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.joml.Vector3d;

/**
 * Decides which triangle continues which where more than two share an edge: two of one body or of one patch belong
 * together, and the others are paired across the material between them.
 */
final class Junctions {
    /** Radians by which a triangle is tilted into its material, which parts faces that are in contact. */
    private static final double TILT = 1e-3;

    private final Soup soup;
    private final Shells patches;
    private final double[] areas;

    /** @param patches the surfaces as far as they are connected without junctions; their mates are filled in */
    Junctions(Soup soup, Shells patches) {
        this.soup = soup;
        this.patches = patches;
        areas = new double[patches.count];
        Arrays.setAll(areas, patches::area);
    }

    void pair(Edges edges) {
        int[] ring = edges.ring;
        BitSet seen = new BitSet();
        for (int first = 0; first < ring.length; first++) {
            if (ring[ring[first]] == first || seen.get(first)) {
                continue;
            }
            List<Integer> around = new ArrayList<>();
            for (int at = first; !seen.get(at); at = ring[at]) {
                seen.set(at);
                around.add(at);
            }
            pairAlike(around, triangle -> soup.bodies[triangle]);
            pairAlike(around, triangle -> patches.shellOf[triangle]);
            if (around.size() % 2 == 1) {
                dropOddOne(around);
            }
            if (around.size() > 2) {
                pairByAngle(around);
            }
            for (int at = 1; at < around.size(); at += 2) {
                join(around.get(at - 1), around.get(at));
            }
        }
    }

    private void pairAlike(List<Integer> around, IntUnaryOperator kind) {
        Map<Integer, List<Integer>> groups = new HashMap<>();
        for (int halfEdge : around) {
            groups.computeIfAbsent(kind.applyAsInt(halfEdge / 3), key -> new ArrayList<>())
                    .add(halfEdge);
        }
        for (List<Integer> group : groups.values()) {
            if (group.size() == 2 && rises(group.get(0)) != rises(group.get(1))) {
                join(group.get(0), group.get(1));
            }
        }
        around.removeIf(this::isJoined);
    }

    /** A partition or a fin is taken to be the smallest patch among those that run the commoner way. */
    private void dropOddOne(List<Integer> around) {
        boolean commoner = 2 * around.stream().filter(this::rises).count() > around.size();
        around.stream()
                .filter(halfEdge -> rises(halfEdge) == commoner)
                .min(Comparator.comparingDouble(halfEdge -> areas[patches.shellOf[halfEdge / 3]]))
                .ifPresent(around::remove);
    }

    /** Going round the edge, a falling half-edge opens material and a rising one closes it, as brackets do. */
    private void pairByAngle(List<Integer> around) {
        int any = around.get(0);
        Vector3d origin = soup.point(Math.min(soup.from(any), soup.to(any)));
        Vector3d axis =
                soup.point(Math.max(soup.from(any), soup.to(any))).sub(origin).normalize();
        Vector3d u = new Vector3d().setComponent(axis.minComponent(), 1).cross(axis);
        Vector3d v = axis.cross(u, new Vector3d());
        Map<Integer, Double> angles = new HashMap<>();
        for (int halfEdge : around) {
            Vector3d spoke = soup.point(soup.apex(halfEdge)).sub(origin);
            double angle = Math.atan2(spoke.dot(v), spoke.dot(u)) + (rises(halfEdge) ? -TILT : TILT);
            angles.put(halfEdge, Math.IEEEremainder(angle, 2 * Math.PI));
            patches.guessed.set(halfEdge / 3);
        }
        around.sort(Comparator.<Integer, Double>comparing(angles::get)
                .thenComparingInt(halfEdge -> rises(halfEdge) ? -halfEdge : halfEdge));
        Deque<Integer> opened = new ArrayDeque<>();
        for (int at = 0; at < 2 * around.size(); at++) {
            int halfEdge = around.get(at % around.size());
            if (!rises(halfEdge) && at < around.size()) {
                opened.push(halfEdge);
            } else if (rises(halfEdge) && !isJoined(halfEdge) && !opened.isEmpty()) {
                join(halfEdge, opened.pop());
            }
        }
        around.removeIf(this::isJoined);
    }

    /** Whether a half-edge runs to the vertex with the higher number, once its patch is wound one way. */
    private boolean rises(int halfEdge) {
        return soup.from(halfEdge) < soup.to(halfEdge) != patches.flipped.get(halfEdge / 3);
    }

    private boolean isJoined(int halfEdge) {
        return patches.mates[halfEdge] != Shells.OPEN;
    }

    private void join(int one, int other) {
        patches.mates[one] = other;
        patches.mates[other] = one;
    }
}
