package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.path.PathMachine;
import org.ombre.core.path.PathPlan;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.ReadBack;
import org.ombre.core.verify.Tolerance;
import org.ombre.toolpaths.Overhangs;
import org.ombre.toolpaths.gcode.BedPlacement;

/** Sub-regions of constant mix in the Common Layer Interface, for a machine that fills them by its own means. */
public final class CliMachine implements PathMachine {
    /** Contours tile a layer exactly, so only the steps between bands remain. */
    private static final Tolerance REGIONS = new Tolerance(0.04, 0.2, 1, 0.02, 0.15);

    @Override
    public Resolution resolution(Settings settings) {
        return CliSettings.of(settings).resolution();
    }

    @Override
    public Rules rules(Settings settings) {
        CliSettings cli = CliSettings.of(settings);
        return PathMachine.super
                .rules(settings)
                .with(Rule.THINNEST_WALL, cli.nozzle(), cli.nozzle(), cli.height())
                .with(Rule.SMALLEST_FRACTION, cli.isGraded() ? 0 : 0.005);
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        List<Problem> problems = new ArrayList<>(BedPlacement.problems(design.bounds(), settings, false));
        problems.addAll(Overhangs.of(design, settings));
        return problems;
    }

    @Override
    public PathPlan plan(GradedDesign design, Settings settings, Work work) {
        CliLayers layers = new CliLayers(design, settings);
        return layers.stack.plan(layers::outlines);
    }

    @Override
    public void build(Build build) throws IOException {
        new CliJob(build).write();
    }

    @Override
    public void read(ReadBack job) throws IOException {
        Resolution piece = resolution(job.settings());
        new CliJobReader(
                        job,
                        job.beads(piece.z(), new Resolution(2 * piece.x(), 2 * piece.y(), piece.z()), REGIONS),
                        piece.z())
                .read();
    }
}
