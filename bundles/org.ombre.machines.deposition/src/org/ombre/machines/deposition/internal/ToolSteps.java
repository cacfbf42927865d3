package org.ombre.machines.deposition.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.path.Toolpath;

/** The steps of a tool changer. The clock is a rough time, for preheating, and the rate is 1 for the tool in hand. */
final class ToolSteps implements StepPlanner {
    private final ToolSettings settings;
    private final FilamentSettings filament;
    private final PurgePlace place;
    private @Nullable Step last;

    ToolSteps(ToolSettings settings, PurgePlace place) {
        this.place = place;
        this.settings = settings;
        filament = settings.filament();
    }

    static int tool(Step step) {
        int tool = 0;
        while (tool < step.rates().length - 1 && step.rates()[tool] == 0) {
            tool++;
        }
        return tool;
    }

    @Override
    public List<Step> steps(int layer, double z, List<Toolpath> paths) {
        List<Step> steps = new ArrayList<>();
        for (Toolpath path : paths) {
            double[] rates = filament.feeds().shares(path.mix());
            Step bead = Step.bead(path, path.length() / filament.speed(layer, rates), rates);
            Step before = last;
            double[] way = Step.between(before == null ? null : before.path(), path);
            if (before != null && tool(before) != tool(bead)) {
                steps.add(place.wayFrom(before.path(), before.rates()));
                steps.add(Step.onTheSpot(Step.Kind.FLUSH, path, settings.switchTime(), rates));
                steps.add(place.wayTo(bead));
            } else if (steps.isEmpty() || Step.span(way) > Step.TINY) {
                steps.add(new Step(Step.Kind.TRAVEL, path, way, 0, rates));
            }
            steps.add(bead);
            last = bead;
        }
        return steps;
    }

    @Override
    public double memory() {
        return 0;
    }
}
