package org.ombre.machines.laser.internal;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.path.PathMachine;
import org.ombre.core.path.PathPlan;
import org.ombre.core.raster.Heights;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.core.verify.Tolerance;
import org.ombre.toolpaths.Overhangs;
import org.ombre.toolpaths.gcode.BedPlacement;

/** What the two machines share: their plan, and the rules that follow from a track's size. */
abstract class LaserMachine implements PathMachine {
    /** The figure from which verification takes its layers. */
    static final String MEAN_LAYER = "mean_layer_mm";

    @Override
    public Resolution resolution(Settings settings) {
        ScanSettings scan = ScanSettings.of(settings);
        return new Resolution(scan.hatch(), scan.hatch(), scan.layer());
    }

    @Override
    public Heights heights(GradedDesign design, Settings settings) {
        return ScanSettings.of(settings).heights(design);
    }

    @Override
    public Rules rules(Settings settings) {
        ScanSettings scan = ScanSettings.of(settings);
        double hatch = scan.hatch();
        double wall = hatch + 2 * Math.max(0, scan.offset());
        Vector3dc bed = scan.bed();
        return PathMachine.super
                .rules(settings)
                .with(Rule.BUILD_VOLUME, bed.x(), bed.y(), bed.z())
                .with(Rule.THINNEST_WALL, wall, wall, scan.layer())
                .with(Rule.THINNEST_GAP, hatch, hatch, scan.layer())
                .with(Rule.SMALLEST_FRACTION, scan.mixStep() / 2);
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        List<Problem> problems = new ArrayList<>(BedPlacement.problems(design.bounds(), settings, false));
        problems.addAll(Overhangs.of(design, settings));
        return problems;
    }

    /** Sections are cut as layers are asked for, which may be long after this work has ended. */
    @Override
    public PathPlan plan(GradedDesign design, Settings settings, Work work) {
        return scanPlan(design, settings, Work.silent());
    }

    ScanPlan plan(Build build) {
        return scanPlan(build.design(), build.settings(), build.work());
    }

    /** What the beam leaves behind. */
    abstract ScanPlan.Track track(Settings settings);

    private ScanPlan scanPlan(GradedDesign design, Settings settings, Work work) {
        return new ScanPlan(
                design,
                ScanSettings.of(settings),
                track(settings),
                BedPlacement.of(design.bounds(), settings),
                ForbiddenMixes.of(design, settings),
                work);
    }

    /** Averaged over cells of so many tracks. A band is off by a quarter of its width on average, and at most by half. */
    static BeadSink sink(ReadBack job, ScanSettings scan, int tracks, double volume) {
        double side = tracks * scan.hatch();
        double layer = job.report().figures().getOrDefault(MEAN_LAYER, scan.layer());
        double step = scan.mixStep();
        return job.beads(
                layer, new Resolution(side, side, layer), new Tolerance(0.01 + step / 2, 0.1 + step, 1, volume, 0.15));
    }
}
