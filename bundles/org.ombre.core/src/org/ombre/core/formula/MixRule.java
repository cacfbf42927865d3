package org.ombre.core.formula;

import java.util.Collection;
import java.util.stream.IntStream;

/**
 * The rule that makes a mix from formulas. Each value is kept between 0 and 1, and what is not a number counts as 0. The
 * last material without a formula takes the rest. If none is left for that, or the sum is over 1, all are scaled. Immutable.
 *
 * @since 1.2
 */
public final class MixRule {
    private final int[] materials;
    private final int materialCount;
    private final int rest;

    /** @param materials those that have formulas, in the order of the formulas */
    public MixRule(Collection<Integer> materials, int materialCount) {
        this.materials = materials.stream().mapToInt(Integer::intValue).toArray();
        this.materialCount = materialCount;
        rest = IntStream.range(0, materialCount)
                .filter(material -> !materials.contains(material))
                .max()
                .orElse(-1);
    }

    public static double clamp(double value) {
        return value > 1 ? 1 : value > 0 ? value : 0;
    }

    public int materialCount() {
        return materialCount;
    }

    /** The material that gets all where no formula is above 0. */
    public int filler() {
        return hasRest() ? rest : materialCount - 1;
    }

    /**
     * Turns {@linkplain #clamp clamped} values into a mix, and returns the sum that they had.
     *
     * @param fractions 0 for each material without a formula
     */
    public double complete(double[] fractions) {
        double sum = 0;
        for (int material = 0; material < materialCount; material++) {
            sum += fractions[material];
        }
        if (sum == 0 || hasRest() && sum <= 1) {
            fractions[filler()] = 1 - sum;
        } else {
            for (int material = 0; material < materialCount; material++) {
                fractions[material] /= sum;
            }
        }
        return sum;
    }

    boolean hasRest() {
        return rest >= 0;
    }

    int[] materials() {
        return materials.clone();
    }
}
