package org.ombre.geometry.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.joml.Vector3d;

/**
 * Finds the items whose boxes meet a given box. A box is low x, y, z and then high x, y, z.
 *
 * <p>Items are sorted along a Morton curve and split where their codes first differ. Nodes are stored in the order of a
 * search, in single precision rounded outward, so a search may also find items that only nearly meet its box.
 */
final class BoxTree {
    private static final int BITS = 10;

    private final float[] boxes;
    /** For an inner node the node after its subtree; for a leaf the complement of its item. */
    private final int[] links;

    /** Gives the boxes of items. */
    interface Items {
        void box(int item, double[] result);
    }

    BoxTree(int count, Items items) {
        links = new int[Math.max(0, 2 * count - 1)];
        boxes = new float[6 * links.length];
        double[] box = new double[6];
        double[] all = empty();
        for (int item = 0; item < count; item++) {
            items.box(item, box);
            include(all, box);
        }
        long[] keys = new long[count];
        for (int item = 0; item < count; item++) {
            items.box(item, box);
            keys[item] = code(box, all) << 32 | item;
        }
        Arrays.sort(keys);
        if (count > 0) {
            build(0, 0, count, keys, items, box);
        }
    }

    static double[] empty() {
        double far = Double.MAX_VALUE;
        return new double[] {far, far, far, -far, -far, -far};
    }

    static void include(double[] all, double[] box) {
        for (int axis = 0; axis < 3; axis++) {
            all[axis] = box[axis] < all[axis] ? box[axis] : all[axis];
            all[3 + axis] = box[3 + axis] > all[3 + axis] ? box[3 + axis] : all[3 + axis];
        }
    }

    /** Stores the box around two points, grown by a margin, and returns it. */
    static double[] around(Vector3d a, Vector3d b, double margin, double[] result) {
        for (int axis = 0; axis < 3; axis++) {
            result[axis] = Math.min(a.get(axis), b.get(axis)) - margin;
            result[3 + axis] = Math.max(a.get(axis), b.get(axis)) + margin;
        }
        return result;
    }

    void search(double[] box, IntConsumer found) {
        int node = 0;
        while (node < links.length) {
            int at = 6 * node;
            int link = links[node];
            boolean meets = boxes[at] <= box[3]
                    && boxes[at + 3] >= box[0]
                    && boxes[at + 1] <= box[4]
                    && boxes[at + 4] >= box[1]
                    && boxes[at + 2] <= box[5]
                    && boxes[at + 5] >= box[2];
            if (meets && link < 0) {
                found.accept(~link);
            }
            node = meets || link < 0 ? node + 1 : link;
        }
    }

    private static long code(double[] box, double[] all) {
        double size = Math.max(all[3] - all[0], Math.max(all[4] - all[1], all[5] - all[2]));
        long code = 0;
        for (int axis = 0; axis < 3; axis++) {
            long cell = (long) (((box[axis] + box[3 + axis]) / 2 - all[axis]) / size * ((1 << BITS) - 1));
            // Spreads the ten bits to every third place.
            cell = (cell | cell << 16) & 0x030000FF;
            cell = (cell | cell << 8) & 0x0300F00F;
            cell = (cell | cell << 4) & 0x030C30C3;
            code |= ((cell | cell << 2) & 0x09249249) << axis;
        }
        return code;
    }

    private void build(int node, int from, int to, long[] keys, Items items, double[] box) {
        int at = 6 * node;
        if (to - from == 1) {
            links[node] = ~(int) keys[from];
            items.box((int) keys[from], box);
            for (int axis = 0; axis < 3; axis++) {
                boxes[at + axis] = Math.nextDown((float) box[axis]);
                boxes[at + 3 + axis] = Math.nextUp((float) box[3 + axis]);
            }
            return;
        }
        int found = Arrays.binarySearch(keys, from, to, keys[to - 1] & -Long.highestOneBit(keys[from] ^ keys[to - 1]));
        int middle = found < 0 ? ~found : found;
        int second = node + 2 * (middle - from);
        links[node] = node + 2 * (to - from) - 1;
        build(node + 1, from, middle, keys, items, box);
        build(second, middle, to, keys, items, box);
        for (int axis = 0; axis < 3; axis++) {
            boxes[at + axis] = Math.min(boxes[at + 6 + axis], boxes[6 * second + axis]);
            boxes[at + 3 + axis] = Math.max(boxes[at + 9 + axis], boxes[6 * second + 3 + axis]);
        }
    }
}
