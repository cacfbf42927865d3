package org.ombre.core.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ombre.core.InputException;

/** The units in which part files are drawn. */
public enum LengthUnit {
    MICROMETRE(0.001, "um", "µm", "micron", "microns", "micrometer", "micrometre"),
    MILLIMETRE(1, "mm", "millimeter", "millimetre", "millimeters", "millimetres"),
    CENTIMETRE(10, "cm", "centimeter", "centimetre"),
    METRE(1000, "m", "meter", "metre", "meters", "metres"),
    INCH(25.4, "inch", "in", "inches"),
    FOOT(304.8, "foot", "ft", "feet");

    private final double millimetres;
    private final List<String> names;

    LengthUnit(double millimetres, String... names) {
        this.millimetres = millimetres;
        this.names = List.of(names);
    }

    /** @throws InputException that lists the units, for an unknown name */
    public static LengthUnit parse(String name) {
        for (LengthUnit unit : values()) {
            if (unit.names.contains(name.strip().toLowerCase(Locale.ROOT))) {
                return unit;
            }
        }
        String known = Arrays.stream(values()).map(LengthUnit::symbol).collect(Collectors.joining(", "));
        throw new InputException("'" + name + "' is not a unit of length; use one of " + known);
    }

    public double millimetres() {
        return millimetres;
    }

    /** The name that designs store. */
    public String symbol() {
        return names.get(0);
    }
}
