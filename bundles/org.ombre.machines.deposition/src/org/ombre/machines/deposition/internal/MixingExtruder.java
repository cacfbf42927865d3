package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.path.PathPlan;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.BeadPlanner;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.VoidCheck;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.ProgramReader;
import org.ombre.toolpaths.gcode.Template;

/** Several filaments that melt into one nozzle. */
public final class MixingExtruder extends FilamentMachine {
    /** Of the largest weight, on Marlin's 8-bit boards. */
    private static final double FINEST_SHARE = 1.0 / 128;

    @Override
    public Rules rules(Settings settings) {
        MixerSettings mixer = MixerSettings.of(settings, BeadSettings.NO_FEEDS, Template::recorded);
        return super.rules(settings)
                .with(Rule.MATERIALS, mixer.knowsInputs() ? mixer.inputs() : MixerSettings.MOST_INPUTS)
                .with(Rule.SMALLEST_FRACTION, FINEST_SHARE)
                .with(
                        Rule.STEEPEST_GRADIENT,
                        mixer.purgeStep() / mixer.filament().beads().width());
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        List<Problem> problems = super.check(design, settings, work);
        MixerSettings mixer = MixerSettings.of(settings, new Feeds(design.materials()), Template::of);
        if (!mixer.filament().isMarlin() && !mixer.knowsInputs()) {
            problems.add(
                    Problem.warning("RepRapFirmware takes a mix only with a ratio for each of the tool's drives, so"
                            + " the job will refuse to start unless tool 0 has exactly " + mixer.inputs()
                            + "; set 'inputs' to the number that it has"));
        }
        return problems;
    }

    @Override
    public PathPlan plan(GradedDesign design, Settings settings, Work work) {
        MixerSettings mixer = MixerSettings.of(settings, BeadSettings.NO_FEEDS, Template::recorded);
        return BeadPlanner.of(design, settings)
                .mixed(mixer.smear() / mixer.filament().beads().section());
    }

    @Override
    Stages stages(GradedDesign design, Settings settings, BedPlacement placement) {
        MixerSettings mixer = MixerSettings.of(settings, new Feeds(design.materials()), Template::of);
        PurgePlace purgePlace = PurgePlace.of(design, mixer.filament(), placement.shift());
        MixingSteps steps = new MixingSteps(design, mixer, purgePlace, ForbiddenMixes.of(design, settings));
        return new Stages(
                steps, new MixingProgram(design.name(), mixer, placement, purgePlace, steps.priming()), Map.of());
    }

    @Override
    VoidCheck.Limit voidLimit(BeadSettings beads) {
        return VoidCheck.Limit.ofBeads(beads.width());
    }

    @Override
    public void read(ReadBack job) throws IOException {
        reader(job, BeadSettings.of(job.settings()).sink(job, 2, 1, MIXED)).read();
    }

    @Override
    ProgramReader reader(ReadBack job, BeadSink sink) {
        return FilamentReader.ofMixer(
                job, sink, MixerSettings.of(job.settings(), new Feeds(job.materials()), Template::recorded));
    }
}
