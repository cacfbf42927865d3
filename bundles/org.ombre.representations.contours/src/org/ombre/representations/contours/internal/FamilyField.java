package org.ombre.representations.contours.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.ombre.core.Lazy;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Patch;
import org.ombre.core.field.Profile;
import org.ombre.representations.contours.ContourTracks;
import org.ombre.representations.contours.TrackedFamily;

/** Within each family, blends the mixes of its contours by inverse distance: equations 22 and 23 of Choi and Cheung. */
final class FamilyField implements Field {
    /** A small family can hide between any samples, so they are taken at least this densely, in mm. */
    static final double SAMPLE_REACH = 0.5;

    private static final double ON_CONTOUR = 1e-12;

    private final Profile otherwise;
    private final Lazy<ContourTracks> tracks;

    /** For each track; several after a merge, and they count alike. */
    private final Lazy<List<List<Source>>> sources;

    private record Source(Assigned assigned, Interval height) {}

    /** @param otherwise by distance ratio, for families without any assignment */
    FamilyField(Supplier<ContourTracks> follower, List<Assigned> assigned, Profile otherwise) {
        this.otherwise = otherwise;
        tracks = new Lazy<>(follower);
        sources = new Lazy<>(() -> sources(tracks.get(), assigned));
    }

    private static List<List<Source>> sources(ContourTracks tracks, List<Assigned> assigned) {
        Map<Integer, Assigned> seeds = new TreeMap<>();
        assigned.forEach(one -> seeds.put(tracks.trackAt(one.point()), one));
        seeds.remove(-1);
        List<Set<Integer>> spread = tracks.spread(seeds.keySet());
        Map<Integer, Interval> heights = new HashMap<>();
        for (int track = 0; track < spread.size(); track++) {
            for (int seed : spread.get(track)) {
                heights.merge(seed, tracks.height(track), Interval::union);
            }
        }
        return spread.stream()
                .map(own -> own.stream()
                        .map(seed -> new Source(seeds.get(seed), heights.get(seed)))
                        .toList())
                .toList();
    }

    @Override
    public int materialCount() {
        return otherwise.materialCount();
    }

    @Override
    public boolean isResolved(Patch patch, double tolerance) {
        return patch.reach() <= SAMPLE_REACH;
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        Optional<TrackedFamily> found = tracks.get().familyAt(x, y, z);
        if (found.isEmpty()) {
            otherwise.mixAt(0, fractions);
            return;
        }
        TrackedFamily family = found.get();
        double[] weights = weights(family, x, y);
        if (weights.length == 0) {
            otherwise.mixAt(otherwise.extent().width() == 0 ? 0 : family.ratio(x, y), fractions);
            return;
        }
        double[] mix = new double[materialCount()];
        Arrays.fill(fractions, 0, mix.length, 0);
        for (int contour = 0; contour < weights.length; contour++) {
            List<Source> own = sources(family, contour);
            for (Source source : own) {
                source.assigned().mixAt(z, source.height(), mix);
                for (int material = 0; material < mix.length; material++) {
                    fractions[material] += weights[contour] / own.size() * mix[material];
                }
            }
        }
    }

    private List<Source> sources(TrackedFamily family, int contour) {
        return sources.get().get(family.track(contour));
    }

    /** Empty if no contour has material. Equation 23, divided through by the product of all distances. */
    private double[] weights(TrackedFamily family, double x, double y) {
        double[] weights = new double[family.contourCount()];
        double sum = 0;
        for (int contour = 0; contour < weights.length; contour++) {
            if (!sources(family, contour).isEmpty()) {
                weights[contour] = 1 / Math.max(ON_CONTOUR, family.distance(contour, x, y));
                sum += weights[contour];
            }
        }
        for (int contour = 0; contour < weights.length; contour++) {
            weights[contour] /= sum;
        }
        return sum > 0 ? controlled(family, weights) : new double[0];
    }

    /** A contour with a function across takes the share that it gives, and the others divide the rest. */
    private double[] controlled(TrackedFamily family, double[] weights) {
        double[] shares = new double[weights.length];
        double[] free = weights.clone();
        double taken = 0;
        double freeSum = 0;
        for (int contour = 0; contour < weights.length; contour++) {
            DoubleUnaryOperator across = weights[contour] > 0
                    ? sources(family, contour).get(0).assigned().across()
                    : null;
            if (across != null) {
                shares[contour] = across.applyAsDouble(1 - weights[contour]);
                free[contour] = 0;
            }
            taken += shares[contour];
            freeSum += free[contour];
        }
        double rest = freeSum > 0 ? Math.max(0, 1 - taken) : 0;
        if (taken + rest == 0) {
            return weights;
        }
        for (int contour = 0; contour < weights.length; contour++) {
            shares[contour] = (shares[contour] + (rest > 0 ? rest * free[contour] / freeSum : 0)) / (taken + rest);
        }
        return shares;
    }
}
