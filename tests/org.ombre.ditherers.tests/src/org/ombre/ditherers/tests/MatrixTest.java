package org.ombre.ditherers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.InputException;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;

class MatrixTest {
    /** The dither PEL of the papers: three PELs of 10 µm. */
    private static Grid slim(int columns, int rows, int layers) {
        return new Grid(0, 0, 0, 0.03, 0.202, 0.17, columns, rows, layers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"matrix cell=2x2", "bayer size=2"})
    void twoByTwoFillsAsInWusFigure5AndPrints20PercentAs25(String choice) {
        Dithering dithering = Dithering.of(choice, Dithering.cubic(2, 2, 1), 2);
        // Upper left, lower right, upper right, lower left.
        assertArrayEquals(new int[] {0, 2, 3, 1}, dithering.ranks());
        assertArrayEquals(new long[] {1, 3}, dithering.uniform(0, 0.2, 0.8).counts(2));
    }

    @Test
    void bayerIsTheClassicMatrix() {
        assertArrayEquals(
                new int[] {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5},
                Dithering.of("bayer size=4", Dithering.cubic(4, 4, 1), 2).ranks());
    }

    @ParameterizedTest
    @CsvSource({
        "matrix,8,4,1",
        "volume-matrix,4,2,2",
        "matrix cell=5x3,5,3,1",
        "matrix cell=3x4x5,3,4,5",
        "matrix cell=1x1,1,1,1"
    })
    void eachLevelAddsOneDotAndARowHasNoMorePatternsThanColumns(String choice, int columns, int rows, int layers) {
        Dithering dithering = Dithering.of(choice, slim(columns, rows, layers), 2);
        int entries = columns * rows * layers;
        assertArrayEquals(
                IntStream.range(0, entries).toArray(),
                Arrays.stream(dithering.ranks()).sorted().toArray());
        for (int line = 0; line < rows * layers; line++) {
            Set<Integer> patterns = new HashSet<>();
            int before = 0;
            for (int percent = 0; percent <= 100; percent++) {
                Drops drops = dithering.uniform(line / rows, percent / 100.0, 1 - percent / 100.0);
                int pattern = 0;
                for (int column = 0; column < columns; column++) {
                    pattern |= 1 - drops.material(column, line % rows) << column;
                }
                assertEquals(before, pattern & before, "a dot moved");
                before = pattern;
                patterns.add(pattern);
            }
            patterns.remove(0);
            assertEquals(columns, patterns.size());
        }
    }

    @Test
    void smallMatrixIsTheBestOfAllOrders() {
        Grid grid = new Grid(0, 0, 0, 0.06, 0.202, 0.17, 2, 2, 2);
        double[] bySet = new double[256];
        Arrays.setAll(bySet, set -> texture(grid, entry -> (set >> entry & 1) == 1));
        double found = total(grid, Dithering.of("matrix cell=2x2x2", grid, 2).ranks());
        assertEquals(bestOrder(bySet, 0), found, 1e-9 * found);
    }

    @Test
    void searchMatchesBayerOnSquarePelsAndBeatsItOnSlimOnes() {
        for (Grid grid : List.of(Dithering.cubic(8, 8, 1), slim(8, 8, 1))) {
            double ratio = total(grid, Dithering.of("matrix cell=8x8", grid, 2).ranks())
                    / total(grid, Dithering.of("bayer", grid, 2).ranks());
            assertTrue(ratio < (grid.pitchX() == 1 ? 1 + 1e-9 : 0.75), "ratio " + ratio);
        }
    }

    @Test
    void volumeMatrixHasLessTextureThanStackedMatricesAtAQuarter() {
        // Figure 8 of Cho and others: 4 x 4 and 4 x 4 x 4, with runs of two PELs.
        Grid grid = new Grid(0, 0, 0, 0.06, 0.202, 0.17, 4, 4, 4);
        double[] textures = Stream.of("bayer size=4", "matrix cell=4x4", "volume-matrix cell=4x4x4")
                .mapToDouble(choice -> {
                    int[] ranks = Dithering.of(choice, grid, 2).ranks();
                    return texture(grid, entry -> ranks[entry] < 16);
                })
                .toArray();
        assertTrue(textures[2] < 0.9 * textures[1] && textures[1] < 0.75 * textures[0], Arrays.toString(textures));
    }

    @Test
    void twoMaterialsKeepTheirDotsWhileTheyShareACellWithVoid() {
        Dithering dithering = Dithering.of("matrix", slim(8, 4, 1), 3);
        Drops sparse = dithering.uniform(0, 0.125, 0.25, 0.625);
        Drops dense = dithering.uniform(0, 0.5, 0.375, 0.125);
        assertArrayEquals(new long[] {4, 8, 20}, sparse.counts(3));
        assertArrayEquals(new long[] {16, 12, 4}, dense.counts(3));
        for (int at = 0; at < 32; at++) {
            int material = sparse.material(at % 8, at / 8);
            assertTrue(material == 2 || material == dense.material(at % 8, at / 8));
        }
    }

    @Test
    void runsStayWholeOnAGradient() {
        Drops drops = Dithering.of("matrix run=3", Dithering.cubic(99, 8, 1), 2).layer(0, (row, layer, out) -> {
            int span = out.add(0, 99);
            out.set(span, 0, 0, 1.0 / 98);
            out.set(span, 1, 1, -1.0 / 98);
        });
        for (int at = 0; at < 99 * 8; at++) {
            assertEquals(drops.material(at % 99 / 3 * 3, at / 99), drops.material(at % 99, at / 99));
        }
        assertEquals(99 * 4, drops.counts(2)[0], 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "0x4", "200x200", "99999x99999x99999", "2x2x2x2", "ax4"})
    void badCellIsRefused(String cell) {
        InputException error =
                assertThrows(InputException.class, () -> Dithering.of("matrix cell=" + cell, slim(1, 1, 1), 2));
        assertTrue(error.getMessage().contains("'cell'") && error.getMessage().contains(cell), error.getMessage());
    }

    private static double bestOrder(double[] bySet, int set) {
        return bySet[set]
                + IntStream.range(0, 8)
                        .filter(entry -> (set >> entry & 1) == 0)
                        .mapToDouble(entry -> bestOrder(bySet, set | 1 << entry))
                        .min()
                        .orElse(0);
    }

    private static double total(Grid cell, int[] ranks) {
        return IntStream.range(1, ranks.length)
                .mapToDouble(level -> texture(cell, entry -> ranks[entry] < level))
                .sum();
    }

    /** The criterion by its definition: each wave's power times the fourth power of its length. */
    private static double texture(Grid cell, IntPredicate hasDot) {
        int[] sides = {cell.columns(), cell.rows(), cell.layers()};
        int[] strides = {1, sides[0], sides[0] * sides[1]};
        int count = strides[2] * sides[2];
        double sum = 0;
        for (int wave = 1; wave < count; wave++) {
            double[] cycles = new double[3];
            double squared = 0;
            for (int axis = 0; axis < 3; axis++) {
                cycles[axis] = Math.IEEEremainder((double) (wave / strides[axis] % sides[axis]) / sides[axis], 1);
                squared += Math.pow(cycles[axis] / cell.pitch(axis), 2);
            }
            double real = 0;
            double imaginary = 0;
            for (int entry : IntStream.range(0, count).filter(hasDot).toArray()) {
                double phase = cycles[0] * (entry % sides[0])
                        + cycles[1] * (entry / sides[0] % sides[1])
                        + cycles[2] * (entry / strides[2]);
                real += Math.cos(2 * Math.PI * phase);
                imaginary += Math.sin(2 * Math.PI * phase);
            }
            sum += (real * real + imaginary * imaginary) / (squared * squared);
        }
        return sum;
    }
}
