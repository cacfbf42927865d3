package org.ombre.machines.alpha.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ombre.core.field.Grid;
import org.ombre.core.raster.Drops;
import org.ombre.machines.alpha.internal.Header;
import org.ombre.machines.alpha.internal.Simulator;

/** A layer's file as the simulator prints it: the drops, and the deflection of each PEL. */
record Printed(Header header, Drops drops, int[][] deflections) {
    static Printed of(byte[] file) {
        Simulator simulator = new Simulator(file);
        Grid grid = simulator.header().grid();
        Drops drops = new Drops(grid.columns(), grid.rows());
        int[][] deflections = new int[grid.rows()][grid.columns()];
        simulator.run(
                (material, row, from, to, deflection) -> {
                    for (int column = from; column < to; column++) {
                        assertEquals(-1, drops.material(column, row), "two drops collide");
                        drops.set(column, row, material);
                        deflections[row][column] = deflection;
                    }
                },
                false);
        return new Printed(simulator.header(), drops, deflections);
    }

    static Printed of(Path job, int layer) throws IOException {
        return of(bytes(job, layer));
    }

    static byte[] bytes(Path job, int layer) throws IOException {
        return Files.readAllBytes(job.resolve(String.format(Locale.ROOT, "layer_%05d.alpha", layer)));
    }

    /** Whether no PEL of the dither PEL that starts here is printed. */
    boolean isDry(int column, int row) {
        return IntStream.range(column, column + header.run()).allMatch(at -> drops.material(at, row) < 0);
    }

    /** The lengths of a row's runs of one material, or of its gaps for -1, from the first drop to the last. */
    List<Integer> runs(int row, int material) {
        List<Integer> lengths = new ArrayList<>();
        for (int from = 0, to = 1; to <= drops.columns(); to++) {
            if (to == drops.columns() || drops.material(to, row) != drops.material(from, row)) {
                if (drops.material(from, row) == material && (material >= 0 || from > 0 && to < drops.columns())) {
                    lengths.add(to - from);
                }
                from = to;
            }
        }
        return lengths;
    }
}
