package org.ombre.machines.deposition.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Holds each layer back until enough of those after it is known to command their mixes early. */
final class LookAhead {
    private final double needed;
    private final int end;
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    private record Waiting(int layer, double z, List<Step> steps, double cost) {}

    /**
     * @param lead on the steps' clock
     * @param end the first layer that is only looked at, and not written
     */
    LookAhead(double lead, int end) {
        // A little more than the lead, as a change that is nearly due is commanded at once.
        needed = 1.01 * lead + 1;
        this.end = end;
    }

    /** Takes the next layer, and returns those that are ready now. */
    List<LayerSteps> add(int layer, double z, List<Step> steps) {
        waiting.add(new Waiting(
                layer, z, steps, steps.stream().mapToDouble(Step::cost).sum()));
        List<LayerSteps> ready = new ArrayList<>();
        while (isWaiting()
                && waiting.stream().skip(1).mapToDouble(Waiting::cost).sum() > needed) {
            ready.add(next());
        }
        return ready;
    }

    /** Whether a layer that is to be written is still held. */
    boolean isWaiting() {
        return !waiting.isEmpty() && waiting.getFirst().layer() < end;
    }

    /** Those that are still held, once the job has no more layers. */
    List<LayerSteps> rest() {
        List<LayerSteps> ready = new ArrayList<>();
        while (isWaiting()) {
            ready.add(next());
        }
        return ready;
    }

    private LayerSteps next() {
        List<Step> ahead = new ArrayList<>();
        waiting.forEach(each -> ahead.addAll(each.steps()));
        Waiting first = waiting.removeFirst();
        return new LayerSteps(first.layer(), first.z(), first.steps(), ahead);
    }
}
