package org.ombre.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds where rays first meet a mesh. One for each thread: it keeps the last hit. */
public final class RayCaster {
    /** Triangles are widened by this share, so that no ray slips between two of them. */
    private static final double OVERLAP = 1e-9;
    /** Along no axis or diagonal, so that they seldom graze a CAD model's faces. */
    private static final double[][] PROBES = {
        {0.5377, 0.3188, 0.7806}, {-0.8622, 0.4336, 0.2619}, {0.3426, -0.7254, -0.597}
    };

    private final TriangleTree tree;
    private final int[] stack = new int[TriangleTree.MAX_DEPTH + 1];
    private final double[] origin = new double[3];
    private final double[] direction = new double[3];
    private final double[] inverse = new double[3];
    private double nearest;
    private int hitSlot;

    public RayCaster(TriangleTree tree) {
        this.tree = tree;
    }

    /**
     * The least t between {@code from} and {@code to}, both excluded, at which {@code start + t * heading} is on the
     * mesh; infinity if there is none.
     */
    public double cast(Vector3dc start, Vector3dc heading, double from, double to) {
        for (int axis = 0; axis < 3; axis++) {
            origin[axis] = start.get(axis);
            direction[axis] = heading.get(axis);
        }
        return cast(from, to);
    }

    /** The triangle of the last hit. */
    public int triangle() {
        return tree.order[hitSlot];
    }

    /** Stores the unit normal at the last hit in {@code result} and returns it. */
    public Vector3d normal(Vector3d result) {
        return tree.normal(hitSlot, result);
    }

    /** Whether the last ray met its triangle from behind, and so was leaving a solid. */
    public boolean isLeaving() {
        int at = TriangleTree.STRIDE * hitSlot + 9;
        double[] t = tree.triangles;
        return t[at] * direction[0] + t[at + 1] * direction[1] + t[at + 2] * direction[2] > 0;
    }

    /** Whether a point is within a skin that faces outward, by the majority of three rays. */
    public boolean isInside(double x, double y, double z) {
        origin[0] = x;
        origin[1] = y;
        origin[2] = z;
        int votes = 0;
        for (int probe = 0; probe < PROBES.length && Math.abs(votes) < 2; probe++) {
            System.arraycopy(PROBES[probe], 0, direction, 0, 3);
            votes += Double.isFinite(cast(0, Double.POSITIVE_INFINITY)) && isLeaving() ? 1 : -1;
        }
        return votes > 0;
    }

    private double cast(double from, double to) {
        for (int axis = 0; axis < 3; axis++) {
            inverse[axis] = 1 / direction[axis];
        }
        nearest = to;
        int size = 0;
        stack[size++] = 0;
        while (size > 0) {
            int node = stack[--size];
            if (!meetsBox(node, from)) {
                continue;
            }
            int first = tree.links[2 * node];
            int count = tree.links[2 * node + 1];
            if (count == 0) {
                int near = isSecondNearer(first) ? 1 : 0;
                stack[size++] = first + 1 - near;
                stack[size++] = first + near;
            }
            for (int slot = first; slot < first + count; slot++) {
                intersect(slot, from);
            }
        }
        return nearest < to ? nearest : Double.POSITIVE_INFINITY;
    }

    private boolean isSecondNearer(int first) {
        double[] boxes = tree.boxes;
        double ahead = 0;
        for (int axis = 0, at = 6 * first; axis < 3; axis++, at++) {
            ahead += direction[axis] * (boxes[at + 6] + boxes[at + 9] - boxes[at] - boxes[at + 3]);
        }
        return ahead < 0;
    }

    /** A ray in a face of the box gives NaN, which fails both comparisons and so counts as inside. */
    private boolean meetsBox(int node, double from) {
        double enter = from;
        double leave = nearest;
        for (int axis = 0; axis < 3; axis++) {
            int side = inverse[axis] < 0 ? 3 : 0;
            double near = (tree.boxes[6 * node + side + axis] - origin[axis]) * inverse[axis];
            double far = (tree.boxes[6 * node + 3 - side + axis] - origin[axis]) * inverse[axis];
            enter = near > enter ? near : enter;
            leave = far < leave ? far : leave;
        }
        return enter <= leave + OVERLAP * Math.abs(leave);
    }

    /** Möller and Trumbore's test. */
    private void intersect(int slot, double from) {
        double[] t = tree.triangles;
        int at = TriangleTree.STRIDE * slot;
        double px = direction[1] * t[at + 8] - direction[2] * t[at + 7];
        double py = direction[2] * t[at + 6] - direction[0] * t[at + 8];
        double pz = direction[0] * t[at + 7] - direction[1] * t[at + 6];
        double scale = 1 / (t[at + 3] * px + t[at + 4] * py + t[at + 5] * pz);
        double wx = origin[0] - t[at];
        double wy = origin[1] - t[at + 1];
        double wz = origin[2] - t[at + 2];
        double u = (wx * px + wy * py + wz * pz) * scale;
        if (!(u >= -OVERLAP && u <= 1 + OVERLAP)) {
            return;
        }
        double qx = wy * t[at + 5] - wz * t[at + 4];
        double qy = wz * t[at + 3] - wx * t[at + 5];
        double qz = wx * t[at + 4] - wy * t[at + 3];
        double v = (direction[0] * qx + direction[1] * qy + direction[2] * qz) * scale;
        double distance = (t[at + 6] * qx + t[at + 7] * qy + t[at + 8] * qz) * scale;
        if (v >= -OVERLAP && u + v <= 1 + OVERLAP && distance > from && distance < nearest) {
            nearest = distance;
            hitSlot = slot;
        }
    }
}
