package org.ombre.machines.raster.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import org.ombre.core.Parallel;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.job.Build;
import org.ombre.core.raster.Drops;
import org.ombre.core.raster.LayerDitherer;
import org.ombre.core.raster.Raster;
import org.ombre.core.raster.RasterMachine;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.ReadBack;

/** Writes one picture of 1, 2 or 4 bits for each material and layer, in a folder for each material. Void gets none. */
public final class Bitplanes implements RasterMachine {
    /** Within the limit on saturation; for a greyscale head, the same mix in full drops. */
    @Override
    public Raster raster(GradedDesign design, Settings settings, Work work) {
        Greyscale scale = BitplaneSettings.of(settings).scale();
        Greyscale binary = new Greyscale(1, 1, scale.saturation());
        if (binary.isPlain()) {
            return RasterMachine.super.raster(design, settings, work);
        }
        Grid grid = grid(design, settings);
        LayerDitherer ditherer = LevelLayer.prepare(design, grid, scale, settings, work);
        ThreadLocal<LevelLayer> layers = ThreadLocal.withInitial(() -> new LevelLayer(design, grid, binary, ditherer));
        return new Raster(design, grid, (layer, drops) -> {
            layers.get().dither(layer.layer());
            layers.get().paint(drops, voidIndex(design));
        });
    }

    @Override
    public double fractionStep(Settings settings) {
        return RasterMachine.super.fractionStep(settings)
                / BitplaneSettings.of(settings).scale().top();
    }

    @Override
    public Rules rules(Settings settings) {
        return RasterMachine.super
                .rules(settings)
                .with(Rule.SATURATION, BitplaneSettings.of(settings).scale().saturation());
    }

    @Override
    public void read(ReadBack job) throws IOException {
        Settings settings = job.settings();
        List<BaseMaterial> materials = job.materials();
        BitplaneSettings machine = BitplaneSettings.of(settings);
        PlaneFiles files = PlaneFiles.in(job, machine);
        int top = machine.scale().top();
        job.drops(job.grid(), resolution(settings), tolerance(settings), () -> {
            PlaneReader reader = new PlaneReader(job.grid(), machine);
            return (layer, sink) -> {
                for (int material = 0; material < materials.size(); material++) {
                    if (!materials.get(material).isVoid()) {
                        sink.add(material, reader.read(job.file(files.name(material, layer))), top);
                    }
                }
            };
        });
    }

    @Override
    public void build(Build build) throws IOException {
        Grid grid = grid(build.design(), build.settings());
        BitplaneSettings machine = BitplaneSettings.of(build.settings());
        Supplier<Parallel.Task> workers =
                machine.scale().isPlain() ? binary(build, machine) : greyscale(build, grid, machine);
        build.begin(grid);
        build.eachLayer(workers);
    }

    private Supplier<Parallel.Task> binary(Build build, BitplaneSettings machine) {
        Raster raster = raster(build.design(), build.settings(), build.work());
        PlaneFiles files = PlaneFiles.of(build.design().materials(), machine, raster.grid());
        return () -> {
            Raster.Cursor cursor = raster.cursor();
            Plane plane = new Plane(raster.grid(), machine);
            return layer -> {
                Drops drops = machine.orientation().mirror(cursor.layer(layer));
                for (int material : LevelLayer.printed(build.design())) {
                    plane.fill(drops, material);
                    write(build, files.name(material, layer), plane, machine);
                }
                build.setVoxelCounts(
                        layer, drops.counts(build.design().materials().size()));
            };
        };
    }

    private static Supplier<Parallel.Task> greyscale(Build build, Grid grid, BitplaneSettings machine) {
        GradedDesign design = build.design();
        Greyscale scale = machine.scale();
        LayerDitherer ditherer = LevelLayer.prepare(design, grid, scale, build.settings(), build.work());
        PlaneFiles files = PlaneFiles.of(design.materials(), machine, grid);
        int voidIndex = voidIndex(design);
        return () -> {
            LevelLayer levels = new LevelLayer(design, grid, scale, ditherer);
            Plane plane = new Plane(grid, machine);
            return layer -> {
                long unfilled = levels.dither(layer) * scale.top();
                double[] volumes = new double[design.materials().size()];
                for (int material : LevelLayer.printed(design)) {
                    long sum = plane.fill(levels, material);
                    write(build, files.name(material, layer), plane, machine);
                    volumes[material] = sum * grid.voxelVolume() / scale.top();
                    unfilled -= sum;
                }
                if (voidIndex >= 0) {
                    volumes[voidIndex] = unfilled * grid.voxelVolume() / scale.top();
                }
                build.setVolumes(layer, volumes);
            };
        };
    }

    /** Or -1. */
    private static int voidIndex(GradedDesign design) {
        return design.materials().stream().map(BaseMaterial::isVoid).toList().indexOf(true);
    }

    private static void write(Build build, String name, Plane plane, BitplaneSettings machine) throws IOException {
        try (OutputStream out = build.create(name)) {
            out.write(machine.isTiff() ? TiffFormat.encode(plane, machine.isPacked()) : BmpFormat.encode(plane));
        }
    }
}
