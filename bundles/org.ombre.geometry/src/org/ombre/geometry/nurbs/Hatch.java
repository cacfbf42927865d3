package org.ombre.geometry.nurbs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Stretches of one set of {@link Rays}. Immutable. */
public final class Hatch {
    public static final Hatch EMPTY = new Hatch(Map.of());

    /** Shorter stretches and gaps are left by tangents and by bodies that touch, and are dropped. */
    private static final double NOTHING = 1e-6;

    private final SortedMap<Long, double[]> spans = new TreeMap<>();

    Hatch(Map<Long, double[]> ends) {
        ends.forEach((ray, all) -> {
            double[] kept = new double[all.length];
            int count = 0;
            for (double end : all) {
                if (count > 0 && end - kept[count - 1] < NOTHING) {
                    count--;
                } else {
                    kept[count++] = end;
                }
            }
            if (count > 0) {
                spans.put(ray, Arrays.copyOf(kept, count));
            }
        });
    }

    /** Those that have a stretch, rising. */
    public long[] rays() {
        return spans.keySet().stream().mapToLong(Long::longValue).toArray();
    }

    /** The start and end of each stretch of a ray in turn, as rising distances along it. */
    public double[] ends(long ray) {
        return spans.getOrDefault(ray, new double[0]).clone();
    }

    public double length() {
        double length = 0;
        for (double[] ends : spans.values()) {
            for (int at = 0; at < ends.length; at += 2) {
                length += ends[at + 1] - ends[at];
            }
        }
        return length;
    }

    public Hatch minus(Hatch other) {
        if (other.spans.isEmpty()) {
            return this;
        }
        Map<Long, double[]> left = new HashMap<>();
        spans.forEach((ray, own) -> left.put(ray, difference(own, other.ends(ray))));
        return new Hatch(left);
    }

    /** Without the stretches that are shorter than a length. */
    public Hatch atLeast(double length) {
        Map<Long, double[]> left = new HashMap<>();
        spans.forEach((ray, own) -> left.put(
                ray,
                IntStream.range(0, own.length)
                        .filter(at -> own[at | 1] - own[at & ~1] >= length)
                        .mapToDouble(at -> own[at])
                        .toArray()));
        return new Hatch(left);
    }

    private static double[] difference(double[] own, double[] other) {
        double[] ends = new double[own.length + other.length];
        int count = 0;
        for (int i = 0, j = 0; i < own.length; ) {
            double at = j == other.length || own[i] <= other[j] ? own[i++] : other[j++];
            if ((i % 2 == 1 && j % 2 == 0) != (count % 2 == 1)) {
                ends[count++] = at;
            }
        }
        return Arrays.copyOf(ends, count);
    }
}
