package org.ombre.machines.alpha.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ombre.core.raster.Words;

/**
 * Merges a row of the geometric slice with one material's drops into materialised raster segments. One for each thread.
 *
 * <p>The row's patterns are those that repeat at least once in it, the most used first, as many as a nozzle holds. Each
 * segment then takes the pattern that carries it furthest, which gives the fewest segments. Drops that follow no stored
 * pattern are spelled out in short segments of those that are, so any row is printed exactly and never overflows the
 * memory.
 */
final class RowMerger {
    private static final int MAX_REMEMBERED = 1024;

    private final int length;
    private final int slots;
    private final long solid;
    /** For each dither PEL of the row, 1 where the material has a drop. */
    private final byte[] drops;

    private final byte[] nothing;
    private final Map<Long, byte[]> repeated = new HashMap<>();

    RowMerger(Setup setup) {
        length = setup.patternLength();
        slots = setup.head().slots();
        solid = -1L >>> Long.SIZE - length;
        drops = new byte[setup.ditherGrid().columns() + 7 & ~7];
        nothing = new byte[drops.length];
    }

    MaterialisedRow merge(Slices slices, int row, int material) {
        if (row >= slices.geometry().size() || slices.geometry().get(row).isEmpty()) {
            return MaterialisedRow.EMPTY;
        }
        int rowStart = slices.material().offset(row);
        for (int at = 0; at < drops.length; at += Long.BYTES) {
            Words.set(drops, at, Words.matching(Words.get(slices.material().voxels(), rowStart + at), material + 1));
        }
        long[] patterns = choosePatterns(slices.geometry().get(row), slices.run());
        byte[][] lines = Arrays.stream(patterns).mapToObj(this::line).toArray(byte[][]::new);
        MaterialisedRow merged = new MaterialisedRow();
        int run = slices.run();
        for (Segment segment : slices.geometry().get(row)) {
            int end = segment.endDrop(run);
            int steadyEnd = 0;
            for (int at = matchEnd(nothing, segment.firstDrop(run), end); at < end; ) {
                if (at >= steadyEnd) {
                    steadyEnd = at + 1 + repeats(slices.deflections(), rowStart + at, rowStart + end, 1);
                }
                int best = 0;
                int reach = at;
                for (int candidate = 0; candidate < lines.length && reach < steadyEnd; candidate++) {
                    int other = matchEnd(lines[candidate], at, steadyEnd);
                    best = other > reach ? candidate : best;
                    reach = Math.max(reach, other);
                }
                merged.add(
                        Math.max(segment.from(), at * run),
                        Math.min(segment.to(), reach * run),
                        patterns[best],
                        slices.deflections()[rowStart + at]);
                at = matchEnd(nothing, reach, end);
            }
        }
        return merged;
    }

    private long[] choosePatterns(List<Segment> segments, int run) {
        Map<Long, Integer> uses = new TreeMap<>();
        for (Segment segment : length == 1 ? List.<Segment>of() : segments) {
            int end = segment.endDrop(run);
            for (int at = segment.firstDrop(run); at + 2 * length <= end; ) {
                int repeats = repeats(drops, at, end, length);
                if (repeats >= length) {
                    uses.merge(patternAt(at), repeats, Integer::sum);
                }
                at += repeats + 1;
            }
        }
        uses.remove(0L);
        List<Long> chosen = new ArrayList<>(uses.keySet());
        chosen.sort(Comparator.comparing(uses::get).reversed());
        // Spelling out needs a drop at every place of some pattern.
        if (chosen.stream().limit(slots).reduce(0L, (all, one) -> all | one) != solid) {
            chosen.add(Math.min(slots - 1, chosen.size()), solid);
        }
        return chosen.stream().limit(slots).mapToLong(Long::longValue).toArray();
    }

    private long patternAt(int first) {
        long pattern = 0;
        for (int at = first; at < first + length; at++) {
            pattern |= (long) drops[at] << at % length;
        }
        return pattern;
    }

    /** The pattern, repeated along a whole row. */
    private byte[] line(long pattern) {
        if (repeated.size() > MAX_REMEMBERED) {
            repeated.clear();
        }
        return repeated.computeIfAbsent(pattern, bits -> {
            byte[] line = new byte[drops.length];
            for (int at = 0; at < line.length; at++) {
                line[at] = (byte) (bits >>> at % length & 1);
            }
            return line;
        });
    }

    /** The first place from {@code from} on where the drops leave the line, or {@code end}. */
    private int matchEnd(byte[] line, int from, int end) {
        int mismatch = Arrays.mismatch(drops, from, end, line, from, end);
        return mismatch < 0 ? end : from + mismatch;
    }

    /** How many values from {@code from} on come again a period later, before {@code end}. */
    private static int repeats(byte[] values, int from, int end, int period) {
        int mismatch = Arrays.mismatch(values, from, end - period, values, from + period, end);
        return mismatch < 0 ? end - period - from : mismatch;
    }
}
