package org.ombre.machines.deposition.internal;

import java.io.IOException;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.ReadBack;

/** Several filaments that melt into one nozzle. */
public final class MixingExtruder extends BeadMachine {
    /** Marlin mixes no more steppers than this. */
    private static final int MOST_INPUTS = 6;

    /** Of the largest weight, on Marlin's 8-bit boards. */
    private static final double FINEST_SHARE = 1.0 / 128;

    @Override
    public Rules rules(Settings settings) {
        return super.rules(settings)
                .with(Rule.MATERIALS, settings.has("inputs") ? settings.integer("inputs") : MOST_INPUTS)
                .with(Rule.SMALLEST_FRACTION, FINEST_SHARE)
                .with(Rule.STEEPEST_GRADIENT, steepest(settings, "purge-step"));
    }

    @Override
    Program program(Build build) {
        return new MixingProgram(build);
    }

    @Override
    public void read(ReadBack job) throws IOException {
        new FilamentReader(job, sink(job, 2, 1, MIXED), null).read();
    }
}
