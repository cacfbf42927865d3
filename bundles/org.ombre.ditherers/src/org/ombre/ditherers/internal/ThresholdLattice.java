package org.ombre.ditherers.internal;

/**
 * The 3D threshold array {@code (a·column + b·row + c·layer) mod 1024}.
 *
 * <p>Any band of thresholds in such an array is a shifted copy of the band of equal width that starts at 0, so the third
 * material of a mix is spread as evenly as the first.
 *
 * @param a a multiple of 16, so that a row repeats every 64 columns, which compresses well
 * @param b odd, so that each layer holds every threshold equally often
 */
record ThresholdLattice(int a, int b, int c) {
    static final int LEVELS = 1024;
    static final int PERIOD = 64;

    /** With the steps that leave the least low-frequency texture at a pitch. */
    static ThresholdLattice forPitch(double pitchX, double pitchY, double pitchZ) {
        return new LatticeSearch(pitchX, pitchY, pitchZ).best();
    }

    int at(int column, int row, int layer) {
        return a * column + b * row + c * layer & LEVELS - 1;
    }
}
