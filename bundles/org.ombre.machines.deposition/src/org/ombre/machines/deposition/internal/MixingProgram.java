package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.MixBands;

/** G-code for a hot end that mixes. Void in a mix lessens the flow. */
final class MixingProgram extends FilamentProgram {
    private static final int PLACES = 4;

    private final int inputs = inputs(settings, feeds);
    private final double deadVolume = settings.number("dead-volume");
    private final double smear = Math.min(deadVolume, settings.number("smear"));
    private final double purgeStep = settings.number("purge-step");

    MixingProgram(Build build) {
        super(build);
    }

    static int inputs(Settings settings, Feeds feeds) {
        return Math.max(feeds.count(), settings.has("inputs") ? settings.integer("inputs") : 2);
    }

    @Override
    double[] leads() {
        double[] leads = new double[inputs];
        Arrays.fill(leads, settings.flag("lag-compensation") ? deadVolume : 0);
        return leads;
    }

    @Override
    void plan(@Nullable Toolpath last, Toolpath next, boolean opensLayer, List<Step> steps) {
        double[] rates = ratios(next);
        double change = last == null || last.mix() == next.mix() ? 0 : MixBands.difference(ratios(last), rates);
        double[] way = between(last, next);
        if (last != null && change > purgeStep && smear > 0) {
            // A change starts to arrive one smear before its mean, and that much belongs in the purge too.
            steps.add(aside(last, ratios(last)));
            steps.add(Step.flush(next, smear, ratios(last)));
            steps.add(Step.flush(next, smear * settling(change), rates));
            steps.add(back(next, rates));
        } else if (opensLayer || span(way) > TINY) {
            steps.add(new Step(Step.Kind.TRAVEL, next, way, 0, rates));
        }
        steps.add(bead(next, rates));
    }

    @Override
    List<Step> start(Step first, double z) {
        header("Filament");
        // RepRapFirmware heats and extrudes only with a tool selected.
        text.line("T0");
        open(z);
        return List.of(Step.flush(first.path(), deadVolume + settings.number("prime"), first.rates()), approach(first));
    }

    @Override
    void command(double[] rates, double[] before, boolean isMoving) {
        if (!isMarlin) {
            text.begin("M567 P0").word('E', rates, PLACES).end();
            return;
        }
        for (int input = 0; input < inputs; input++) {
            text.begin("M163")
                    .word('S', input, 0)
                    .word('P', rates[input], PLACES)
                    .end();
        }
        text.line("M164 S0");
    }

    /** As they are written, and summing to 1 even so, since RepRapFirmware does not normalise them. */
    private double[] ratios(Toolpath path) {
        double[] ratios = Arrays.copyOf(feeds.shares(path.mix()), inputs);
        double scale = 1e4 / feeds.solid(path.mix());
        double sum = 0;
        for (int input = 0; input < inputs; input++) {
            double before = Math.rint(sum);
            sum += scale * ratios[input];
            ratios[input] = (Math.rint(sum) - before) / 1e4;
        }
        return ratios;
    }
}
