package org.ombre.machines.deposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.path.Toolpath;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.toolpaths.Feeds;

/** The steps of a hot end that mixes. The clock is the extruded volume, and the rates are ratios that sum to 1. */
final class MixingSteps implements StepPlanner {
    /** In mm³: more than a command can be moved so as not to split off a tiny piece of a bead. */
    private static final double JITTER = 0.05;

    private final MixerSettings settings;
    private final PurgePlace place;
    private final BeadRates ratios;
    private final Transitions transitions;
    private @Nullable Step last;

    MixingSteps(GradedDesign design, MixerSettings settings, PurgePlace place, ForbiddenMixes forbidden) {
        this.place = place;
        this.settings = settings;
        Feeds feeds = settings.filament().feeds();
        AllowedRates allowed = new AllowedRates(forbidden, feeds, settings.forEachInput(1));
        ratios = new BeadRates(design, allowed, this::rounded);
        transitions = new Transitions(
                new Transitions.Lag(
                        settings.smearInHotEnd(),
                        settings.forEachInput(settings.deadVolume() - settings.lead()),
                        JITTER,
                        0),
                allowed,
                settings.purgeStep(),
                settings.filament().beads().mixStep());
    }

    /** The volume that fills the hot end before the first bead. */
    double priming() {
        return settings.deadVolume() + Math.max(settings.filament().prime(), transitions.priming());
    }

    @Override
    public List<Step> steps(int layer, double z, List<Toolpath> paths) {
        List<Step> steps = new ArrayList<>();
        transitions.openLayer();
        for (Toolpath path : paths) {
            int first = steps.size();
            Step bead = Step.bead(
                    path,
                    settings.filament().volume(path),
                    ratios.of(path, z - settings.filament().beads().height() / 2));
            leadUpTo(bead, steps);
            steps.add(bead);
            steps.subList(first, steps.size()).forEach(transitions::follow);
            last = bead;
        }
        return steps;
    }

    @Override
    public double memory() {
        return transitions.memory();
    }

    private void leadUpTo(Step bead, List<Step> steps) {
        Step before = last;
        Transitions.Flush flush = transitions.before(bead.rates());
        double[] way = Step.between(before == null ? null : before.path(), bead.path());
        if (before != null && flush.isNeeded()) {
            steps.add(place.wayFrom(before.path(), before.rates()));
            steps.add(Step.onTheSpot(Step.Kind.FLUSH, bead.path(), flush.before(), before.rates()));
            steps.add(Step.onTheSpot(Step.Kind.FLUSH, bead.path(), flush.after(), bead.rates()));
            steps.add(place.wayTo(bead));
        } else if (steps.isEmpty() || Step.span(way) > Step.TINY) {
            steps.add(new Step(Step.Kind.TRAVEL, bead.path(), way, 0, bead.rates()));
        }
    }

    /** As they are written, and summing to 1 even so, since RepRapFirmware does not normalise them. */
    private double[] rounded(double[] shares) {
        double[] rounded = Arrays.copyOf(shares, settings.inputs());
        double scale = 1e4 / Arrays.stream(shares).sum();
        double sum = 0;
        for (int input = 0; input < rounded.length; input++) {
            double before = Math.rint(sum);
            sum += scale * rounded[input];
            rounded[input] = (Math.rint(sum) - before) / 1e4;
        }
        return rounded;
    }
}
