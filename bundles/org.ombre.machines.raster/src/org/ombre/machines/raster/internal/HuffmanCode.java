package org.ombre.machines.raster.internal;

import java.util.Arrays;

/** A complete canonical Huffman code of limited length, with its bits in the order in which Deflate sends them. */
final class HuffmanCode {
    private static final int SYMBOL_BITS = 9;

    private final int[] lengths;
    private final int[] bits;

    HuffmanCode(int[] counts, int maxLength) {
        lengths = new int[counts.length];
        bits = new int[counts.length];
        long[] leaves = leaves(counts);
        // Flattening the counts shortens the longest code, at next to no cost since it is seldom needed.
        int flattening = 0;
        while (assignLengths(leaves, flattening) > maxLength) {
            flattening++;
        }
        int[] next = new int[maxLength + 2];
        for (int length : lengths) {
            next[length + 1] += length > 0 ? 1 : 0;
        }
        for (int length = 1; length <= maxLength; length++) {
            next[length] = next[length - 1] + next[length] << 1;
        }
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (lengths[symbol] > 0) {
                bits[symbol] = Integer.reverse(next[lengths[symbol]]++) >>> -lengths[symbol];
            }
        }
    }

    int length(int symbol) {
        return lengths[symbol];
    }

    int bits(int symbol) {
        return bits[symbol];
    }

    /** Counts with their symbols, in rising order. Symbols 0 and 1 are always there, since a code needs two. */
    private static long[] leaves(int[] counts) {
        long[] leaves = new long[counts.length];
        int size = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0 || symbol < 2) {
                leaves[size++] = (long) counts[symbol] << SYMBOL_BITS | symbol;
            }
        }
        Arrays.sort(leaves, 0, size);
        return Arrays.copyOf(leaves, size);
    }

    /** Huffman's method with two queues. Returns the greatest length. */
    private int assignLengths(long[] leaves, int flattening) {
        int count = leaves.length;
        long[] weights = new long[2 * count - 1];
        int[] parents = new int[weights.length];
        for (int leaf = 0; leaf < count; leaf++) {
            weights[leaf] = (leaves[leaf] >> SYMBOL_BITS + flattening) + 1;
        }
        for (int node = count, leaf = 0, inner = count; node < weights.length; node++) {
            for (int child = 0; child < 2; child++) {
                int lightest = leaf < count && (inner == node || weights[leaf] <= weights[inner]) ? leaf++ : inner++;
                weights[node] += weights[lightest];
                parents[lightest] = node;
            }
        }
        int[] depths = new int[weights.length];
        int deepest = 0;
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
            deepest = Math.max(deepest, depths[node]);
            if (node < count) {
                lengths[(int) leaves[node] & (1 << SYMBOL_BITS) - 1] = depths[node];
            }
        }
        return deepest;
    }
}
