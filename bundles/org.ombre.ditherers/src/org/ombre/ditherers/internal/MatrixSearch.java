package org.ombre.ditherers.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.Work;

/**
 * Finds the order in which to add dots so that the {@link Texture}, summed over all levels, is least. A dot never moves,
 * so an order is a path through ever larger sets of dots. Of equal orders, that with the lowest entries first wins.
 *
 * <p>Up to 16 entries the shortest path through all sets is found, which is the true optimum. Larger matrices get a beam
 * search, whose width shrinks as they grow so that the time stays near that of the exact one. A beam is short-sighted, so where the entries are a power of two, Bayer's construction by doubling is tried too, and the better is taken.
 */
final class MatrixSearch {
    private static final int MAX_EXACT = 16;
    /** The beam's width times the square of the entries. */
    private static final int EFFORT = 1 << 18;

    private MatrixSearch() {}

    /** The dots so far: the last one, the texture with it, and the sum of textures up to it. */
    private record Step(@Nullable Step before, int entry, double texture, double total) {}

    /** A step with the potential of its dots, which is infinite where one stands. */
    private record Branch(Step step, double[] potential) {}

    /** The rank of each entry; entry 0 has rank 0. */
    static int[] ranks(Texture texture, Work work) {
        if (texture.entries() <= MAX_EXACT) {
            return exact(texture);
        }
        Step last = beam(texture, work);
        if (Integer.bitCount(texture.entries()) == 1) {
            Step doubled = doubling(texture, work);
            last = doubled.total < last.total ? doubled : last;
        }
        int[] ranks = new int[texture.entries()];
        int rank = ranks.length;
        for (Step step = last; step != null; step = step.before) {
            ranks[step.entry] = --rank;
        }
        return ranks;
    }

    private static int[] exact(Texture texture) {
        int count = texture.entries();
        double[][] pairs = new double[count][count];
        for (int entry = 0; entry < count; entry++) {
            texture.addDot(entry, pairs[entry]);
        }
        int all = (1 << count) - 1;
        double[] cost = new double[all + 1];
        for (int set = 3; set <= all; set += 2) {
            int last = Integer.numberOfTrailingZeros(Integer.highestOneBit(set));
            cost[set] = cost[set ^ 1 << last];
            for (int others = set ^ 1 << last; others != 0; others &= others - 1) {
                cost[set] += pairs[last][Integer.numberOfTrailingZeros(others)];
            }
        }
        // From the full set down, each set's own texture becomes that of its best way to the end.
        byte[] next = new byte[all + 1];
        for (int set = all - 2; set > 0; set -= 2) {
            double best = Double.POSITIVE_INFINITY;
            for (int free = all & ~set; free != 0; free &= free - 1) {
                if (cost[set | free & -free] < best) {
                    best = cost[set | free & -free];
                    next[set] = (byte) Integer.numberOfTrailingZeros(free);
                }
            }
            cost[set] += best;
        }
        int[] ranks = new int[count];
        for (int set = 1; set != all; set |= 1 << next[set]) {
            ranks[next[set]] = Integer.bitCount(set);
        }
        return ranks;
    }

    private static Step beam(Texture texture, Work work) {
        int count = texture.entries();
        int width = Math.max(1, EFFORT / count / count);
        List<Branch> beam = List.of(grown(texture, new Step(null, 0, 0, 0), new double[count]));
        for (int rank = 1; rank < count; rank++) {
            work.checkCancelled();
            beam = advance(texture, beam, width);
        }
        return beam.get(0).step;
    }

    /** Repeats the dots so far at the best shift that leaves them a lattice, until the matrix is full. */
    private static Step doubling(Texture texture, Work work) {
        int[] order = new int[texture.entries()];
        double[] potential = new double[order.length];
        Step last = grown(texture, new Step(null, 0, 0, 0), potential).step;
        for (int count = 1; count < order.length; count *= 2) {
            work.checkCancelled();
            // Over a lattice, the potential is the same at every dot of a shifted copy.
            int shift = -1;
            for (int entry = 0; entry < order.length; entry++) {
                boolean closes = Double.isInfinite(potential[texture.size().sum(entry, entry)]);
                if (closes && (shift < 0 || potential[entry] < potential[shift])) {
                    shift = entry;
                }
            }
            for (int rank = 0; rank < count; rank++) {
                int entry = texture.size().sum(order[rank], shift);
                order[count + rank] = entry;
                double level = last.texture + potential[entry];
                last = grown(texture, new Step(last, entry, level, last.total + level), potential).step;
            }
        }
        return last;
    }

    /** Branches of equal total are mirror images of each other as a rule, so only the first is kept. */
    private static List<Branch> advance(Texture texture, List<Branch> beam, int width) {
        TreeMap<Double, Branch> best = new TreeMap<>();
        double bar = Double.POSITIVE_INFINITY;
        for (Branch branch : beam) {
            for (int entry = 0; entry < branch.potential.length; entry++) {
                double level = branch.step.texture + branch.potential[entry];
                double total = branch.step.total + level;
                if (total < bar) {
                    best.putIfAbsent(total, new Branch(new Step(branch.step, entry, level, total), branch.potential));
                    if (best.size() > width) {
                        best.pollLastEntry();
                    }
                    bar = best.size() == width ? best.lastKey() : bar;
                }
            }
        }
        List<Branch> next = new ArrayList<>();
        for (Branch chosen : best.values()) {
            next.add(grown(texture, chosen.step, width == 1 ? chosen.potential : chosen.potential.clone()));
        }
        return next;
    }

    private static Branch grown(Texture texture, Step step, double[] potential) {
        texture.addDot(step.entry, potential);
        potential[step.entry] = Double.POSITIVE_INFINITY;
        return new Branch(step, potential);
    }
}
