package org.ombre.core.design;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * One of a design's materials, detached from the model.
 *
 * @param color as {@code 0xrrggbb}
 * @param density in g/cm³; 0 if unknown
 */
public record BaseMaterial(String name, int color, double density, Map<String, Double> properties) {
    /** The name, in any letter case, of the material that deposits nothing. */
    public static final String VOID = "void";

    public boolean isVoid() {
        return name.equalsIgnoreCase(VOID);
    }

    /** In grams, for a volume in mm³; empty if the density is unknown. */
    public OptionalDouble mass(double volume) {
        return density > 0 || isVoid()
                ? OptionalDouble.of(isVoid() ? 0 : density * volume / 1000)
                : OptionalDouble.empty();
    }
}
