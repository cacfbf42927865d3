package org.ombre.machines.raster.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.job.Build;
import org.ombre.core.raster.Raster;
import org.ombre.core.raster.RasterMachine;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.ReadBack;

/** Writes the PNG stack that GrabCAD's Voxel Print Utility takes, and a table of its colours for the operator. */
public final class PolyJet implements RasterMachine {
    static final int MIN_SLICES = 30;

    @Override
    public Grid grid(GradedDesign design, Settings settings) {
        Grid grid = RasterMachine.super.grid(design, settings);
        return PolyJetSettings.of(settings).isPadded() ? grid.withLayers(Math.max(MIN_SLICES, grid.layers())) : grid;
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        return PolyJetLimits.check(design, PolyJetSettings.of(settings), grid(design, settings));
    }

    @Override
    public Rules rules(Settings settings) {
        return PolyJetLimits.addTo(RasterMachine.super.rules(settings), PolyJetSettings.of(settings));
    }

    @Override
    public void read(ReadBack job) throws IOException {
        Grid grid = job.grid();
        PolyJetSettings machine = PolyJetSettings.of(job.settings());
        Orientation orientation = machine.orientation();
        int[] palette = palette(ResinTable.loaded(job), machine);
        job.drops(grid, resolution(job.settings()), tolerance(job.settings()), () -> {
            PngDecoder decoder = new PngDecoder(grid, palette, orientation);
            return (layer, sink) -> sink.add(orientation.mirror(decoder.read(job.file(sliceName(layer, grid)))));
        });
    }

    @Override
    public void build(Build build) throws IOException {
        Raster raster = raster(build.design(), build.settings(), build.work());
        Grid grid = raster.grid();
        PolyJetSettings machine = PolyJetSettings.of(build.settings());
        Orientation orientation = machine.orientation();
        int[] palette = palette(build.design().materials(), machine);
        build.begin(grid);
        build.eachLayer(() -> {
            Raster.Cursor cursor = raster.cursor();
            PngEncoder encoder = new PngEncoder(grid, palette, orientation);
            return layer -> {
                try (OutputStream out = build.create(sliceName(layer, grid))) {
                    build.setVoxelCounts(layer, encoder.write(orientation.mirror(cursor.layer(layer)), out));
                }
            };
        });
        build.write(ResinTable.FILE_NAME, ResinTable.text(build.design().materials()));
    }

    private static String sliceName(int layer, Grid grid) {
        return "slice_" + LayerNumbers.padded(layer, grid.layers() - 1, 4) + ".png";
    }

    /** RGBA for each value of a voxel. */
    private static int[] palette(List<BaseMaterial> materials, PolyJetSettings machine) {
        int background = machine.hasBlackBackground() ? 0xff : 0;
        return IntStream.concat(
                        IntStream.of(background),
                        materials.stream()
                                .mapToInt(material -> material.isVoid() ? background : material.color() << 8 | 0xff))
                .toArray();
    }
}
