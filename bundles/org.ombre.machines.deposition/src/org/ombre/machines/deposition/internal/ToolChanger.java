package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.Map;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.path.PathPlan;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.core.verify.Tolerance;
import org.ombre.toolpaths.BeadPlanner;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.VoidCheck;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.ProgramReader;
import org.ombre.toolpaths.gcode.Template;

/** One material a nozzle. A graded mix is approached by beads that take turns. */
public final class ToolChanger extends FilamentMachine {
    /** A mix shows only as the mean over a block of this many beads and layers. */
    private static final int BLOCK = 4;

    @Override
    public Rules rules(Settings settings) {
        ToolSettings tools = ToolSettings.of(settings, BeadSettings.NO_FEEDS, Template::recorded);
        double block = BLOCK * tools.filament().beads().width();
        return super.rules(settings)
                .with(Rule.MATERIALS, tools.tools())
                .with(Rule.SMALLEST_FRACTION, 0.5 / (BLOCK * BLOCK))
                .with(Rule.STEEPEST_GRADIENT, 1 / block);
    }

    @Override
    public PathPlan plan(GradedDesign design, Settings settings, Work work) {
        return BeadPlanner.of(design, settings).interleaved();
    }

    @Override
    Stages stages(GradedDesign design, Settings settings, BedPlacement placement) {
        ToolSettings tools = ToolSettings.of(settings, new Feeds(design.materials()), Template::of);
        if (!tools.switchCode().uses("tool")) {
            throw new InputException("setting 'switch-code': it must say which tool to take, with {tool}");
        }
        PurgePlace purgePlace = PurgePlace.of(design, tools.filament(), placement.shift());
        return new Stages(
                new ToolSteps(tools, purgePlace),
                new ToolProgram(design.name(), tools, placement, purgePlace),
                Map.of());
    }

    @Override
    VoidCheck.Limit voidLimit(BeadSettings beads) {
        return VoidCheck.Limit.ofTurns();
    }

    @Override
    public void read(ReadBack job) throws IOException {
        reader(job, BeadSettings.of(job.settings()).sink(job, BLOCK, BLOCK, tolerance(job)))
                .read();
    }

    @Override
    ProgramReader reader(ReadBack job, BeadSink sink) {
        return FilamentReader.ofTools(
                job, sink, ToolSettings.of(job.settings(), new Feeds(job.materials()), Template::recorded));
    }

    /** With two materials a block is off by under a bead on average, and the noise grows as the root of their number. */
    private static Tolerance tolerance(ReadBack job) {
        double noise = Math.sqrt(Math.max(2, job.materials().size()) / 2.0);
        return new Tolerance(0.05 * noise, 0.25, 1, 0.05, 0.6);
    }
}
