package org.ombre.ui.toolpaths.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ombre.core.path.Toolpath;

/** A place along the paths of one layer. */
final class Playhead {
    private final List<Toolpath> paths;

    /** The length before each path, and last that of all. */
    private final double[] starts;

    private double done;

    /** It starts at the end. */
    Playhead(List<Toolpath> paths) {
        this.paths = paths;
        starts = new double[paths.size() + 1];
        for (int path = 0; path < paths.size(); path++) {
            starts[path + 1] = starts[path] + paths.get(path).length();
        }
        done = length();
    }

    List<Toolpath> paths() {
        return paths;
    }

    double length() {
        return starts[paths.size()];
    }

    double done() {
        return done;
    }

    boolean isAtEnd() {
        return done >= length();
    }

    void moveTo(double length) {
        done = Math.max(0, Math.min(length(), length));
    }

    /** The number of paths that have been begun. */
    int begun() {
        int found = Arrays.binarySearch(starts, done);
        return found < 0 ? -found - 1 : found;
    }

    /** To the next end of a path, forward for 1 and backward for -1. */
    void step(int direction) {
        int begun = begun();
        done = starts[
                Math.max(0, Math.min(paths.size(), direction > 0 && done < starts[begun] ? begun : begun + direction))];
    }

    /** What has been deposited, the last path only as far as it has come. */
    List<Toolpath> laid() {
        int begun = begun();
        List<Toolpath> laid = new ArrayList<>(paths.subList(0, begun));
        if (done < starts[begun]) {
            laid.set(begun - 1, shortened(paths.get(begun - 1), done - starts[begun - 1]));
        }
        return laid;
    }

    private static Toolpath shortened(Toolpath path, double length) {
        int point = 1;
        double left = length;
        for (; point < path.pointCount() - 1 && left > path.lengthTo(point); point++) {
            left -= path.lengthTo(point);
        }
        double share = Math.min(1, left / path.lengthTo(point));
        double[] points = Arrays.copyOf(path.points(), 2 * point + 2);
        points[2 * point] = path.x(point - 1) + share * (path.x(point) - path.x(point - 1));
        points[2 * point + 1] = path.y(point - 1) + share * (path.y(point) - path.y(point - 1));
        return new Toolpath(path.role(), points, path.width(), path.mix());
    }
}
