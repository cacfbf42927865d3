package org.ombre.geometry.internal;

import java.util.Arrays;

/**
 * A quick look for a shell that passes through itself or lies against itself. A grid of lines along each axis must
 * enter and leave it by turns. Overlaps that fit between the lines are missed; a search of all pairs of triangles would
 * cost every sound part several times its whole repair.
 */
final class OverlapProbe {
    private static final int MIN_LINES = 16;
    private static final int MAX_LINES = 40;
    /** Where in its cell a line is: at no round number. */
    private static final double OFFSET = 0.4713;

    private static final int HEIGHT_BITS = 40;

    private final ShellIndex index;
    private final int shell;
    private final double[] bounds;
    private final int lines;
    private final double[] linesPerMm = new double[3];
    private final double[] box = new double[6];
    private final double[] ends = new double[4];
    /** From the high bits down: the line, the height as a share of the shell's, and 1 where the line enters. */
    private long[] hits = new long[1024];

    private int count;

    private OverlapProbe(ShellIndex index, int shell) {
        this.index = index;
        this.shell = shell;
        bounds = index.boxes[shell];
        lines = (int) Math.max(MIN_LINES, Math.min(MAX_LINES, 2 * Math.sqrt(index.shells.size(shell))));
        for (int axis = 0; axis < 3; axis++) {
            linesPerMm[axis] = lines / (bounds[3 + axis] - bounds[axis]);
        }
    }

    static boolean overlapsItself(ShellIndex index, int shell) {
        OverlapProbe probe = new OverlapProbe(index, shell);
        Shells shells = index.shells;
        for (int at = shells.start(shell), end = shells.start(shell + 1); at < end; at++) {
            probe.pierce(shells.triangles[at]);
        }
        return !probe.alternates();
    }

    private void pierce(int triangle) {
        index.soup.box(triangle, 0, box);
        for (int axis = 0; axis < 3; axis++) {
            int v = (axis + 2) % 3;
            for (int row = line(v, box[v]), end = line(v, box[3 + v]); row < end; row++) {
                if (index.span(triangle, axis, place(v, row), ends)) {
                    pierceSpan(axis, row);
                }
            }
        }
    }

    private void pierceSpan(int axis, int row) {
        int u = (axis + 1) % 3;
        int from = line(u, ends[0]);
        int to = line(u, ends[2]);
        long enters = to < from == index.volumes[shell] > 0 ? 1 : 0;
        for (int column = Math.min(from, to); column < Math.max(from, to); column++) {
            double share = (ShellIndex.height(ends, place(u, column)) - bounds[axis]) * linesPerMm[axis] / lines;
            long height = (long) (Math.max(0, Math.min(1, share)) * ((1L << HEIGHT_BITS) - 1));
            if (count == hits.length) {
                hits = Arrays.copyOf(hits, 2 * count);
            }
            hits[count++] = ((long) ((axis * lines + row) * lines + column) << HEIGHT_BITS | height) << 1 | enters;
        }
    }

    private boolean alternates() {
        Arrays.sort(hits, 0, count);
        for (int at = 0; at < count; at++) {
            if ((hits[at] & 1) == at % 2) {
                return false;
            }
            long line = hits[at] >> HEIGHT_BITS + 1;
            if (at > 0 && at % 2 == 0 && hits[at - 1] >> HEIGHT_BITS + 1 == line) {
                double share = (double) (hits[at] - hits[at - 1]) / (2L << HEIGHT_BITS);
                if (share * lines / linesPerMm[(int) line / (lines * lines)] < index.soup.tolerance) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The number of lines before a coordinate. */
    private int line(int axis, double coordinate) {
        return (int) ((coordinate - bounds[axis]) * linesPerMm[axis] + 1 - OFFSET);
    }

    private double place(int axis, int line) {
        return bounds[axis] + (line + OFFSET) / linesPerMm[axis];
    }
}
