package org.ombre.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Profile;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Stop;

/**
 * The true curve of a composition, from its stops and settings and without any geometry.
 *
 * <p>A designer that has {@code profile} in its {@code uses} gets the settings that shape the way from each stop to the
 * next. Curved shapes become knots that keep every fraction within 0.0005; stops and steps are exact.
 */
public final class Profiles {
    private Profiles() {}

    /**
     * Straight lines between the stops if the designer has no profile settings, or is not installed.
     *
     * @throws InputException if there is no stop, or a mix or a setting is wrong
     */
    public static Profile of(Composition composition) {
        if (composition.getStops().isEmpty()) {
            throw new InputException("it has no mix; add a stop");
        }
        Design design = Elements.designOf(composition);
        List<Stop> stops = composition.getStops().stream()
                .sorted(Comparator.comparingDouble(Stop::getPosition))
                .toList();
        double[] positions = stops.stream().mapToDouble(Stop::getPosition).toArray();
        double[][] mixes =
                stops.stream().map(stop -> Mixes.fractions(stop, design)).toArray(double[][]::new);
        return ExtensionPoint.DESIGNERS
                .find(composition.getDesigner())
                .map(designer -> through(positions, mixes, designer.settings(Elements.settings(composition))))
                .orElseGet(() -> new Profile(positions, mixes));
    }

    /**
     * Joins any mixes in the shape that a designer's settings choose.
     *
     * @param positions at least one, never falling
     * @throws InputException if a function cannot be used
     */
    public static Profile through(double[] positions, double[][] mixes, Settings settings) {
        ProfileShape shape = new ProfileShape(settings);
        List<Double> knots = new ArrayList<>(List.of(positions[0]));
        List<double[]> knotMixes = new ArrayList<>();
        knotMixes.add(mixes[0]);
        int piece = 0;
        for (int stop = 1; stop < positions.length; stop++) {
            double from = positions[stop - 1];
            double to = positions[stop];
            if (to > from) {
                for (ProfileShape.Knot knot : shape.knots(piece++, from, to)) {
                    knots.add(knot.along() == 1 ? to : Math.min(to, from + knot.along() * (to - from)));
                    knotMixes.add(between(mixes[stop - 1], mixes[stop], knot.weight()));
                }
            }
            knots.add(to);
            knotMixes.add(mixes[stop]);
        }
        shape.requirePieces(piece);
        return new Profile(
                knots.stream().mapToDouble(Double::doubleValue).toArray(), knotMixes.toArray(double[][]::new));
    }

    private static double[] between(double[] first, double[] second, double weight) {
        double[] mix = new double[first.length];
        Arrays.setAll(mix, material -> first[material] + weight * (second[material] - first[material]));
        return mix;
    }
}
