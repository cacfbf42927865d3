package org.ombre.representations.contours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Interval;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.model.contours.Contour;
import org.ombre.model.contours.ContourAssignment;
import org.ombre.model.contours.ContourFamily;
import org.ombre.model.contours.ContourLayer;
import org.ombre.model.contours.ContourStack;

/**
 * The contours of a shape, followed through its layers. A track is a run of contours with no birth, split or merge in
 * it. Immutable and thread-safe.
 */
public final class ContourTracks {
    /** Finer layers than this many would take long and change nothing that a machine could show. */
    private static final int MAX_LAYERS = 2000;

    private static final Map<Shape, ContourTracks> RECENT = Collections.synchronizedMap(new java.util.WeakHashMap<>());

    private final Grid grid;
    private final List<List<TrackedFamily>> layers = new ArrayList<>();
    private final List<Interval> heights = new ArrayList<>();
    private final List<Set<Integer>> neighbours = new ArrayList<>();

    private ContourTracks(ContourStack stack, Grid grid) {
        this.grid = grid;
        Map<Contour, Integer> tracks = new IdentityHashMap<>();
        for (ContourLayer layer : stack.getLayers()) {
            List<TrackedFamily> families = new ArrayList<>();
            for (ContourFamily family : layer.getFamilies()) {
                List<Contour> contours = ContourLayers.contours(family);
                contours.forEach(contour -> tracks.put(contour, follow(contour, layer.getZ(), tracks)));
                families.add(new TrackedFamily(
                        contours.stream().map(Contour::getPoints).toList(),
                        contours.stream().mapToInt(tracks::get).toArray()));
            }
            layers.add(families);
        }
    }

    /** Slow the first time for a shape and a height of layers. */
    public static ContourTracks of(Shape shape, double layer) {
        Box bounds = shape.bounds();
        Grid grid = Grid.covering(
                bounds, bounds.diagonal(), bounds.diagonal(), Math.max(layer, bounds.size(2) / MAX_LAYERS));
        ContourTracks known = RECENT.get(shape);
        if (known == null || !known.grid.equals(grid)) {
            known = new ContourTracks(ContourLayers.stack(shape, grid), grid);
            RECENT.put(shape, known);
        }
        return known;
    }

    /** Where an assignment's point lies in the design. */
    public static Vector3d pointOf(ContourAssignment assignment, Shape shape) {
        return shape.placement()
                .transformPosition(new Vector3d(assignment.getX(), assignment.getY(), assignment.getZ()));
    }

    /** The number of the track of the contour nearest to a point, in the nearest layer that has any; else -1. */
    public int trackAt(Vector3dc point) {
        int track = -1;
        double least = Double.POSITIVE_INFINITY;
        for (TrackedFamily family : familiesNear(point.z())) {
            double[] distances = family.distances(point.x(), point.y());
            for (int contour = 0; contour < distances.length; contour++) {
                if (distances[contour] < least) {
                    least = distances[contour];
                    track = family.track(contour);
                }
            }
        }
        return track;
    }

    /**
     * Which of some seed tracks each track takes after: itself if it is one, else those that are the fewest splits and
     * merges away, and none if no seed is connected to it.
     */
    public List<Set<Integer>> spread(Set<Integer> seeds) {
        List<Set<Integer>> sources = new ArrayList<>();
        IntStream.range(0, heights.size())
                .forEach(track -> sources.add(seeds.contains(track) ? Set.of(track) : Set.of()));
        for (Set<Integer> front = seeds; !front.isEmpty(); ) {
            Map<Integer, Set<Integer>> next = new TreeMap<>();
            for (int track : front) {
                for (int neighbour : neighbours.get(track)) {
                    if (sources.get(neighbour).isEmpty()) {
                        next.computeIfAbsent(neighbour, key -> new TreeSet<>()).addAll(sources.get(track));
                    }
                }
            }
            next.forEach(sources::set);
            front = next.keySet();
        }
        return sources;
    }

    /** From the middle of a track's first layer to that of its last. */
    public Interval height(int track) {
        return heights.get(track);
    }

    /**
     * The family around a point, or else the nearest; empty only if no layer cuts the shape. The layers next to the
     * point's own count too, since a ledge may lie between the point and its section.
     */
    public Optional<TrackedFamily> familyAt(double x, double y, double z) {
        Optional<TrackedFamily> nearest = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        // A point that misses its own section by no more than a layer's height is only on a slanting wall.
        for (int turn = 0; turn < 3 && least > grid.pitchZ(); turn++) {
            List<TrackedFamily> families = familiesNear(z + (turn == 2 ? -1 : turn) * grid.pitchZ());
            for (TrackedFamily family : families) {
                if (family.contains(x, y)) {
                    return Optional.of(family);
                }
            }
            for (TrackedFamily family : families) {
                double distance = Arrays.stream(family.distances(x, y)).min().orElseThrow();
                if (distance < least) {
                    least = distance;
                    nearest = Optional.of(family);
                }
            }
        }
        return nearest;
    }

    private List<TrackedFamily> familiesNear(double z) {
        int layer = (int) Math.max(0, Math.min(layers.size() - 1, (z - grid.originZ()) / grid.pitchZ()));
        for (int step = 0; step < 2 * layers.size(); step++) {
            int other = layer + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
            if (other >= 0 && other < layers.size() && !layers.get(other).isEmpty()) {
                return layers.get(other);
            }
        }
        return List.of();
    }

    private int follow(Contour contour, double z, Map<Contour, Integer> tracks) {
        List<Contour> below = contour.getBelow();
        if (below.size() == 1 && below.get(0).getAbove().size() == 1) {
            int track = tracks.get(below.get(0));
            heights.set(track, new Interval(heights.get(track).low(), z));
            return track;
        }
        int track = heights.size();
        heights.add(new Interval(z, z));
        neighbours.add(new TreeSet<>());
        for (Contour earlier : below) {
            neighbours.get(track).add(tracks.get(earlier));
            neighbours.get(tracks.get(earlier)).add(track);
        }
        return track;
    }
}
