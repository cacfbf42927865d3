package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ombre.core.design.GradedPart;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.BeadPlanner;
import org.ombre.toolpaths.MixBands;

/**
 * Orders a layer's beads band by band, each time on to the most similar mix. A wall that passes through several bands
 * without a break is laid with the first of them, and ends with the mix that it began with. The order depends on nothing
 * outside the layer.
 */
public final class Ordering {
    private Ordering() {}

    /** The beads of one mix in a layer. */
    private static final class Band {
        final MeanMix mean = new MeanMix();
        /** By island. */
        final Map<Integer, List<List<Piece>>> runs = new LinkedHashMap<>();

        double[] mix = {};
        int turn;
    }

    /** Fills a layer for a machine that mixes, with a smear in mm of bead. */
    public static List<Toolpath> mixed(BeadPlanner planner, int layer, double smear) {
        return paths(planner, layer, part -> new Nozzle(true, smear, pieces -> pieces));
    }

    /** Fills a layer for a machine that does not. */
    public static List<Toolpath> interleaved(BeadPlanner planner, int layer) {
        return paths(planner, layer, part -> new Nozzle(false, 0, new ToolDither(planner, layer, part)::apply));
    }

    /** Odd layers go through the bands from the last to the first. */
    private static List<Toolpath> paths(BeadPlanner planner, int layer, Function<GradedPart, Nozzle> nozzleFor) {
        Map<GradedPart, Nozzle> nozzles = new IdentityHashMap<>();
        List<List<List<Piece>>> islands = planner.stack()
                .eachIsland(
                        layer,
                        island -> IslandFill.runs(
                                planner, layer, island, nozzles.computeIfAbsent(island.part(), nozzleFor)),
                        (runs, copy, dx, dy) -> moved(runs, dx, dy));
        Map<List<Integer>, Band> bands = new LinkedHashMap<>();
        islands.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .forEach(piece -> bands.computeIfAbsent(piece.band(), key -> new Band())
                        .mean
                        .add(piece.mix(), piece.stroke().area() + 1e-12));
        List<Band> tour = tour(new ArrayList<>(bands.values()), layer % 2 == 1);
        for (int island = 0; island < islands.size(); island++) {
            for (List<Piece> run : islands.get(island)) {
                List<Piece> turned = new ArrayList<>(run);
                Piece first = Collections.min(run, Comparator.comparingInt(piece -> bands.get(piece.band()).turn));
                Collections.rotate(turned, -run.indexOf(first));
                bands.get(first.band())
                        .runs
                        .computeIfAbsent(island, key -> new ArrayList<>())
                        .add(turned);
            }
        }
        Route route = new Route(planner.width(), planner.perimeters(), piece -> bands.get(piece.band()).mix);
        tour.forEach(band -> route.visit(band.runs.values()));
        return route.paths();
    }

    private static List<List<Piece>> moved(List<List<Piece>> runs, double dx, double dy) {
        return runs.stream()
                .map(run -> run.stream().map(piece -> piece.moved(dx, dy)).toList())
                .toList();
    }

    /** Starts from the mix with most of the first materials, which neighbouring layers agree on. */
    private static List<Band> tour(List<Band> left, boolean isBackward) {
        left.forEach(band -> band.mix = band.mean.mix());
        List<Band> tour = new ArrayList<>();
        Comparator<Band> order = Comparator.comparingDouble(band -> IntStream.range(0, band.mix.length)
                .mapToDouble(material -> material * band.mix[material])
                .sum());
        while (!left.isEmpty()) {
            Band next = Collections.min(left, order);
            left.remove(next);
            tour.add(next);
            order = Comparator.comparingDouble(band -> MixBands.difference(band.mix, next.mix));
        }
        if (isBackward) {
            Collections.reverse(tour);
        }
        IntStream.range(0, tour.size()).forEach(turn -> tour.get(turn).turn = turn);
        return tour;
    }
}
