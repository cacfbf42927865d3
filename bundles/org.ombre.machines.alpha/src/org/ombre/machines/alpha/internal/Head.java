package org.ombre.machines.alpha.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.design.BaseMaterial;

/**
 * The print head as a job uses it. Each material that prints has a bank of neighbouring nozzles, in whole pairs, and all
 * banks are equal and cover the same rows in a pass. Nozzles that are left over stay idle.
 *
 * @param slots how many patterns a nozzle holds
 * @param printed the index in the design of each bank's material
 */
public record Head(int nozzles, int slots, List<Integer> printed) {
    public static Head of(List<BaseMaterial> materials, AlphaSettings settings) {
        return new Head(
                settings.nozzles(),
                settings.patterns(),
                IntStream.range(0, materials.size())
                        .filter(index -> !materials.get(index).isVoid())
                        .boxed()
                        .toList());
    }

    /** The nozzles in a bank, which is also the rows in a pass; 0 if there are too many materials. */
    public int bank() {
        return nozzles / 2 / Math.max(1, printed.size()) * 2;
    }

    /** The nozzles before this one print. */
    public int firstIdle() {
        return bank() * printed.size();
    }

    public int material(int nozzle) {
        return printed.get(nozzle / bank());
    }

    /** How many rows above the first of its pass a nozzle prints. */
    public int offset(int nozzle) {
        return nozzle % bank();
    }
}
