package org.ombre.machines.alpha.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.job.LayerRecord.Total;
import org.ombre.core.raster.DitherCell;
import org.ombre.core.raster.Raster;
import org.ombre.core.raster.RasterMachine;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.ReadBack;

/** A continuous-jet binder printer with several nozzles and a memory of patterns for each: one file for each layer. */
public final class Alpha implements RasterMachine {
    public static final String ID = "alpha";

    /** The figure for what the remedies for a thin boundary add to the design. */
    static final String ADDED = "added_mm3";

    /** Under this concentration, most of the drops that would trace an edge are missing. */
    private static final double THIN_BOUNDARY = 0.5;

    static String fileName(int layer, int layerCount) {
        int digits = Math.max(5, Integer.toString(layerCount - 1).length());
        return String.format(Locale.ROOT, "layer_%0" + digits + "d.alpha", layer);
    }

    static Problem tooManyMaterials(Head head) {
        return Problem.error("nozzles go to materials in pairs, so the head's " + head.nozzles() + " serve at most "
                + head.nozzles() / 2 + "; " + head.printed().size() + " materials need a head with nozzles="
                + 2 * head.printed().size());
    }

    /** The merged slices, at full resolution and without deflection. */
    @Override
    public Raster raster(GradedDesign design, Settings settings, Work work) {
        Setup setup = Setup.of(design, settings, work);
        ThreadLocal<LayerSlicer> slicers = ThreadLocal.withInitial(() -> new LayerSlicer(setup));
        return new Raster(
                design,
                setup.grid(),
                (layer, drops) -> slicers.get().slice(layer.layer()).paint(drops));
    }

    /** The dither cell, or 4 × 2 × 2 drops without one. A cell over 8 × 4 × 4 only adds levels, and is no coarser. */
    @Override
    public Resolution resolution(Settings settings) {
        DitherCell cell = DitherCell.of(settings).orElse(new DitherCell(4, 2, 2, 16));
        Resolution drop = dropPitch(settings);
        return new Resolution(
                Math.min(8, cell.columns()) * drop.x(),
                Math.min(4, cell.rows()) * drop.y(),
                Math.min(4, cell.layers()) * drop.z());
    }

    @Override
    public Resolution dropPitch(Settings settings) {
        return AlphaSettings.of(settings).drop();
    }

    @Override
    public Rules rules(Settings settings) {
        AlphaSettings machine = AlphaSettings.of(settings);
        Rules rules = RasterMachine.super.rules(settings).with(Rule.MATERIALS, machine.nozzles() / 2);
        return machine.boundary() == AlphaSettings.Remedy.NONE
                ? rules.with(Rule.SURFACE_CONCENTRATION, THIN_BOUNDARY)
                : rules;
    }

    @Override
    public void read(ReadBack job) throws IOException {
        boolean hasDropError = AlphaSettings.of(job.settings()).hasDropError();
        job.drops(
                job.grid(),
                FileReplay.cell(resolution(job.settings())),
                FileReplay.tolerance(job, tolerance(job.settings()), hasDropError),
                () -> new FileReplay(job, hasDropError));
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        List<Problem> problems = new ArrayList<>();
        Head head = Head.of(design.materials(), AlphaSettings.of(settings));
        if (head.bank() == 0) {
            problems.add(tooManyMaterials(head));
        }
        int widest = Math.min(head.slots(), Setup.MAX_PATTERN);
        if (DitherCell.of(settings).filter(cell -> cell.columns() <= widest).isEmpty()) {
            problems.add(
                    Problem.warning(
                            "the ditherer's rows do not repeat within " + widest
                                    + " drops, so they may not fit the pattern memory; what does not fit is spelled out run by run, in larger files"));
        }
        return problems;
    }

    @Override
    public void build(Build build) throws IOException {
        Setup setup = Setup.of(build.design(), build.settings(), build.work());
        build.begin(setup.grid());
        build.eachLayer(() -> {
            LayerSlicer slicer = new LayerSlicer(setup);
            Encoder encoder = new Encoder(setup);
            return layer -> {
                Slices slices = slicer.slice(layer);
                Encoder.Encoded encoded = encoder.encode(slices);
                try (OutputStream out =
                        build.create(fileName(layer, setup.grid().layers()))) {
                    out.write(encoded.file());
                }
                build.setVoxelCounts(
                        layer, slices.counts(build.design().materials().size()));
                build.setFigure(
                        layer, ADDED, slicer.addedDrops() * setup.ditherGrid().voxelVolume(), Total.SUM);
                report(build, layer, encoded.tally(), setup.settings());
            };
        });
    }

    private static void report(Build build, int layer, Tally tally, AlphaSettings machine) {
        double seconds = tally.seconds(machine);
        build.setFigure(layer, "passes", tally.passes(), Total.SUM);
        build.setFigure(layer, "pattern_loads", tally.loads(), Total.SUM);
        build.setFigure(layer, "loads_per_layer", tally.loads(), Total.MEAN);
        build.setFigure(layer, "most_patterns", tally.mostPatterns(), Total.MAX);
        build.setFigure(layer, "layer_time_s", seconds, Total.MEAN);
        build.setFigure(layer, "time_s", seconds, Total.SUM);
    }
}
