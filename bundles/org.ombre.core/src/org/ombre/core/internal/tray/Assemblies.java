package org.ombre.core.internal.tray;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.ombre.core.Work;
import org.ombre.geometry.Box;
import org.ombre.model.Part;

/** Sorts the copies on a tray into assemblies. No assembly holds two copies of one part. */
final class Assemblies {
    /** In mm. */
    private static final double TOUCHING = 0.01;

    /** Parts that were modelled this close, as the halves of a hinge that is printed in place are, belong together. */
    private static final double CLEARANCE = 0.5;

    private final Map<Copy, List<Copy>> groups = new HashMap<>();
    private final Map<List<Part>, Boolean> asModelled = new HashMap<>();

    private Assemblies() {}

    /** In the order of their first copies. */
    static List<Assembly> of(List<Copy> copies, Work work) {
        Assemblies sorted = new Assemblies();
        copies.forEach(copy -> sorted.groups.put(copy, new ArrayList<>(List.of(copy))));
        // Those that share a pose come first, so that an insert stays with its own body where two bodies collide.
        sorted.join(copies, sorted::areModelledTogether, work);
        sorted.join(copies, (first, second) -> !sharePose(first, second) && touch(first, second), work);
        Map<Copy, Integer> order = new HashMap<>();
        copies.forEach(copy -> order.put(copy, order.size()));
        return copies.stream()
                .map(sorted.groups::get)
                .distinct()
                .map(group -> new Assembly(
                        group.stream().sorted(Comparator.comparing(order::get)).toList()))
                .toList();
    }

    static boolean touch(Copy first, Copy second) {
        return Contact.isWithin(first, second, TOUCHING);
    }

    private void join(List<Copy> copies, BiPredicate<Copy, Copy> belongTogether, Work work) {
        for (int index = 0; index < copies.size(); index++) {
            work.checkCancelled();
            Copy first = copies.get(index);
            Box near = first.bounds().grown(CLEARANCE);
            for (Copy second : copies.subList(index + 1, copies.size())) {
                if (near.intersects(second.bounds())
                        && Collections.disjoint(partsWith(first), partsWith(second))
                        && belongTogether.test(first, second)) {
                    List<Copy> group = groups.get(first);
                    group.addAll(groups.get(second));
                    group.forEach(member -> groups.put(member, group));
                }
            }
        }
    }

    private List<Part> partsWith(Copy copy) {
        return groups.get(copy).stream().map(Copy::part).toList();
    }

    /** A part within the bounds of another may be caged by it without touching. */
    private boolean areModelledTogether(Copy first, Copy second) {
        Box a = first.modelled().bounds();
        Box b = second.modelled().bounds();
        return sharePose(first, second)
                && asModelled.computeIfAbsent(
                        List.of(first.part(), second.part()),
                        key -> a.union(b).equals(a)
                                || a.union(b).equals(b)
                                || Contact.isWithin(first, second, CLEARANCE));
    }

    private static boolean sharePose(Copy first, Copy second) {
        return first.motion().equals(second.motion(), 1e-7);
    }
}
