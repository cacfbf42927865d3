package org.ombre.geometry.nurbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds where rays cross the pieces of closed profiles.
 *
 * <p>Method: a piece's distance from a ray has the sign of a polynomial in Bernstein form, which has no more roots than
 * its coefficients have changes of sign. A piece is halved until there is at most one change, and that root is refined by
 * Newton and Raphson's method, which falls back on bisection if it leaves the bracket.
 *
 * <p>Degenerate cases: a point on a ray counts as lying to its right. Neighbouring pieces share their joint to the bit, so
 * a tangent counts as none or two, a joint once or not at all, an edge along the ray never, and the total is always even.
 */
final class Crossings {
    private static final int MAX_HALVINGS = 48;
    private static final int MAX_ITERATIONS = 80;
    private static final double CONVERGED = 1e-14;

    private final Rays rays;
    private final SortedMap<Long, List<Crossing>> found = new TreeMap<>();
    private final double[] across = new double[Nurbs.MAX_DEGREE + 1];
    private final double[] along = new double[across.length];
    private final double[] weights = new double[across.length];
    private final double[] scratch = new double[across.length];
    private int degree;

    /** @param turn by how much the winding number changes there */
    private record Crossing(double along, int turn) {}

    Crossings(Rays rays) {
        this.rays = rays;
    }

    void add(Bezier piece) {
        degree = piece.degree;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int point = 0; point <= degree; point++) {
            weights[point] = piece.weight(point);
            across[point] = rays.across(piece.x(point), piece.y(point));
            along[point] = weights[point] * rays.along(piece.x(point), piece.y(point));
            low = Math.min(low, across[point]);
            high = Math.max(high, across[point]);
        }
        for (long ray = rays.rayBefore(low); rays.level(ray) < high; ray++) {
            if (rays.level(ray) >= low) {
                double[] distance = new double[degree + 1];
                for (int point = 0; point <= degree; point++) {
                    distance[point] = weights[point] * (across[point] - rays.level(ray));
                }
                isolate(ray, distance, 0, 1, 0);
            }
        }
    }

    Hatch hatch() {
        SortedMap<Long, double[]> spans = new TreeMap<>();
        found.forEach((ray, crossings) -> {
            crossings.sort(Comparator.comparingDouble(Crossing::along));
            double[] ends = new double[crossings.size()];
            int count = 0;
            int winding = 0;
            for (Crossing crossing : crossings) {
                if (winding > 0 != winding + crossing.turn > 0) {
                    ends[count++] = crossing.along;
                }
                winding += crossing.turn;
            }
            spans.put(ray, Arrays.copyOf(ends, count));
        });
        return new Hatch(spans);
    }

    private void isolate(long ray, double[] distance, double from, double to, int depth) {
        int changes = 0;
        for (int point = 0; point < degree; point++) {
            changes += distance[point] > 0 != distance[point + 1] > 0 ? 1 : 0;
        }
        if (changes > 1 && depth < MAX_HALVINGS) {
            double[] left = new double[degree + 1];
            for (int count = degree; count >= 0; count--) {
                left[degree - count] = distance[0];
                for (int point = 0; point < count; point++) {
                    distance[point] = (distance[point] + distance[point + 1]) / 2;
                }
            }
            isolate(ray, left, from, (from + to) / 2, depth + 1);
            isolate(ray, distance, (from + to) / 2, to, depth + 1);
        } else if (changes % 2 == 1) {
            double t = from + (to - from) * root(distance);
            found.computeIfAbsent(ray, key -> new ArrayList<>())
                    .add(new Crossing(value(along, t) / value(weights, t), distance[0] > 0 ? 1 : -1));
        }
    }

    private double root(double[] distance) {
        double low = 0;
        double high = 1;
        double chord = distance[0] / (distance[0] - distance[degree]);
        double t = chord > 0 && chord < 1 ? chord : 0.5;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double value = value(distance, t);
            double step = value / (degree * (scratch[1] - scratch[0]));
            if (value == 0 || Math.abs(step) < CONVERGED || high - low < CONVERGED) {
                break;
            }
            if (value > 0 == distance[0] > 0) {
                low = t;
            } else {
                high = t;
            }
            t = t - step > low && t - step < high ? t - step : (low + high) / 2;
        }
        return t;
    }

    /** By de Casteljau's steps. Their last two points, which give the slope, stay in {@code scratch}. */
    private double value(double[] coefficients, double t) {
        System.arraycopy(coefficients, 0, scratch, 0, degree + 1);
        for (int count = degree; count > 1; count--) {
            for (int point = 0; point < count; point++) {
                scratch[point] += t * (scratch[point + 1] - scratch[point]);
            }
        }
        return scratch[0] + t * (scratch[1] - scratch[0]);
    }
}
