package org.ombre.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.UniformField;
import org.ombre.core.raster.Coverage;
import org.ombre.core.raster.Ditherer;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.Raster;
import org.ombre.core.raster.Runs;

/** What {@link Ditherer} promises. */
final class DithererChecks {
    /** A matrix of 16 levels is off by up to half a level at each end of a material's band. */
    private static final double MIX_ERROR = 1 / 16.0;

    private final Contribution<Ditherer> ditherer;
    private final Settings settings;
    private final Checks checks;

    DithererChecks(Contribution<Ditherer> ditherer, Settings settings, Checks checks) {
        this.ditherer = ditherer;
        this.settings = settings;
        this.checks = checks;
    }

    void run() {
        checks.that("Exactly the voxels inside get a material", () -> checkCoverage(raster(Sample.ramp())));
        checks.that("A layer depends neither on the run nor on the layers before it", () -> {
            Raster.Cursor rising = raster(Sample.ramp()).cursor();
            IntStream.range(0, 5).forEach(rising::layer);
            Checks.require(
                    Arrays.equals(
                            rising.layer(5).voxels(),
                            raster(Sample.ramp()).cursor().layer(5).voxels()),
                    "layer 5 differs when it is dithered alone");
        });
        checks.that("A material that is absent gets no drop", () -> {
            Checks.require(
                    shares(0, 1, 0)[1] == 1 && shares(0.4, 0, 0.6)[1] == 0 && shares(1)[0] == 1,
                    "a stray drop was placed");
        });
        checks.that("Drops come in the shares that are asked for", () -> {
            for (double[] mix :
                    new double[][] {{0.25, 0.75}, {0.9, 0.1}, {0.2, 0.3, 0.5}, {0.1, 0.2, 0.3, 0.15, 0.25}}) {
                double[] found = shares(mix);
                Checks.require(
                        IntStream.range(0, mix.length).allMatch(i -> Math.abs(found[i] - mix[i]) < MIX_ERROR),
                        Arrays.toString(mix) + " gives " + Arrays.toString(found));
            }
        });
    }

    private static void checkCoverage(Raster raster) {
        Grid grid = raster.grid();
        Coverage coverage = new Coverage(List.of(raster.design().parts().get(0).shape()), grid);
        Drops drops = raster.cursor().layer(3);
        long inside = 0;
        for (int row = 0; row < grid.rows(); row++) {
            Runs runs = coverage.runs(row, 3);
            for (int run = 0; run < runs.count(); run++) {
                for (int column = runs.from(run); column < runs.to(run); column++, inside++) {
                    Checks.require(
                            drops.material(column, row) == 0 || drops.material(column, row) == 1,
                            "a voxel inside has no material of the design");
                }
            }
        }
        byte[] voxels = drops.voxels();
        Checks.require(
                IntStream.range(0, voxels.length)
                                .filter(at -> voxels[at] != Drops.OUTSIDE)
                                .count()
                        == inside,
                "a voxel outside, or the padding, is set");
    }

    private double[] shares(double... mix) {
        Raster.Cursor cursor = raster(new UniformField(mix)).cursor();
        long[] counts = new long[mix.length];
        for (int layer = 0; layer < 16; layer++) {
            long[] more = cursor.layer(layer).counts(mix.length);
            Arrays.setAll(counts, material -> counts[material] + more[material]);
        }
        return Arrays.stream(counts)
                .mapToDouble(count -> (double) count / Arrays.stream(counts).sum())
                .toArray();
    }

    private Raster raster(Field field) {
        GradedDesign design = Sample.wedge(
                "wedge",
                IntStream.range(0, field.materialCount()).mapToObj(i -> "M" + i).toList(),
                field);
        Grid grid = Grid.covering(design.bounds(), 0.07, 0.13, 0.05);
        return new Raster(
                design,
                grid,
                ditherer.apply(instance -> instance.prepare(grid, field.materialCount(), settings, Work.silent())));
    }
}
