package org.ombre.core.raster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ombre.core.design.GradedPart;

/**
 * One layer of a {@link LayerPlan}: a region for each part that it cuts.
 *
 * @since 1.2
 */
public final class LayerRegions {
    /** Neighbours lie alike if their places differ by less than about this, in mm. */
    private static final double SAME_PLACE = 1e-7;

    private final Copies copies;
    private final Neighbours neighbours;
    private final List<Region> all = new ArrayList<>();
    private final Map<Integer, Region> byPart = new HashMap<>();

    /** Makes a copy's result from that of an earlier region, without changing that. */
    public interface Mover<T> {
        /** @param copy lies {@code dx} and {@code dy} from the region that the result was made for */
        T move(T result, Region copy, double dx, double dy);
    }

    private record Made<T>(int part, T result) {}

    /** Where a neighbour lies, as seen from a part. */
    private record Place(int model, int order, long dx, long dy) {}

    /** @param cutter gives a model's section, or nothing where the layer misses it */
    LayerRegions(
            List<GradedPart> parts, Copies copies, Neighbours neighbours, IntFunction<Optional<Region.Cut>> cutter) {
        this.copies = copies;
        this.neighbours = neighbours;
        Map<Integer, Optional<Region.Cut>> cuts = new HashMap<>();
        // From the last part to the first: the later wins, so those that are made already are the ones that cover.
        for (int part = parts.size() - 1; part >= 0; part--) {
            int model = copies.model(part);
            Optional<Region.Cut> cut = cuts.computeIfAbsent(model, cutter::apply);
            if (cut.isPresent()) {
                List<Region> covers = new ArrayList<>(around(part));
                Collections.reverse(covers);
                Region.Cut own = part == model ? cut.get() : cut.get().moved(copies.dx(part), copies.dy(part));
                Region region = new Region(part, parts.get(part), own, covers);
                byPart.put(part, region);
                all.add(region);
            }
        }
        Collections.reverse(all);
    }

    /** In the design's order of parts. A part that is wholly hidden has one too. */
    public List<Region> all() {
        return Collections.unmodifiableList(all);
    }

    /** Those that may lie over or under a part, with its own. The part need not be in this layer. */
    public List<Region> around(int part) {
        return neighbours
                .of(part)
                .filter(byPart::containsKey)
                .mapToObj(byPart::get)
                .toList();
    }

    /**
     * A result for each of {@link #all}, such as its toolpaths. It is made once for the copies of a part that have the same
     * turn and height and are hidden alike, and moved to the others.
     *
     * @param make must depend only on the region and its part
     */
    public <T> List<T> each(Function<Region, T> make, Mover<T> mover) {
        return each(region -> region.covers().stream().mapToInt(Region::index), make, mover);
    }

    /** Like {@link #each}, for results that also depend on what lies {@link #around} the part in any layer. */
    public <T> List<T> eachInSurroundings(Function<Region, T> make, Mover<T> mover) {
        return each(region -> neighbours.of(region.index()), make, mover);
    }

    private <T> List<T> each(Function<Region, IntStream> matters, Function<Region, T> make, Mover<T> mover) {
        Map<List<Place>, Made<T>> known = new HashMap<>();
        List<T> results = new ArrayList<>();
        for (Region region : all) {
            int part = region.index();
            List<Place> situation = Stream.concat(
                            Stream.of(part), matters.apply(region).boxed())
                    .map(other -> place(other, part))
                    .toList();
            Made<T> made = known.computeIfAbsent(situation, key -> new Made<>(part, make.apply(region)));
            results.add(
                    made.part == part
                            ? made.result
                            : mover.move(
                                    made.result,
                                    region,
                                    copies.dx(part) - copies.dx(made.part),
                                    copies.dy(part) - copies.dy(made.part)));
        }
        return results;
    }

    private Place place(int other, int part) {
        return new Place(
                copies.model(other),
                Integer.compare(other, part),
                Math.round((copies.dx(other) - copies.dx(part)) / SAME_PLACE),
                Math.round((copies.dy(other) - copies.dy(part)) / SAME_PLACE));
    }
}
