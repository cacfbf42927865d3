package org.ombre.ui.internal.edits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Mixes;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Stop;

/** A stop's mix as the percentages that its row of fields shows. */
public final class Percentages {
    private Percentages() {}

    /** All 0 if the stop holds no valid mix. */
    public static double[] of(Stop stop, Design design) {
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
    public static void set(Stop stop, int material, double percent) {
        Design design = Elements.designOf(stop);
        if (percent < 0 || percent > 100) {
            throw new InputException("a share must be from 0 to 100%");
        }
        double[] amounts = of(stop, design);
        amounts[material] = percent;
        for (int i = amounts.length - 1; i >= 0; i--) {
            if (i != material) {
                amounts[i] = tidy(
                        Math.max(0, amounts[i] + 100 - Arrays.stream(amounts).sum()));
            }
        }
        stop.getShares().clear();
        stop.getShares().addAll(List.copyOf(Mixes.stop(design, 0, amounts).getShares()));
    }

    /** Adds a stop in the middle of the widest gap, with the mix half way between its neighbours'. */
    public static void addStop(Composition composition) {
        Design design = Elements.designOf(composition);
        List<Stop> sorted = composition.getStops().stream()
                .sorted(Comparator.comparingDouble(Stop::getPosition))
                .toList();
        if (sorted.size() < 2) {
            double position = sorted.isEmpty() ? 0 : sorted.get(0).getPosition() + 1;
            composition
                    .getStops()
                    .add(Mixes.stop(
                            design, position, design.getMaterials().isEmpty() ? new double[0] : new double[] {100}));
            return;
        }
        int gap = IntStream.range(1, sorted.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> sorted.get(i).getPosition() - sorted.get(i - 1).getPosition()))
                .orElseThrow();
        Stop low = sorted.get(gap - 1);
        Stop high = sorted.get(gap);
        double[] amounts = of(low, design);
        double[] other = of(high, design);
        Arrays.setAll(amounts, i -> tidy((amounts[i] + other[i]) / 2));
        Stop middle = Mixes.stop(design, tidy((low.getPosition() + high.getPosition()) / 2), amounts);
        composition.getStops().add(composition.getStops().indexOf(low) + 1, middle);
    }

    private static double tidy(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
