package org.ombre.core.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Mixes;
import org.ombre.core.io.Numbers;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Stop;

/**
 * Changes stops and their mixes.
 *
 * @since 1.2
 */
public final class StopEdits {
    private static final Comparator<Stop> BY_POSITION = Comparator.comparingDouble(Stop::getPosition);

    private StopEdits() {}

    /** Adds a stop after those that do not lie beyond it. */
    public static Edit insert(Composition composition, Stop stop) {
        return Edit.of("Add Stop", () -> {
            List<Stop> stops = composition.getStops();
            int index = (int) stops.stream()
                    .filter(each -> each.getPosition() <= stop.getPosition())
                    .count();
            // In a list that is out of order, it must still follow the stops at its own position.
            for (Stop twin : at(composition, stop.getPosition())) {
                index = Math.max(index, stops.indexOf(twin) + 1);
            }
            stops.add(index, stop);
        });
    }

    /** Adds stops in the place of those at the same positions. Two at one position make a step. */
    public static Edit put(Composition composition, List<Stop> stops) {
        return Edit.of("Change Stops", work -> {
            if (Compositions.traits(composition)
                    .filter(traits -> !traits.uses(Feature.STOPS))
                    .isPresent()) {
                throw new InputException(Elements.describe(composition) + " has no stops to change; "
                        + (composition.getChildren().isEmpty()
                                ? "give --grade too"
                                : "choose one within it with --composition: "
                                        + Names.nested(Elements.partOf(composition))));
            }
            stops.forEach(stop -> composition.getStops().removeAll(at(composition, stop.getPosition())));
            stops.forEach(stop -> insert(composition, stop).apply(work));
        });
    }

    /** Adds a stop in the middle of the widest gap, with the mix half way between its neighbours'. */
    public static Edit addInWidestGap(Composition composition) {
        return Edit.of(
                "Add Stop",
                work -> insert(composition, inWidestGap(composition)).apply(work));
    }

    /** @throws InputException that lists the positions, if no stop lies there */
    public static List<Stop> find(Composition composition, double position) {
        List<Stop> found = at(composition, position);
        if (found.isEmpty()) {
            throw new InputException("there is no stop at " + Numbers.exact(position) + "; "
                    + (composition.getStops().isEmpty()
                            ? "the composition has none"
                            : composition.getStops().stream()
                                    .map(stop -> Numbers.exact(stop.getPosition()))
                                    .collect(Collectors.joining(", ", "the stops are at ", ""))));
        }
        return found;
    }

    /** Moves stops of one composition, and puts its stops in order, since those at one position count in turn. */
    public static Edit move(List<Stop> moved, double position) {
        return Edit.of("Move Stop", () -> {
            EList<Stop> stops = ((Composition) moved.get(0).eContainer()).getStops();
            ECollections.sort(stops, BY_POSITION);
            moved.forEach(stop -> stop.setPosition(position));
            ECollections.sort(stops, BY_POSITION);
        });
    }

    /** Gives a stop the shares of another. */
    public static Edit setMix(Stop stop, Stop like) {
        return Edit.of(
                "Change Mix",
                () -> ECollections.setEList(stop.getShares(), List.copyOf(EcoreUtil.copyAll(like.getShares()))));
    }

    /** @param mix parts by volume, such as {@code 25:75} */
    public static Edit setMix(Stop stop, String mix) {
        return setMix(stop, Mixes.stop(Elements.designOf(stop), 0, mix));
    }

    /** A stop's mix in per cent; all 0 if it holds no valid mix. */
    public static double[] percentages(Stop stop, Design design) {
        try {
            return Arrays.stream(Mixes.fractions(stop, design))
                    .map(fraction -> tidy(100 * fraction))
                    .toArray();
        } catch (InputException e) {
            return new double[design.getMaterials().size()];
        }
    }

    /**
     * Sets one percentage. The last other material makes up the difference, and then the one before it, so that a mix can
     * be typed from left to right.
     */
    public static Edit setPercentage(Stop stop, int material, double percent) {
        Design design = Elements.designOf(stop);
        if (percent < 0 || percent > 100) {
            throw new InputException("a share must be from 0 to 100%");
        }
        double[] amounts = percentages(stop, design);
        amounts[material] = percent;
        for (int i = amounts.length - 1; i >= 0; i--) {
            if (i != material) {
                amounts[i] = tidy(
                        Math.max(0, amounts[i] + 100 - Arrays.stream(amounts).sum()));
            }
        }
        return setMix(stop, Mixes.stop(design, 0, amounts));
    }

    private static Stop inWidestGap(Composition composition) {
        Design design = Elements.designOf(composition);
        List<Stop> sorted = composition.getStops().stream().sorted(BY_POSITION).toList();
        if (sorted.size() < 2) {
            return Mixes.pure(design, sorted.isEmpty() ? 0 : sorted.get(0).getPosition() + 1, 0);
        }
        int gap = IntStream.range(1, sorted.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> sorted.get(i).getPosition() - sorted.get(i - 1).getPosition()))
                .orElseThrow();
        Stop low = sorted.get(gap - 1);
        Stop high = sorted.get(gap);
        double[] amounts = percentages(low, design);
        double[] other = percentages(high, design);
        Arrays.setAll(amounts, i -> tidy((amounts[i] + other[i]) / 2));
        return Mixes.stop(design, tidy((low.getPosition() + high.getPosition()) / 2), amounts);
    }

    private static List<Stop> at(Composition composition, double position) {
        return composition.getStops().stream()
                .filter(stop -> stop.getPosition() == position)
                .toList();
    }

    private static double tidy(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
