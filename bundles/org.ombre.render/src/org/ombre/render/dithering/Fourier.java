package org.ombre.render.dithering;

/** The discrete Fourier transform of a block whose sides are powers of two, in place, by radix-2 butterflies. */
final class Fourier {
    private Fourier() {}

    /** Transforms along the axis whose neighbours are {@code stride} apart. Its frequencies come out in {@link #cycles} order. */
    static void transform(double[] real, double[] imaginary, int side, int stride) {
        for (int half = side / 2; half >= 1; half /= 2) {
            for (int step = 0; step < half; step++) {
                double cosine = StrictMath.cos(Math.PI * step / half);
                double sine = -StrictMath.sin(Math.PI * step / half);
                for (int start = step * stride; start < real.length; start += 2 * half * stride) {
                    for (int low = start, high = start + half * stride; low < start + stride; low++, high++) {
                        double realGap = real[low] - real[high];
                        double imaginaryGap = imaginary[low] - imaginary[high];
                        real[low] += real[high];
                        imaginary[low] += imaginary[high];
                        real[high] = realGap * cosine - imaginaryGap * sine;
                        imaginary[high] = realGap * sine + imaginaryGap * cosine;
                    }
                }
            }
        }
    }

    /** How many cycles along a side the result at an index has, without their sign. */
    static int cycles(int index, int side) {
        int reversed = Integer.reverse(index) >>> Integer.numberOfLeadingZeros(side - 1);
        return Math.min(reversed, side - reversed);
    }
}
