package org.ombre.render.dithering;

import java.util.stream.IntStream;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;

/**
 * The texture of a block: how far each material strays from its own mean, by frequency in cycles a millimetre. Powers are
 * averaged over the materials of the mix. A Hann window hides the block's faces, so a matrix need not divide it.
 */
final class Spectrum {
    static final int BANDS = 48;

    private final Block block;
    private final double[][] windows = new double[3][];
    private final double[][] squaredFrequencies = new double[3][];
    private final double[] means;
    private final double[] bandPowers = new double[BANDS];
    private final double spread;
    private final double lowest;
    private final double highest;
    private double lowPower;

    Spectrum(Block block, double[] mix) {
        this.block = block;
        Grid grid = block.grid();
        spread = Math.cbrt(grid.voxelVolume());
        for (int axis = 0; axis < 3; axis++) {
            int side = block.size(axis);
            double length = side * grid.pitch(axis);
            windows[axis] = IntStream.range(0, side)
                    .mapToDouble(at -> 1 - StrictMath.cos(2 * Math.PI * (at + 0.5) / side))
                    .toArray();
            squaredFrequencies[axis] = IntStream.range(0, side)
                    .mapToDouble(at -> Math.pow(Fourier.cycles(at, side) / length, 2))
                    .toArray();
        }
        lowest = 1 / (16 * Math.max(grid.pitchX(), Math.max(grid.pitchY(), grid.pitchZ())));
        highest = 1 / Math.min(grid.pitchX(), Math.min(grid.pitchY(), grid.pitchZ()));
        means = new double[mix.length];
        int[] present = IntStream.range(0, mix.length)
                .filter(material -> mix[material] > 0)
                .toArray();
        // Two materials share a transform: over a frequency and its opposite, their powers simply add.
        for (int index = 0; index < present.length; index += 2) {
            double[] real = deviations(present[index]);
            add(
                    real,
                    index + 1 < present.length ? deviations(present[index + 1]) : new double[real.length],
                    present.length);
        }
    }

    /** Each material's share of the drops. */
    double[] means() {
        return means.clone();
    }

    /** The RMS error of a fraction once the drops have spread by one mean pitch. */
    double lowFrequencyError() {
        return Math.sqrt(lowPower);
    }

    /** The RMS error in one of the bands, which divide the frequencies evenly on a logarithmic scale. */
    double amplitude(int band) {
        return Math.sqrt(bandPowers[band]);
    }

    /** The frequency at a share of the way along that scale. */
    double frequency(double share) {
        return lowest * Math.pow(highest / lowest, share);
    }

    double share(double frequency) {
        return Math.log(frequency / lowest) / Math.log(highest / lowest);
    }

    /** What spreading leaves of a wave's amplitude: the response of diffusion over that length. */
    double response(double frequency) {
        double phase = 2 * Math.PI * spread * frequency;
        return 1 / (1 + phase * phase);
    }

    private double[] deviations(int material) {
        int columns = block.size(0);
        int rows = block.size(1);
        double[] values = new double[columns * rows * block.size(2)];
        for (int round = 0; round < 2; round++) {
            double sum = 0;
            for (int line = 0; line < values.length / columns; line++) {
                double across = windows[1][line % rows] * windows[2][line / rows];
                Drops drops = block.layers().get(line / rows);
                for (int column = 0; column < columns; column++) {
                    double value = across
                            * windows[0][column]
                            * ((drops.material(column, line % rows) == material ? 1 : 0) - means[material]);
                    values[line * columns + column] = value;
                    sum += value;
                }
            }
            // The first round finds the mean, and the second takes it away.
            means[material] += sum / values.length;
        }
        return values;
    }

    private void add(double[] real, double[] imaginary, int materials) {
        int columns = block.size(0);
        int rows = block.size(1);
        for (int axis = 0, stride = 1; axis < 3; stride *= block.size(axis++)) {
            Fourier.transform(real, imaginary, block.size(axis), stride);
        }
        // The window's mean square is 3/2 along each axis.
        double scale = 1 / (1.5 * 1.5 * 1.5 * real.length * real.length * materials);
        for (int at = 1; at < real.length; at++) {
            double power = scale * (real[at] * real[at] + imaginary[at] * imaginary[at]);
            if (power > 1e-20) {
                double frequency = Math.sqrt(squaredFrequencies[0][at % columns]
                        + squaredFrequencies[1][at / columns % rows]
                        + squaredFrequencies[2][at / columns / rows]);
                lowPower += power * response(frequency) * response(frequency);
                bandPowers[Math.max(0, Math.min(BANDS - 1, (int) (share(frequency) * BANDS)))] += power;
            }
        }
    }
}
