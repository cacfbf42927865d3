package org.ombre.tetrahedra;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.ombre.geometry.Box;

/**
 * Finds the element at a point. Thread-safe.
 *
 * <p>Method: elements are filed in a grid of buckets by their boxes, each as large as a few of them. An empty bucket
 * stands for the nearest that is not, so that a point outside the mesh gets an element close to it.
 */
public final class TetLocator {
    /** A barycentric coordinate this little below 0 is rounding. */
    static final double SLACK = 1e-9;

    private static final int MAX_ENTRIES_PER_ELEMENT = 24;
    private static final int MAX_BUCKETS_PER_ELEMENT = 8;

    private final TetMesh mesh;
    private final Box bounds;
    private final int[] counts = new int[3];
    private final double[] bucketsPerMm = new double[3];
    /** For each element, the gradients of the barycentric coordinates of corners 1, 2 and 3. */
    private final double[] gradients;

    private final int[] starts;
    private final int[] entries;
    private final int[] standIns;

    TetLocator(TetMesh mesh) {
        this.mesh = mesh;
        bounds = mesh.bounds();
        gradients = gradients(mesh);
        double typical = Math.exp(IntStream.range(0, mesh.elementCount())
                .mapToDouble(element -> Math.log(Math.abs(mesh.volume(element))))
                .average()
                .orElse(0));
        double side = Math.cbrt(Math.max(
                3 * typical,
                bounds.size(0) * bounds.size(1) * bounds.size(2) / MAX_BUCKETS_PER_ELEMENT / mesh.elementCount()));
        long total = divide(side);
        while (total > Math.min(1L << 30, (long) MAX_ENTRIES_PER_ELEMENT * mesh.elementCount())
                || (long) counts[0] * counts[1] * counts[2] > (long) MAX_BUCKETS_PER_ELEMENT * mesh.elementCount()) {
            side *= 1.5;
            total = divide(side);
        }
        starts = new int[counts[0] * counts[1] * counts[2] + 1];
        entries = new int[(int) total];
        for (int element = 0; element < mesh.elementCount(); element++) {
            forBuckets(element, bucket -> starts[bucket]++);
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        for (int element = mesh.elementCount() - 1; element >= 0; element--) {
            int filed = element;
            forBuckets(element, bucket -> entries[--starts[bucket]] = filed);
        }
        standIns = standIns();
    }

    /**
     * The element that holds a point, or else one near it.
     *
     * @param weights gets the point's four barycentric coordinates; outside, those of a point of the element near it
     */
    public int locate(double x, double y, double z, double[] weights) {
        int element = nearest(x, y, z, weights);
        clamp(weights);
        return element;
    }

    /** Like {@link #locate}, with a negative weight where the point is outside. */
    int nearest(double x, double y, double z, double[] weights) {
        int bucket = standIns[cell(0, x) + counts[0] * (cell(1, y) + counts[1] * cell(2, z))];
        for (int at = starts[bucket]; at < starts[bucket + 1]; at++) {
            if (weigh(entries[at], x, y, z, weights) >= -SLACK) {
                return entries[at];
            }
        }
        int best = entries[starts[bucket]];
        double least = Double.POSITIVE_INFINITY;
        for (int at = starts[bucket]; at < starts[bucket + 1]; at++) {
            int element = entries[at];
            weigh(element, x, y, z, weights);
            clamp(weights);
            double distance = Vector3d.distanceSquared(
                    x, y, z, blend(element, weights, 0), blend(element, weights, 1), blend(element, weights, 2));
            if (distance < least) {
                least = distance;
                best = element;
            }
        }
        weigh(best, x, y, z, weights);
        return best;
    }

    /** Fills in the barycentric coordinates of a point, and returns the least. */
    double weigh(int element, double x, double y, double z, double[] weights) {
        int origin = 3 * mesh.corners[4 * element];
        double dx = x - mesh.coordinates[origin];
        double dy = y - mesh.coordinates[origin + 1];
        double dz = z - mesh.coordinates[origin + 2];
        int at = 9 * element;
        double b = gradients[at] * dx + gradients[at + 1] * dy + gradients[at + 2] * dz;
        double c = gradients[at + 3] * dx + gradients[at + 4] * dy + gradients[at + 5] * dz;
        double d = gradients[at + 6] * dx + gradients[at + 7] * dy + gradients[at + 8] * dz;
        double a = 1 - b - c - d;
        weights[0] = a;
        weights[1] = b;
        weights[2] = c;
        weights[3] = d;
        double first = a < b ? a : b;
        double second = c < d ? c : d;
        return first < second ? first : second;
    }

    /** Fills in the change of the barycentric coordinates over a step along x. */
    void slopes(int element, double step, double[] slopes) {
        for (int corner = 1; corner < 4; corner++) {
            slopes[corner] = step * gradients[9 * element + 3 * corner - 3];
        }
        slopes[0] = -slopes[1] - slopes[2] - slopes[3];
    }

    static void clamp(double[] weights) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            weights[corner] = weights[corner] > 0 ? weights[corner] : 0;
            sum += weights[corner];
        }
        for (int corner = 0; corner < 4; corner++) {
            weights[corner] /= sum;
        }
    }

    private double blend(int element, double[] weights, int axis) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            sum += weights[corner] * mesh.coordinate(mesh.vertex(element, corner), axis);
        }
        return sum;
    }

    private static double[] gradients(TetMesh mesh) {
        double[] gradients = new double[9 * mesh.elementCount()];
        Vector3d origin = new Vector3d();
        Vector3d[] sides = {new Vector3d(), new Vector3d(), new Vector3d()};
        Vector3d normal = new Vector3d();
        for (int element = 0; element < mesh.elementCount(); element++) {
            mesh.position(mesh.vertex(element, 0), origin);
            for (int side = 0; side < 3; side++) {
                mesh.position(mesh.vertex(element, side + 1), sides[side]).sub(origin);
            }
            double determinant = 6 * mesh.volume(element);
            for (int side = 0; side < 3; side++) {
                sides[(side + 1) % 3].cross(sides[(side + 2) % 3], normal).div(determinant);
                gradients[9 * element + 3 * side] = normal.x;
                gradients[9 * element + 3 * side + 1] = normal.y;
                gradients[9 * element + 3 * side + 2] = normal.z;
            }
        }
        return gradients;
    }

    /** Sets the grid, and returns how many entries it would have. */
    private long divide(double side) {
        for (int axis = 0; axis < 3; axis++) {
            counts[axis] = (int) Math.max(1, Math.min(1 << 16, bounds.size(axis) / side));
            bucketsPerMm[axis] = counts[axis] / bounds.size(axis);
        }
        long total = 0;
        for (int element = 0; element < mesh.elementCount(); element++) {
            long buckets = 1;
            for (int axis = 0; axis < 3; axis++) {
                buckets *= extreme(element, axis, 1) - extreme(element, axis, -1) + 1;
            }
            total += buckets;
        }
        return total;
    }

    private void forBuckets(int element, IntConsumer action) {
        int firstI = extreme(element, 0, -1);
        int lastI = extreme(element, 0, 1);
        int firstJ = extreme(element, 1, -1);
        int lastJ = extreme(element, 1, 1);
        for (int k = extreme(element, 2, -1), lastK = extreme(element, 2, 1); k <= lastK; k++) {
            for (int j = firstJ; j <= lastJ; j++) {
                for (int i = firstI; i <= lastI; i++) {
                    action.accept(i + counts[0] * (j + counts[1] * k));
                }
            }
        }
    }

    /** The lowest (sign −1) or highest (+1) cell that an element reaches along an axis. */
    private int extreme(int element, int axis, int sign) {
        double furthest = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double value = sign * mesh.coordinate(mesh.vertex(element, corner), axis);
            furthest = value > furthest ? value : furthest;
        }
        return cell(axis, sign * furthest);
    }

    private int cell(int axis, double value) {
        return Math.max(0, Math.min(counts[axis] - 1, (int) ((value - bounds.min(axis)) * bucketsPerMm[axis])));
    }

    /** Spreads outward from the filled buckets. */
    private int[] standIns() {
        int[] found = new int[starts.length - 1];
        int[] queue = new int[found.length];
        int size = 0;
        for (int bucket = 0; bucket < found.length; bucket++) {
            found[bucket] = starts[bucket] < starts[bucket + 1] ? bucket : -1;
            if (found[bucket] >= 0) {
                queue[size++] = bucket;
            }
        }
        int[] strides = {1, counts[0], counts[0] * counts[1]};
        for (int head = 0; head < size; head++) {
            for (int way = 0; way < 6; way++) {
                int axis = way / 2;
                int step = way % 2 * 2 - 1;
                int along = queue[head] / strides[axis] % counts[axis] + step;
                int other = queue[head] + step * strides[axis];
                if (along >= 0 && along < counts[axis] && found[other] < 0) {
                    found[other] = found[queue[head]];
                    queue[size++] = other;
                }
            }
        }
        return found;
    }
}
