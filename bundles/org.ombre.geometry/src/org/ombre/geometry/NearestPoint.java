package org.ombre.geometry;

import java.util.Arrays;
import org.joml.Vector3d;

/**
 * Finds the exact nearest point of a mesh. One for each thread: it keeps the last result, which also gives the next
 * search a head start. Results do not depend on earlier searches.
 */
public final class NearestPoint {
    /** Triangles this nearly as close as the nearest have a say in the side, since the nearest may be a folded sliver. */
    private static final double TIE = 1 + 1e-5;

    /** The squared cosine from which a triangle faces the point squarely enough to tell the side. */
    private static final double FACE_ON = 0.25;

    /** How far in front of a triangle its side is tested, as a share of an edge. */
    private static final double FOLD_STEP = 0.05;

    private final TriangleTree tree;
    private final RayCaster rays;
    private final int[] stack = new int[TriangleTree.MAX_DEPTH];
    private final double[] stackDistances = new double[TriangleTree.MAX_DEPTH];
    private final double[] offset = new double[3];
    private double x;
    private double y;
    private double z;
    private double best;
    private int bestSlot;
    private boolean inFront;
    private boolean behind;
    private boolean isFaceOn;
    /** The search ended within a triangle, or on an edge whose other triangle had a say too. */
    private boolean isAttested;

    public NearestPoint(TriangleTree tree) {
        this.tree = tree;
        this.rays = new RayCaster(tree);
    }

    /** The distance to the mesh. */
    public double distance(double px, double py, double pz) {
        x = px;
        y = py;
        z = pz;
        best = Double.POSITIVE_INFINITY;
        consider(bestSlot);
        int[] links = tree.links;
        int size = 0;
        int node = 0;
        while (true) {
            int first = links[2 * node];
            int count = links[2 * node + 1];
            if (count == 0) {
                double left = boxDistanceSquared(first);
                double right = boxDistanceSquared(first + 1);
                boolean leftFirst = left < right;
                double far = leftFirst ? right : left;
                if (far <= best * TIE) {
                    stack[size] = leftFirst ? first + 1 : first;
                    stackDistances[size++] = far;
                }
                if ((leftFirst ? left : right) <= best * TIE) {
                    node = leftFirst ? first : first + 1;
                    continue;
                }
            }
            for (int slot = first; slot < first + count; slot++) {
                consider(slot);
            }
            do {
                if (size == 0) {
                    return Math.sqrt(best);
                }
            } while (stackDistances[--size] > best * TIE);
            node = stack[size];
        }
    }

    /** The distance to a closed mesh that faces outward: positive inside, negative outside. */
    public double depth(double px, double py, double pz) {
        double distance = distance(px, py, pz);
        // Beside a sharp edge the nearest triangles disagree, and a spike, a fold or a seam may mislead; a ray settles
        // those.
        boolean inside = inFront == behind || !isFaceOn || !isAttested || inFront && facesMaterial(bestSlot)
                ? rays.isInside(px, py, pz)
                : behind;
        return inside ? distance : -distance;
    }

    /** The triangle on which the last search ended. */
    public int triangle() {
        return tree.order[bestSlot];
    }

    /** Stores the point at which the last search ended in {@code result} and returns it. */
    public Vector3d point(Vector3d result) {
        offsetFrom(tree.triangles, TriangleTree.STRIDE * bestSlot, x, y, z, offset);
        return result.set(x - offset[0], y - offset[1], z - offset[2]);
    }

    /**
     * Stores the unit vector from where the last search ended towards where it began, at {@code result[at]} onward. For
     * a point on the mesh that is the triangle's normal.
     */
    public void away(double[] result, int at) {
        int start = TriangleTree.STRIDE * bestSlot;
        double length = Math.sqrt(offsetFrom(tree.triangles, start, x, y, z, offset));
        for (int axis = 0; axis < 3; axis++) {
            result[at + axis] = length > 0 ? offset[axis] / length : tree.triangles[start + 9 + axis];
        }
    }

    /** Whether a triangle is folded over, so that its front is inside the solid. Found once for each, by any thread. */
    private boolean facesMaterial(int slot) {
        if (tree.fronts[slot] == 0) {
            double[] t = tree.triangles;
            int at = TriangleTree.STRIDE * slot;
            double step = FOLD_STEP * Math.sqrt(t[at + 3] * t[at + 3] + t[at + 4] * t[at + 4] + t[at + 5] * t[at + 5]);
            double[] front = new double[3];
            Arrays.setAll(
                    front, axis -> t[at + axis] + (t[at + 3 + axis] + t[at + 6 + axis]) / 3 + step * t[at + 9 + axis]);
            tree.fronts[slot] = (byte) (rays.isInside(front[0], front[1], front[2]) ? 1 : -1);
        }
        return tree.fronts[slot] > 0;
    }

    private void consider(int slot) {
        double[] t = tree.triangles;
        int at = TriangleTree.STRIDE * slot;
        double wx = x - t[at];
        double wy = y - t[at + 1];
        double wz = z - t[at + 2];
        double height = wx * t[at + 9] + wy * t[at + 10] + wz * t[at + 11];
        // Most triangles are ruled out by the height over their plane and the furthest that the point is beyond an
        // edge.
        float[] e = tree.edges;
        int edge = TriangleTree.EDGE_STRIDE * slot;
        double first = wx * e[edge] + wy * e[edge + 1] + wz * e[edge + 2];
        double second = wx * e[edge + 3] + wy * e[edge + 4] + wz * e[edge + 5];
        double third = wx * e[edge + 6] + wy * e[edge + 7] + wz * e[edge + 8] - e[edge + 9];
        double margin = TriangleTree.ROUNDING * (Math.abs(wx) + Math.abs(wy) + Math.abs(wz));
        double beyond = larger(larger(first, second), larger(third, margin)) - margin;
        if (height * height + beyond * beyond > best * TIE * TIE) {
            return;
        }
        double squared = offsetFrom(t, at, x, y, z, offset);
        if (squared > best * TIE) {
            return;
        }
        if (squared * TIE < best) {
            inFront = false;
            behind = false;
            isFaceOn = false;
            isAttested = false;
        } else {
            isAttested |= slot != bestSlot;
        }
        isAttested |= height * height * TIE >= squared;
        inFront |= height > 0;
        behind |= height < 0;
        isFaceOn |= height * height > FACE_ON * squared;
        if (squared < best || squared == best && slot < bestSlot) {
            best = squared;
            bestSlot = slot;
        }
    }

    private double boxDistanceSquared(int node) {
        double[] boxes = tree.boxes;
        int at = 6 * node;
        double dx = gap(boxes[at] - x, x - boxes[at + 3]);
        double dy = gap(boxes[at + 1] - y, y - boxes[at + 4]);
        double dz = gap(boxes[at + 2] - z, z - boxes[at + 5]);
        return (dx * dx + dy * dy + dz * dz) / 4;
    }

    /** Without a branch, and without the care for NaN that makes Math.max slow. */
    private static double larger(double a, double b) {
        return (a + b + Math.abs(a - b)) / 2;
    }

    /** Twice the distance to an interval, without a branch. */
    private static double gap(double below, double above) {
        return (below + Math.abs(below)) + (above + Math.abs(above));
    }

    /**
     * Stores the vector from a triangle's nearest point to the given point, and returns its squared length.
     *
     * @param t holds a corner and the two edges from it, starting at {@code at}
     */
    static double offsetFrom(double[] t, int at, double px, double py, double pz, double[] offset) {
        double wx = px - t[at];
        double wy = py - t[at + 1];
        double wz = pz - t[at + 2];
        double uu = t[at + 3] * t[at + 3] + t[at + 4] * t[at + 4] + t[at + 5] * t[at + 5];
        double uv = t[at + 3] * t[at + 6] + t[at + 4] * t[at + 7] + t[at + 5] * t[at + 8];
        double vv = t[at + 6] * t[at + 6] + t[at + 7] * t[at + 7] + t[at + 8] * t[at + 8];
        double wu = wx * t[at + 3] + wy * t[at + 4] + wz * t[at + 5];
        double wv = wx * t[at + 6] + wy * t[at + 7] + wz * t[at + 8];
        double area = uu * vv - uv * uv;
        double u = vv * wu - uv * wv;
        double v = uu * wv - uv * wu;
        if (u >= 0 && v >= 0 && u + v <= area && area > 1e-12 * uu * vv) {
            u /= area;
            v /= area;
        } else {
            // The nearest of the three edges; each cost is the squared distance less the common |w|².
            double onU = unit(wu, uu);
            double onV = unit(wv, vv);
            double far = uu - 2 * uv + vv;
            double along = wv - wu - uv + uu;
            double onFar = unit(along, far);
            double costU = onU * (onU * uu - 2 * wu);
            double costV = onV * (onV * vv - 2 * wv);
            double costFar = uu - 2 * wu + onFar * (onFar * far - 2 * along);
            boolean farEdge = costFar < costU && costFar < costV;
            u = farEdge ? 1 - onFar : costU <= costV ? onU : 0;
            v = farEdge ? onFar : costU <= costV ? 0 : onV;
        }
        offset[0] = wx - u * t[at + 3] - v * t[at + 6];
        offset[1] = wy - u * t[at + 4] - v * t[at + 7];
        offset[2] = wz - u * t[at + 5] - v * t[at + 8];
        return offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2];
    }

    private static double unit(double numerator, double denominator) {
        return numerator <= 0 ? 0 : numerator >= denominator ? 1 : numerator / denominator;
    }
}
