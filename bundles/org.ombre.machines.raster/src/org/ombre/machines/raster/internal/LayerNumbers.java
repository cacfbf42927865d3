package org.ombre.machines.raster.internal;

/** Numbers in file names, padded so that the names sort in the order of the layers. */
final class LayerNumbers {
    private LayerNumbers() {}

    static String padded(int number, int highest, int leastDigits) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(leastDigits, Integer.toString(highest).length()) - digits.length()) + digits;
    }
}
