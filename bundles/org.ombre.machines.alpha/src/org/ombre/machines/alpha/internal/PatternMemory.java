package org.ombre.machines.alpha.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One nozzle's pattern memory through the passes of a layer. A pattern is loaded only when a pass needs it, over the one
 * whose next use is furthest off. For a given order of passes no plan has fewer loads.
 */
public final class PatternMemory {
    private final int slots;
    private final List<List<Long>> needs;
    private final List<Long> held = new ArrayList<>();

    /** @param needs the patterns of each pass in turn, at most {@code slots} in each */
    public PatternMemory(int slots, List<List<Long>> needs) {
        this.slots = slots;
        this.needs = needs;
    }

    /** The loads of all passes together. */
    public static int loads(int slots, List<List<Long>> needs) {
        PatternMemory memory = new PatternMemory(slots, needs);
        return IntStream.range(0, needs.size())
                .map(pass -> memory.prepare(pass).size())
                .sum();
    }

    /** Makes the next pass ready, and returns the patterns that were loaded for it. */
    List<Long> prepare(int pass) {
        List<Long> missing = new ArrayList<>(needs.get(pass));
        missing.removeAll(held);
        for (Long pattern : missing) {
            if (held.size() < slots) {
                held.add(pattern);
            } else {
                held.set(slot(Collections.max(held, Comparator.comparingInt(other -> nextUse(other, pass)))), pattern);
            }
        }
        return missing;
    }

    int slot(Long pattern) {
        return held.indexOf(pattern);
    }

    private int nextUse(Long pattern, int from) {
        int pass = from;
        while (pass < needs.size() && !needs.get(pass).contains(pattern)) {
            pass++;
        }
        return pass;
    }
}
