package org.ombre.core;

import java.util.OptionalInt;

/**
 * Deals numbered tasks to threads in runs, since neighbouring layers share samples of the field. When no run is left, a
 * thread takes over the later half of the longest one in progress, so that all finish together.
 */
final class TaskShares {
    /** Runs end on multiples of this, as the cells of a field's lattice do. */
    static final int RUN = 64;

    private final int to;
    private final int[] starts;
    private final int[] ends;
    private int undealt;

    TaskShares(int from, int to, int threads) {
        this.to = to;
        undealt = from;
        starts = new int[threads];
        ends = new int[threads];
    }

    /** The thread's next task; empty when there is none. */
    synchronized OptionalInt next(int thread) {
        if (starts[thread] == ends[thread]) {
            if (undealt < to) {
                starts[thread] = undealt;
                undealt = (int) Math.min(to, (Math.floorDiv(undealt, RUN) + 1L) * RUN);
                ends[thread] = undealt;
            } else {
                takeOver(thread);
            }
        }
        return starts[thread] < ends[thread] ? OptionalInt.of(starts[thread]++) : OptionalInt.empty();
    }

    private void takeOver(int thread) {
        int busiest = thread;
        for (int other = 0; other < starts.length; other++) {
            busiest = ends[other] - starts[other] > ends[busiest] - starts[busiest] ? other : busiest;
        }
        int end = ends[busiest];
        int middle = starts[busiest] + (end - starts[busiest]) / 2;
        ends[busiest] = middle;
        starts[thread] = middle;
        ends[thread] = end;
    }
}
