package org.ombre.cli.internal;

import org.ombre.core.design.BaseMaterial;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;

/** Quantities as results print them. */
final class Phrases {
    private static final int DIGITS = 6;

    private Phrases() {}

    static String number(double value) {
        return Numbers.rounded(value, DIGITS);
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String volume(double cubicMillimetres) {
        return number(cubicMillimetres) + " mm³";
    }

    static String size(Box box) {
        return number(box.size(0)) + " x " + number(box.size(1)) + " x " + number(box.size(2)) + " mm";
    }

    /** A material's volume and, where its density is known, its mass. */
    static String amount(BaseMaterial material, double volume) {
        boolean hasMass = material.density() > 0 && !material.isVoid();
        return volume(volume)
                + (hasMass ? ", " + Numbers.rounded(material.mass(volume).orElseThrow(), 4) + " g" : "");
    }

    /** A line of a table with two columns. */
    static String row(String label, String value) {
        return label + " ".repeat(Math.max(2, 18 - label.length())) + value;
    }
}
