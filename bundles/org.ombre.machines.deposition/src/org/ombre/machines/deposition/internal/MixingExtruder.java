package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.List;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.VoidCheck;
import org.ombre.toolpaths.gcode.ProgramReader;

/** Several filaments that melt into one nozzle. */
public final class MixingExtruder extends FilamentMachine {
    /** Of the largest weight, on Marlin's 8-bit boards. */
    private static final double FINEST_SHARE = 1.0 / 128;

    @Override
    public Rules rules(Settings settings) {
        return super.rules(settings)
                .with(Rule.MATERIALS, settings.has("inputs") ? settings.integer("inputs") : MixerSettings.MOST_INPUTS)
                .with(Rule.SMALLEST_FRACTION, FINEST_SHARE)
                .with(Rule.STEEPEST_GRADIENT, steepest(settings, "purge-step"));
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        List<Problem> problems = super.check(design, settings, work);
        if (!FilamentSettings.isMarlin(settings) && !settings.has("inputs")) {
            problems.add(
                    Problem.warning("RepRapFirmware takes a mix only with a ratio for each of the tool's drives, so"
                            + " the job will refuse to start unless tool 0 has exactly "
                            + MixerSettings.inputs(settings, new Feeds(design.materials()))
                            + "; set 'inputs' to the number that it has"));
        }
        return problems;
    }

    @Override
    Stages stages(GradedDesign design, Settings settings) {
        MixerSettings mixer = MixerSettings.of(design, settings);
        MixingSteps steps = new MixingSteps(design, mixer, ForbiddenMixes.of(design, settings));
        return new Stages(steps, new MixingProgram(design.name(), mixer, steps.priming()));
    }

    @Override
    VoidCheck.Limit voidLimit(Settings settings) {
        return VoidCheck.Limit.ofBeads(settings.number("width"));
    }

    @Override
    public void read(ReadBack job) throws IOException {
        reader(job, sink(job, 2, 1, MIXED)).read();
    }

    @Override
    ProgramReader reader(ReadBack job, BeadSink sink) {
        return new FilamentReader(job, sink, null);
    }
}
