package org.ombre.geometry.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Splits a convex polygon into convex pieces that no cut runs through, by a binary space partition. Polygons and cuts
 * are pairs of coordinates. No piece narrower than the tolerance is cut off.
 */
final class Pieces {
    /** More cuts than this are first halved by place, which keeps a fine outline on a large face near-linear. */
    private static final int MANY = 12;

    private Pieces() {}

    private record Cell(double[] polygon, List<double[]> cuts) {}

    /** The points where {@code x * a + y * b = c}, for a unit normal. */
    private record Line(double a, double b, double c) {
        static Line along(double[] points, int from, int to) {
            double dx = points[to] - points[from];
            double dy = points[to + 1] - points[from + 1];
            double length = Math.sqrt(dx * dx + dy * dy);
            return new Line(-dy / length, dx / length, (dx * points[from + 1] - dy * points[from]) / length);
        }

        Line reversed() {
            return new Line(-a, -b, -c);
        }

        double distance(double[] points, int at) {
            return a * points[at] + b * points[at + 1] - c;
        }

        /** How far points reach to the left. */
        double reach(double[] points) {
            double reach = -Double.MAX_VALUE;
            for (int at = 0; at < points.length; at += 2) {
                reach = Math.max(reach, distance(points, at));
            }
            return reach;
        }
    }

    static List<double[]> of(double[] triangle, List<double[]> cuts, double tolerance) {
        List<double[]> within = cuts;
        for (int at = 0; at < triangle.length; at += 2) {
            within = leftOf(Line.along(triangle, at, (at + 2) % triangle.length), within, tolerance);
        }
        List<double[]> pieces = new ArrayList<>();
        Deque<Cell> cells = new ArrayDeque<>();
        cells.push(new Cell(triangle, within));
        while (!cells.isEmpty()) {
            Cell cell = cells.pop();
            if (cell.cuts.size() > MANY && (halve(cell, 0, tolerance, cells) || halve(cell, 1, tolerance, cells))) {
                continue;
            }
            boolean isSplit = false;
            while (!isSplit && !cell.cuts.isEmpty()) {
                Line line = Line.along(cell.cuts.remove(cell.cuts.size() / 2), 0, 2);
                isSplit = split(cell, line, Integer.MAX_VALUE, tolerance, cells);
            }
            if (!isSplit) {
                pieces.add(cell.polygon);
            }
        }
        return pieces;
    }

    static double area(double[] polygon) {
        double twice = 0;
        for (int at = 4; at < polygon.length; at += 2) {
            twice += (polygon[at - 2] - polygon[0]) * (polygon[at + 1] - polygon[1])
                    - (polygon[at - 1] - polygon[1]) * (polygon[at] - polygon[0]);
        }
        return twice / 2;
    }

    /** The width of a sliver, and roughly that of other polygons. */
    static double width(double[] polygon) {
        double perimeter = 0;
        for (int at = 0; at < polygon.length; at += 2) {
            double dx = polygon[(at + 2) % polygon.length] - polygon[at];
            double dy = polygon[(at + 3) % polygon.length] - polygon[at + 1];
            perimeter += Math.sqrt(dx * dx + dy * dy);
        }
        return 4 * area(polygon) / perimeter;
    }

    private static boolean halve(Cell cell, int axis, double tolerance, Deque<Cell> cells) {
        double sum = 0;
        for (double[] cut : cell.cuts) {
            sum += cut[axis] + cut[2 + axis];
        }
        int count = cell.cuts.size();
        return split(cell, new Line(1 - axis, axis, sum / (2 * count)), 3 * count / 4, tolerance, cells);
    }

    private static boolean split(Cell cell, Line line, int maxCuts, double tolerance, Deque<Cell> cells) {
        Line back = line.reversed();
        if (!(line.reach(cell.polygon) > tolerance && back.reach(cell.polygon) > tolerance)) {
            return false;
        }
        List<double[]> left = leftOf(line, cell.cuts, tolerance);
        List<double[]> right = leftOf(back, cell.cuts, tolerance);
        if (left.size() > maxCuts || right.size() > maxCuts) {
            return false;
        }
        cells.push(new Cell(leftOf(line, cell.polygon), left));
        cells.push(new Cell(leftOf(back, cell.polygon), right));
        return true;
    }

    private static List<double[]> leftOf(Line line, List<double[]> cuts, double tolerance) {
        List<double[]> left = new ArrayList<>();
        for (double[] cut : cuts) {
            double start = line.distance(cut, 0);
            double end = line.distance(cut, 2);
            if (start >= 0 && end >= 0 && Math.max(start, end) > tolerance / 2) {
                left.add(cut);
            } else if (Math.max(start, end) > tolerance / 2) {
                double[] part = cut.clone();
                int outside = start < 0 ? 0 : 2;
                part[outside] = cut[0] + start / (start - end) * (cut[2] - cut[0]);
                part[outside + 1] = cut[1] + start / (start - end) * (cut[3] - cut[1]);
                left.add(part);
            }
        }
        return left;
    }

    private static double[] leftOf(Line line, double[] polygon) {
        double[] left = new double[2 * polygon.length];
        int size = 0;
        for (int from = 0; from < polygon.length; from += 2) {
            int to = (from + 2) % polygon.length;
            double start = line.distance(polygon, from);
            double end = line.distance(polygon, to);
            if (start >= 0) {
                left[size++] = polygon[from];
                left[size++] = polygon[from + 1];
            }
            for (int axis = 0; start * end < 0 && axis < 2; axis++) {
                left[size++] =
                        polygon[from + axis] + start / (start - end) * (polygon[to + axis] - polygon[from + axis]);
            }
        }
        return Arrays.copyOf(left, size);
    }
}
