package org.ombre.geometry.nurbs;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Lines and conics as exact {@link Nurbs}. Each method throws a {@link GeometryException} if there is no such curve. */
public final class Curves {
    private Curves() {}

    public static Nurbs polyline(List<? extends Vector3dc> corners) {
        double[] points = new double[4 * corners.size()];
        Arrays.setAll(points, at -> at % 4 == 3 ? 1 : corners.get(at / 4).get(at % 4));
        double[] knots = new double[corners.size() + 2];
        Arrays.setAll(knots, at -> Math.max(0, Math.min(corners.size() - 1, at - 1)));
        return new Nurbs(1, knots, points, 0, corners.size());
    }

    /** The points {@code centre + u cos t + v sin t}, for at most one turn of rising t. */
    public static Nurbs ellipse(Vector3dc centre, Vector3dc u, Vector3dc v, double from, double to) {
        int arcs = (int) Math.max(1, Math.min(4, Math.ceil((to - from) / (Math.PI / 2) - 1e-9)));
        double half = (to - from) / (2 * arcs);
        double[] points = new double[4 * (2 * arcs + 1)];
        for (int point = 0; point <= 2 * arcs; point++) {
            double weight = point % 2 == 0 ? 1 : Math.cos(half);
            double t = from + point * half;
            put(points, point, new Vector3d(centre).fma(Math.cos(t) / weight, u).fma(Math.sin(t) / weight, v), weight);
        }
        double[] knots = new double[2 * arcs + 4];
        Arrays.setAll(knots, at -> Math.min(arcs, Math.max(0, at - 1) / 2));
        return new Nurbs(2, knots, points, 0, arcs);
    }

    /**
     * An arc of any conic, whose tangents at its ends meet in {@code apex}.
     *
     * @param weight under 1 for an ellipse, 1 for a parabola, and more for a hyperbola
     */
    public static Nurbs conic(Vector3dc start, Vector3dc apex, Vector3dc end, double weight) {
        double[] points = new double[12];
        put(points, 0, start, 1);
        put(points, 1, apex, weight);
        put(points, 2, end, 1);
        return new Nurbs(2, new double[] {0, 0, 0, 1, 1, 1}, points, 0, 1);
    }

    private static void put(double[] points, int index, Vector3dc point, double weight) {
        System.arraycopy(new double[] {point.x(), point.y(), point.z(), weight}, 0, points, 4 * index, 4);
    }
}
