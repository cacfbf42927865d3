package org.ombre.machines.raster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.design.Mixes;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;

class OrderedDitherTest {
    private static final double[] POLYJET = {25.4 / 600, 25.4 / 300, 0.027};
    private static final double SIGMA = 0.1;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"1:99", "10:90", "25:75", "1:2", "50:50", "62:38", "97:3", "20:30:50", "5:15:30:10:40"})
    void aUniformMixIsExactAndQuiet(String text) throws IOException {
        int count = text.split(":").length;
        Path part = Meshes.writeStl(Meshes.box(0, 0, 0, 5, 5, 1.8), scratch.resolve("block.stl"));
        Path design = Cli.newDesign(
                scratch, part, String.join(",", "ABCDE".substring(0, count).split("")), "--mix", text);
        Stack stack = Stack.build(design, POLYJET[0], POLYJET[1], POLYJET[2]);
        int[][][] voxels = new int[stack.grid().layers()][][];
        for (int layer = 0; layer < voxels.length; layer++) {
            voxels[layer] = stack.materials(layer);
        }
        long[] counts = stack.counts();
        double[] amounts = Mixes.parse(text, count);
        for (int material = 0; material < count; material++) {
            double share = amounts[material] / Arrays.stream(amounts).sum();
            assertEquals(
                    share, (double) counts[material] / Arrays.stream(counts).sum(), 0.003);
            double ratio = noiseOverRandom(voxels, material, share);
            assertTrue(ratio < 0.25, "material " + material + " has " + ratio + " of the noise of random choice");
        }
    }

    @ParameterizedTest
    @CsvSource({"0.15, 0.15, 0.1", "0.0635, 0.0635, 0.05", "0.03, 0.202, 0.17", "0.1, 0.1, 0.1", "0.2, 0.05, 0.3"})
    void atAnyPitchSmallBlocksHoldTheMix(double pitchX, double pitchY, double layer) {
        Path design = Cli.newDesign(
                scratch, Meshes.writeStl(Meshes.cube(8), scratch.resolve("cube.stl")), "A,B", "--mix", "35:65");
        // Random choice would be off by 0.017 on average in verify's blocks of 512 voxels.
        Cli.succeed("verify", design, Stack.build(design, pitchX, pitchY, layer).folder(), "--tolerance", "mean=0.008");
    }

    /** Independent choices have a variance of p(1 - p) times the sum of the kernel's squares. */
    private static double noiseOverRandom(int[][][] voxels, int material, double share) {
        double[] x = kernel(POLYJET[0]);
        double[] y = kernel(POLYJET[1]);
        double[] z = kernel(POLYJET[2]);
        Random random = new Random(1);
        int trials = 400;
        double squares = 0;
        for (int trial = 0; trial < trials; trial++) {
            int layer = random.nextInt(voxels.length - z.length - 1);
            int row = random.nextInt(voxels[0].length - y.length - 1);
            int column = random.nextInt(voxels[0][0].length - x.length - 1);
            double blurred = 0;
            for (int k = 0; k < z.length; k++) {
                for (int j = 0; j < y.length; j++) {
                    for (int i = 0; i < x.length; i++) {
                        blurred += voxels[layer + k][row + j][column + i] == material ? x[i] * y[j] * z[k] : 0;
                    }
                }
            }
            squares += (blurred - share) * (blurred - share);
        }
        return Math.sqrt(squares / trials / (share * (1 - share) * energy(x) * energy(y) * energy(z)));
    }

    private static double[] kernel(double pitch) {
        int radius = (int) Math.ceil(4 * SIGMA / pitch);
        double[] weights = IntStream.rangeClosed(-radius, radius)
                .mapToDouble(i -> Math.exp(-Math.pow(i * pitch / SIGMA, 2) / 2))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    private static double energy(double[] kernel) {
        return Arrays.stream(kernel).map(weight -> weight * weight).sum();
    }
}
