package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ombre.core.path.Toolpath;

/** A centre line with a width for each segment. Joining, closing and simplifying all keep the area that it covers. */
final class Stroke {
    /** Points nearer than this many bead widths to the line between their neighbours are left out. */
    private static final double STRAY = 1.0 / 36;

    /** A width that differs by this share of the nominal one starts a new path, once the last is two widths long. */
    private static final double WIDTH_STEP = 0.12;

    private static final double SAME_PLACE = 1e-9;

    /** For each point: x, y, and the width of the segment that ends there. */
    private double[] points = new double[6];

    private int count;
    private double length;
    private double area;

    /** How much of the end may be given up for a join: half of the stroke that was added last. */
    private double spare = Double.POSITIVE_INFINITY;

    Stroke(double x, double y) {
        points[0] = x;
        points[1] = y;
        count = 1;
    }

    void lineTo(double x, double y, double width) {
        double span = Polylines.length(x - x(count - 1), y - y(count - 1));
        if (span > SAME_PLACE) {
            if (3 * count == points.length) {
                points = Arrays.copyOf(points, 2 * points.length);
            }
            points[3 * count] = x;
            points[3 * count + 1] = y;
            points[3 * count++ + 2] = width;
            length += span;
            area += span * width;
        }
    }

    /** Goes on along another stroke, which starts where this one ends. */
    void append(Stroke other) {
        append(other, 1);
    }

    /**
     * Goes on to another stroke that starts nearby. Each gives up half the gap's length, and the link is made of that
     * material. Between neighbouring lines of a fill, this puts the link half a bead inside their ends, at any slant.
     */
    void join(Stroke next) {
        double gap = gapTo(next);
        double freed = shorten(Math.min(gap / 2, Math.min(spare, length / 2)));
        int ahead = 1;
        double left = Math.min(gap, next.length) / 2;
        for (; ahead < next.count - 1 && next.span(ahead) <= left; ahead++) {
            left -= next.span(ahead);
            freed += next.span(ahead) * next.width(ahead);
        }
        double place = ahead - 1 + left / next.span(ahead);
        linkTo(next.along(place, 0), next.along(place, 1), freed + left * next.width(ahead));
        append(next, ahead);
        spare = next.length / 2;
    }

    /** Ends where a stroke starts that lies nearby, which may be this one. The link is made of this one's end. */
    void leadTo(Stroke next) {
        double gap = gapTo(next);
        linkTo(next.x(0), next.y(0), shorten(Math.min(gap, length) / 2));
    }

    /** From its end to a stroke's start. */
    double gapTo(Stroke next) {
        return Polylines.length(next.x(0) - x(count - 1), next.y(0) - y(count - 1));
    }

    boolean isClosed() {
        return count > 2 && gapTo(this) <= SAME_PLACE;
    }

    Stroke reversed() {
        Stroke back = new Stroke(x(count - 1), y(count - 1));
        for (int at = count - 1; at > 0; at--) {
            back.lineTo(x(at - 1), y(at - 1), width(at));
        }
        return back;
    }

    Stroke moved(double dx, double dy) {
        Stroke moved = new Stroke(0, 0);
        moved.points = Arrays.copyOf(points, 3 * count);
        for (int at = 0; at < count; at++) {
            moved.points[3 * at] += dx;
            moved.points[3 * at + 1] += dy;
        }
        moved.count = count;
        moved.length = length;
        moved.area = area;
        moved.spare = spare;
        return moved;
    }

    /** The same loop, from a place on it that is given as a point's index plus a share of the segment after it. */
    Stroke startedAt(double place) {
        int before = Math.min((int) place, count - 2);
        Stroke loop = new Stroke(along(place, 0), along(place, 1));
        for (int step = 0; step < count - 1; step++) {
            int at = (before + step) % (count - 1) + 1;
            loop.lineTo(x(at), y(at), width(at));
        }
        loop.lineTo(loop.x(0), loop.y(0), width(before + 1));
        return loop;
    }

    /** The place that is nearest to a point, as {@link #startedAt} takes it. */
    double nearest(double x, double y, boolean isCornersOnly) {
        double nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < count - 1; at++) {
            double dx = x(at + 1) - x(at);
            double dy = y(at + 1) - y(at);
            double share = isCornersOnly ? 0 : ((x - x(at)) * dx + (y - y(at)) * dy) / (dx * dx + dy * dy);
            share = share < 0 ? 0 : share > 1 ? 1 : share;
            double offX = x(at) + share * dx - x;
            double offY = y(at) + share * dy - y;
            if (offX * offX + offY * offY < least) {
                least = offX * offX + offY * offY;
                nearest = at + share;
            }
        }
        return nearest;
    }

    /** The x (axis 0) or the y of a place. */
    double along(double place, int axis) {
        int before = Math.min((int) place, count - 2);
        double from = points[3 * before + axis];
        return from + (place - before) * (points[3 * before + 3 + axis] - from);
    }

    void widen(double factor) {
        for (int at = 1; at < count; at++) {
            points[3 * at + 2] *= factor;
        }
        area *= factor;
    }

    /** Without needless points, and with the width in a few steps. */
    Stroke simplified(double nominal) {
        Stroke simple = new Stroke(x(0), y(0));
        for (Toolpath path : paths(Toolpath.Role.FILL, new double[0], nominal)) {
            for (int at = 1; at < path.pointCount(); at++) {
                simple.lineTo(path.x(at), path.y(at), path.width());
            }
        }
        return simple;
    }

    /** Paths of one width each, which follow on from each other. */
    List<Toolpath> paths(Toolpath.Role role, double[] mix, double nominal) {
        List<Toolpath> paths = new ArrayList<>();
        double left = length;
        for (int from = 0, to = 0; from < count - 1; from = to) {
            double run = 0;
            double covered = 0;
            while (to < count - 1
                    && (run < 2 * nominal
                            || left - run < nominal
                            || Math.abs(width(to + 1) * run - covered) <= WIDTH_STEP * nominal * run)) {
                double span = span(++to);
                run += span;
                covered += span * width(to);
            }
            left -= run;
            double[] line = new double[2 * (to - from + 1)];
            for (int at = from; at <= to; at++) {
                line[2 * (at - from)] = x(at);
                line[2 * (at - from) + 1] = y(at);
            }
            line = Polylines.simplified(line, STRAY * nominal);
            double kept = new Toolpath(role, line, 0, mix).length();
            if (kept > SAME_PLACE) {
                paths.add(new Toolpath(role, line, covered / kept, mix));
            }
        }
        return paths;
    }

    Envelope bounds() {
        Envelope bounds = new Envelope();
        for (int at = 0; at < count; at++) {
            bounds.expandToInclude(x(at), y(at));
        }
        return bounds;
    }

    int count() {
        return count;
    }

    double x(int point) {
        return points[3 * point];
    }

    double y(int point) {
        return points[3 * point + 1];
    }

    /** Of the segment that ends at a point, from 1 on. */
    double width(int point) {
        return points[3 * point + 2];
    }

    /** The length of the segment that ends at a point. */
    double span(int point) {
        return Polylines.length(x(point) - x(point - 1), y(point) - y(point - 1));
    }

    double length() {
        return length;
    }

    double area() {
        return area;
    }

    private void append(Stroke other, int firstPoint) {
        for (int at = firstPoint; at < other.count; at++) {
            lineTo(other.x(at), other.y(at), other.width(at));
        }
    }

    private void linkTo(double x, double y, double covering) {
        lineTo(x, y, covering / Polylines.length(x - x(count - 1), y - y(count - 1)));
    }

    /** Takes a length off the end, and returns the area that it covered. */
    private double shorten(double by) {
        double before = area;
        for (double left = by; left > SAME_PLACE && count > 1; ) {
            int last = count - 1;
            double span = span(last);
            double keptX = along(last - Math.min(1, left / span), 0);
            double keptY = along(last - Math.min(1, left / span), 1);
            count--;
            length -= span;
            area -= span * width(last);
            lineTo(keptX, keptY, width(last));
            left -= span;
        }
        return before - area;
    }
}
