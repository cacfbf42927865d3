package org.ombre.ditherers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the steps of a {@link ThresholdLattice}. The spectrum of a share p has only the harmonics h·(a, b, c), with
 * the power (sin(πhp) / πh)², so the noise that is left after a Gaussian blur has a closed form. Two rough rounds pick
 * finalists, within a layer and then through the volume. The winner is the one whose worst share is quietest.
 */
final class LatticeSearch {
    private static final int LEVELS = ThresholdLattice.LEVELS;
    /** In mean pitches; 0.1 mm on a PolyJet. */
    private static final double BLUR = 2.2;

    private static final int ROUGH_HARMONICS = 192;
    private static final int HARMONICS = 384;
    private static final int PLANAR_FINALISTS = 48;
    private static final int FINALISTS = 200;
    private static final int SHARES = 32;
    /** Sparser drops lie further apart than the blur reaches: in the volume, and within one layer. */
    private static final double LEAST_SHARE = 0.01;

    private static final double LEAST_PLANAR_SHARE = 0.2;
    /** A layer is also seen alone, as the face of a part. */
    private static final double PLANAR_WEIGHT = 0.8;
    /** So are upright sections. Without them the quietest volume may be a stack of sheets. */
    private static final double UPRIGHT_WEIGHT = 0.3;

    /** For each axis and frequency, the share of power that survives the blur, over what survives of white noise. */
    private final double[][] responses = new double[3][LEVELS];

    private final double[] shares = new double[SHARES];
    private final double[][] spectra = new double[SHARES][HARMONICS + 1];

    private record Scored(ThresholdLattice lattice, double noise) {}

    LatticeSearch(double... pitch) {
        double blur = BLUR * StrictMath.cbrt(pitch[0] * pitch[1] * pitch[2]);
        for (int axis = 0; axis < 3; axis++) {
            for (int step = 0; step < LEVELS; step++) {
                double phase = 2 * Math.PI * blur / pitch[axis] * Math.min(step, LEVELS - step) / LEVELS;
                responses[axis][step] = phase > 12 ? 0 : StrictMath.exp(-phase * phase);
            }
            double white = Arrays.stream(responses[axis]).average().orElseThrow();
            responses[axis] = Arrays.stream(responses[axis])
                    .map(response -> response / white)
                    .toArray();
        }
        for (int level = 0; level < SHARES; level++) {
            double share = LEAST_SHARE * StrictMath.pow(0.5 / LEAST_SHARE, level / (SHARES - 1.0));
            shares[level] = share;
            for (int h = 1; h <= HARMONICS; h++) {
                double amplitude = StrictMath.sin(Math.PI * h * share) / (Math.PI * h);
                spectra[level][h] = 2 * amplitude * amplitude / (share * (1 - share));
            }
        }
    }

    ThresholdLattice best() {
        List<Scored> planes = new ArrayList<>();
        double[] weights = new double[ROUGH_HARMONICS + 1];
        for (int a = LEVELS / ThresholdLattice.PERIOD; a < LEVELS / 2; a += 2 * LEVELS / ThresholdLattice.PERIOD) {
            for (int h = 1; h <= ROUGH_HARMONICS; h++) {
                weights[h] = response(0, a, h) / h / h;
            }
            for (int b = 1; b < LEVELS / 2; b += 2) {
                keep(planes, PLANAR_FINALISTS, new ThresholdLattice(a, b, 0), rough(weights, 1, b));
            }
        }
        List<Scored> finalists = new ArrayList<>();
        for (Scored plane : planes) {
            // At its worst share, a harmonic's power over that of random choice falls only as 1/h.
            for (int h = 1; h <= ROUGH_HARMONICS; h++) {
                double x = response(0, plane.lattice.a(), h);
                double y = response(1, plane.lattice.b(), h);
                weights[h] = (x * y + (x + y) / h) / h;
            }
            for (int c = 1; c < LEVELS / 2; c += 2) {
                keep(
                        finalists,
                        FINALISTS,
                        new ThresholdLattice(plane.lattice.a(), plane.lattice.b(), c),
                        rough(weights, 2, c));
            }
        }
        return finalists.stream()
                .map(each -> new Scored(each.lattice, worstNoise(each.lattice)))
                .min(Comparator.comparingDouble(Scored::noise))
                .orElseThrow()
                .lattice;
    }

    private double rough(double[] weights, int axis, int step) {
        double sum = 0;
        for (int h = 1; h < weights.length; h++) {
            sum += weights[h] * response(axis, step, h);
        }
        return sum;
    }

    /** The variance after the blur over that of random choice. */
    private double worstNoise(ThresholdLattice lattice) {
        double[][] sections = new double[3][HARMONICS + 1];
        double[] spatial = new double[HARMONICS + 1];
        for (int h = 1; h <= HARMONICS; h++) {
            double x = response(0, lattice.a(), h);
            double y = response(1, lattice.b(), h);
            double z = response(2, lattice.c(), h);
            sections[0][h] = PLANAR_WEIGHT * x * y;
            sections[1][h] = UPRIGHT_WEIGHT * x * z;
            sections[2][h] = UPRIGHT_WEIGHT * y * z;
            spatial[h] = x * y * z;
        }
        double worst = 0;
        for (int level = 0; level < SHARES; level++) {
            worst = Math.max(worst, dot(spectra[level], spatial));
            for (int section = 0; section < sections.length && shares[level] > LEAST_PLANAR_SHARE; section++) {
                worst = Math.max(worst, dot(spectra[level], sections[section]));
            }
        }
        return worst;
    }

    private double response(int axis, int step, int harmonic) {
        return responses[axis][step * harmonic & LEVELS - 1];
    }

    /** Keeps a list to its quietest members, in order. */
    private static void keep(List<Scored> best, int size, ThresholdLattice lattice, double noise) {
        int at = best.size();
        while (at > 0 && best.get(at - 1).noise > noise) {
            at--;
        }
        if (at < size) {
            best.add(at, new Scored(lattice, noise));
            best.subList(Math.min(size, best.size()), best.size()).clear();
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
