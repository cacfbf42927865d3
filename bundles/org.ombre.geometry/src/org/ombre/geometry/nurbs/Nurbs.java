package org.ombre.geometry.nurbs;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.geometry.Box;
import org.ombre.geometry.GeometryException;

/** A rational B-spline in space, used between two parameters. Its knots need not be clamped. Immutable. */
public final class Nurbs {
    public static final int MAX_DEGREE = 32;

    private final int degree;
    private final double[] knots;
    private final double[] points;
    private final double from;
    private final double to;

    /**
     * @param points x, y, z and the weight of each control point, not premultiplied
     * @param from with {@code to}, the part that is used; it is cut to what the knots define
     * @throws GeometryException if these make no curve
     */
    public Nurbs(int degree, double[] knots, double[] points, double from, double to) {
        int count = points.length / 4;
        require(degree >= 1 && degree <= MAX_DEGREE, "its degree is not from 1 to " + MAX_DEGREE);
        require(count > degree && knots.length == count + degree + 1, "it has too few points or knots for its degree");
        for (int at = 1; at < knots.length; at++) {
            require(knots[at] >= knots[at - 1] && Double.isFinite(knots[at] - knots[0]), "its knots do not rise");
        }
        for (int at = 0; at < points.length; at++) {
            require(Math.abs(points[at]) < 1e12, "a coordinate or weight is not a number of ordinary size");
            require(at % 4 < 3 || points[at] > 1e-12, "a weight is not above 0");
        }
        this.degree = degree;
        this.knots = knots.clone();
        this.points = points.clone();
        this.from = Math.max(from, knots[degree]);
        this.to = Math.min(to, knots[count]);
        require(this.from < this.to, "its range of parameters is empty");
    }

    public int degree() {
        return degree;
    }

    public double[] knots() {
        return knots.clone();
    }

    /** As the constructor takes them. */
    public double[] points() {
        return points.clone();
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    public Vector3d start() {
        return pointAt(from);
    }

    public Vector3d end() {
        return pointAt(to);
    }

    public Vector3d pointAt(double t) {
        int span = degree;
        while (knots[span + 1] < knots[points.length / 4] && knots[span + 1] <= Math.max(t, from)) {
            span++;
        }
        double[] d = weighted(span);
        startAt(span, t, d);
        return new Vector3d(d[0], d[1], d[2]).div(d[3]);
    }

    /** Around the control points, and so around the curve. */
    public Box hull() {
        Box box = Box.EMPTY;
        for (int at = 0; at < points.length; at += 4) {
            box = box.union(Box.at(new Vector3d(points[at], points[at + 1], points[at + 2])));
        }
        return box;
    }

    public Nurbs transformed(Matrix4x3dc transform) {
        double[] moved = points.clone();
        Vector3d point = new Vector3d();
        for (int at = 0; at < moved.length; at += 4) {
            transform.transformPosition(point.set(moved[at], moved[at + 1], moved[at + 2]));
            moved[at] = point.x;
            moved[at + 1] = point.y;
            moved[at + 2] = point.z;
        }
        return new Nurbs(degree, knots, moved, from, to);
    }

    /** The same points in the other order. Parameters change sign, which loses no digit. */
    public Nurbs reversed() {
        double[] mirrored = new double[knots.length];
        Arrays.setAll(mirrored, at -> 0 - knots[knots.length - 1 - at]);
        double[] backwards = new double[points.length];
        Arrays.setAll(backwards, at -> points[points.length - 4 - at / 4 * 4 + at % 4]);
        return new Nurbs(degree, mirrored, backwards, 0 - to, 0 - from);
    }

    /** One piece for each span of knots in use, seen from above. */
    void addPieces(List<Bezier> pieces) {
        for (int span = degree; span < points.length / 4; span++) {
            double a = Math.max(from, knots[span]);
            double b = Math.min(to, knots[span + 1]);
            if (a < b) {
                double[] d = weighted(span);
                startAt(span, a, d);
                endAt(span, a, b, d);
                pieces.add(Bezier.fromWeighted(d));
            }
        }
    }

    /** The control points that bear on a span, premultiplied. */
    private double[] weighted(int span) {
        double[] d = Arrays.copyOfRange(points, 4 * (span - degree), 4 * (span + 1));
        for (int at = 0; at < d.length; at += 4) {
            d[at] *= d[at + 3];
            d[at + 1] *= d[at + 3];
            d[at + 2] *= d[at + 3];
        }
        return d;
    }

    /** De Boor's steps: inserts the knot a until the first point is the curve's there. */
    private void startAt(int span, double a, double[] d) {
        for (int step = 1; step <= degree; step++) {
            for (int point = 0; point <= degree - step; point++) {
                double low = knots[span - degree + point + step];
                blend(d, point, point + 1, (a - low) / (knots[span + point + 1] - low));
            }
        }
    }

    /** The same from the other end, for points that start at a. */
    private void endAt(int span, double a, double b, double[] d) {
        for (int step = 1; step <= degree; step++) {
            for (int point = degree; point >= step; point--) {
                double high = knots[span + point - step + 1];
                blend(d, point, point - 1, (high - b) / (high - a));
            }
        }
    }

    private static void blend(double[] d, int point, int towards, double share) {
        for (int axis = 0; axis < 4 && share != 0; axis++) {
            d[4 * point + axis] = (1 - share) * d[4 * point + axis] + share * d[4 * towards + axis];
        }
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new GeometryException("the curve cannot be used: " + fault);
        }
    }
}
