package org.ombre.geometry.nurbs;

import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** One rational piece of a profile, in the plane. */
final class Bezier {
    private static final int MAX_HALVINGS = 16;
    private static final double AREA_TOLERANCE = 1e-12;
    /** Gauss and Legendre's rule of five points on 0 to 1. */
    private static final double[] NODES = {
        0.046910077030668, 0.2307653449471585, 0.5, 0.7692346550528415, 0.953089922969332
    };

    private static final double[] SHARES = {
        0.1184634425280945, 0.2393143352496832, 0.2844444444444444, 0.2393143352496832, 0.1184634425280945
    };

    final int degree;
    /** The x, y and weight of each control point, not premultiplied, so that joints can be equal to the bit. */
    private final double[] net;

    Bezier(double[] net) {
        this.net = net;
        degree = net.length / 3 - 1;
    }

    /** From x, y and z times the weight, and the weight, of each point. */
    static Bezier fromWeighted(double[] points) {
        double[] net = new double[points.length / 4 * 3];
        for (int point = 0; point < points.length / 4; point++) {
            net[3 * point] = points[4 * point] / points[4 * point + 3];
            net[3 * point + 1] = points[4 * point + 1] / points[4 * point + 3];
            net[3 * point + 2] = points[4 * point + 3];
        }
        return new Bezier(net);
    }

    double x(int point) {
        return net[3 * point];
    }

    double y(int point) {
        return net[3 * point + 1];
    }

    double weight(int point) {
        return net[3 * point + 2];
    }

    /** Only while its profile is being made. */
    void startAtEndOf(Bezier before) {
        net[0] = before.x(before.degree);
        net[1] = before.y(before.degree);
    }

    /** Adds points of the curve after its start, whose chords stay within a distance of it. */
    void flatten(double tolerance, int depth, List<Coordinate> out) {
        Coordinate start = new Coordinate(x(0), y(0));
        Coordinate end = new Coordinate(x(degree), y(degree));
        for (int point = 1; point < degree && depth < MAX_HALVINGS; point++) {
            if (Distance.pointToSegment(new Coordinate(x(point), y(point)), start, end) > tolerance) {
                halves().forEach(half -> half.flatten(tolerance, depth + 1, out));
                return;
            }
        }
        out.add(end);
    }

    /** Its share of the area by Green's theorem: the integral of x dy. */
    double area() {
        return degree == 1 ? (x(0) + x(1)) / 2 * (y(1) - y(0)) : area(0, 1, quadrature(0, 1), 0);
    }

    private double area(double a, double b, double whole, int depth) {
        double left = quadrature(a, (a + b) / 2);
        double right = quadrature((a + b) / 2, b);
        return depth == MAX_HALVINGS / 2 || Math.abs(left + right - whole) < AREA_TOLERANCE * (1 + Math.abs(whole))
                ? left + right
                : area(a, (a + b) / 2, left, depth + 1) + area((a + b) / 2, b, right, depth + 1);
    }

    private double quadrature(double a, double b) {
        double sum = 0;
        for (int node = 0; node < NODES.length; node++) {
            double t = a + (b - a) * NODES[node];
            double[] d = weighted();
            for (int count = degree; count > 1; count--) {
                reduce(d, count, t);
            }
            double w = d[2] + t * (d[5] - d[2]);
            double rise = degree * (d[4] * d[2] - d[1] * d[5]) / (w * w);
            sum += SHARES[node] * (d[0] + t * (d[3] - d[0])) / w * rise;
        }
        return sum * (b - a);
    }

    private List<Bezier> halves() {
        double[] d = weighted();
        double[] left = net.clone();
        double[] right = net.clone();
        for (int count = degree; count > 0; count--) {
            reduce(d, count, 0.5);
            project(d, 0, left, degree - count + 1);
            project(d, count - 1, right, count - 1);
        }
        return List.of(new Bezier(left), new Bezier(right));
    }

    private double[] weighted() {
        double[] d = net.clone();
        for (int at = 0; at < d.length; at += 3) {
            d[at] *= d[at + 2];
            d[at + 1] *= d[at + 2];
        }
        return d;
    }

    /** One step of de Casteljau's, which leaves so many points. */
    private static void reduce(double[] d, int count, double t) {
        for (int at = 0; at < 3 * count; at++) {
            d[at] += t * (d[at + 3] - d[at]);
        }
    }

    private static void project(double[] d, int from, double[] into, int to) {
        into[3 * to] = d[3 * from] / d[3 * from + 2];
        into[3 * to + 1] = d[3 * from + 1] / d[3 * from + 2];
        into[3 * to + 2] = d[3 * from + 2];
    }
}
