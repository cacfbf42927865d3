package org.ombre.ditherers.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The 3D threshold array {@code (a·column + b·row + c·layer) mod 1024}, with the steps that leave the least
 * low-frequency texture at a given pitch.
 *
 * <p>Any band of thresholds in such an array is a shifted copy of the band of equal width that starts at 0, so the third
 * material of a mix is spread as evenly as the first. The spectrum of a band has only the harmonics h·(a, b, c), with
 * power falling as 1/h². The steps are chosen to keep those away from low frequencies, measured in millimetres: first
 * within a layer, then through the volume. {@code b} is odd, so each layer holds every threshold equally often.
 *
 * @param a a multiple of 16, so that a row repeats every 64 columns, which compresses well
 */
record ThresholdLattice(int a, int b, int c) {
    static final int LEVELS = 1024;
    static final int PERIOD = 64;

    private static final int HARMONICS = 96;
    private static final int FINALISTS = 12;
    /** The widths of the blurs under which texture is judged, in mean pitches. */
    private static final double[] BLURS = {1.2, 2.2, 4};
    /** Texture under a wide blur is fainter but easier to see, so it counts for more. */
    private static final double[] WEIGHTS = {1, 30, 300};
    /** A layer is also seen alone, as the face of a part. */
    private static final double LAYER_WEIGHT = 0.3;

    private record Scored(ThresholdLattice lattice, double texture) {}

    static ThresholdLattice forPitch(double pitchX, double pitchY, double pitchZ) {
        double mean = StrictMath.cbrt(pitchX * pitchY * pitchZ);
        double[][] alongX = responses(mean / pitchX);
        double[][] alongY = responses(mean / pitchY);
        double[][] alongZ = responses(mean / pitchZ);
        double[][] flat = responses(0);
        List<Scored> planar = new ArrayList<>();
        for (int a = LEVELS / PERIOD; a < LEVELS / 2; a += 2 * LEVELS / PERIOD) {
            double[] power = harmonicPower(alongX, a, flat, 0);
            for (int b = 1; b < LEVELS / 2; b += 2) {
                planar.add(new Scored(new ThresholdLattice(a, b, 0), texture(power, alongY, b)));
            }
        }
        planar.sort(Comparator.comparingDouble(Scored::texture));
        Scored best = new Scored(planar.get(0).lattice, Double.POSITIVE_INFINITY);
        for (Scored finalist : planar.subList(0, FINALISTS)) {
            ThresholdLattice plane = finalist.lattice;
            double[] power = harmonicPower(alongX, plane.a, alongY, plane.b);
            for (int c = 1; c < LEVELS / 2; c += 2) {
                double texture = texture(power, alongZ, c) + LAYER_WEIGHT * finalist.texture;
                if (texture < best.texture) {
                    best = new Scored(new ThresholdLattice(plane.a, plane.b, c), texture);
                }
            }
        }
        return best.lattice;
    }

    int at(int column, int row, int layer) {
        return a * column + b * row + c * layer & LEVELS - 1;
    }

    /** For each blur and frequency, the share of power that survives along an axis with so many voxels a mean pitch. */
    private static double[][] responses(double voxels) {
        double[][] responses = new double[BLURS.length][LEVELS];
        for (int blur = 0; blur < BLURS.length; blur++) {
            for (int step = 0; step < LEVELS; step++) {
                double phase = 2 * Math.PI * BLURS[blur] * voxels * Math.min(step, LEVELS - step) / LEVELS;
                responses[blur][step] = phase > 6 ? 0 : StrictMath.exp(-phase * phase);
            }
        }
        return responses;
    }

    /** For each blur and harmonic, the weighted power that survives along two axes. */
    private static double[] harmonicPower(double[][] first, int firstStep, double[][] second, int secondStep) {
        double[] power = new double[BLURS.length * HARMONICS];
        for (int at = 0; at < power.length; at++) {
            int blur = at / HARMONICS;
            int h = at % HARMONICS + 1;
            power[at] = WEIGHTS[blur]
                    * first[blur][h * firstStep % LEVELS]
                    * second[blur][h * secondStep % LEVELS]
                    / (h * h);
        }
        return power;
    }

    private static double texture(double[] power, double[][] along, int step) {
        double sum = 0;
        for (int blur = 0; blur < BLURS.length; blur++) {
            double[] response = along[blur];
            for (int h = 1; h <= HARMONICS; h++) {
                sum += power[blur * HARMONICS + h - 1] * response[h * step & LEVELS - 1];
            }
        }
        return sum;
    }
}
