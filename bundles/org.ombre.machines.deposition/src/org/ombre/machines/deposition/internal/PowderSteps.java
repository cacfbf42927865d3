package org.ombre.machines.deposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.path.Toolpath;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.machines.deposition.internal.Step.Kind;
import org.ombre.toolpaths.gcode.BedPlacement;

/**
 * The steps of directed energy deposition. The clock is time, with travels and the dwells of templates, since powder flows
 * while the laser is off. Rates are in g/min. A layer starts and ends at the clearance, with the laser off.
 */
final class PowderSteps implements StepPlanner {
    /** In seconds. A command that falls due in a template's dwell waits or is early; for a dwell up to this, no matter. */
    private static final double SHORT_DWELL = 0.5;

    /** In seconds: more than rounding moves a command. */
    private static final double JITTER = 0.05;

    private final PowderSettings settings;
    private final BedPlacement placement;
    private final Hoppers hoppers;
    private final BeadRates rates;
    private final Transitions transitions;
    private final double laserOnTime;
    private final double laserOffTime;
    private final double hopTime;
    private List<Step> steps = new ArrayList<>();
    private @Nullable Step last;

    PowderSteps(GradedDesign design, PowderSettings settings, BedPlacement placement, ForbiddenMixes forbidden) {
        this.placement = placement;
        this.settings = settings;
        hoppers = settings.hoppers();
        PowderSettings.Codes codes = settings.codes();
        laserOnTime = codes.seconds(codes.laserOn(), settings.power());
        laserOffTime = codes.seconds(codes.laserOff());
        hopTime = settings.clearance() / settings.travelSpeed();
        double[] volumes = new double[settings.feeds().count()];
        double[] lateness = new double[volumes.length];
        Arrays.setAll(volumes, hopper -> hoppers.flow(hopper, hoppers.feederValue(hopper, 1)));
        Arrays.setAll(lateness, hopper -> hoppers.delays()[hopper] - settings.leads()[hopper]);
        // Commands cannot come within a template or a move in z, and hoppers that wait are set one after the other.
        double unsplit =
                laserOnTime + laserOffTime + 2 * hopTime + Math.min(SHORT_DWELL, codes.seconds(codes.layer(), 1, 1));
        double inTurn =
                volumes.length * (codes.seconds(codes.hopper(true), 0, 1) + codes.seconds(codes.hopper(false), 0, 1));
        boolean areSetApart = Arrays.stream(settings.leads()).distinct().count() > 1;
        Transitions.Lag lag = new Transitions.Lag(
                hoppers.smearInFeed(), lateness, JITTER + unsplit + inTurn, (areSetApart ? unsplit : 0) + inTurn);
        AllowedRates allowed = new AllowedRates(forbidden, settings.feeds(), volumes);
        rates = new BeadRates(design, allowed, shares -> hoppers.rates(shares, settings.flow()));
        transitions = new Transitions(
                lag, allowed, settings.dwellStep(), settings.beads().mixStep());
    }

    /** The time for which the powder runs before the first bead. */
    double priming() {
        return Arrays.stream(hoppers.delays()).max().orElse(0)
                + Math.max(5 * hoppers.smearInFeed(), transitions.priming());
    }

    @Override
    public List<Step> steps(int layer, double z, List<Toolpath> paths) {
        steps = new ArrayList<>();
        transitions.openLayer();
        List<Step> beads = paths.stream()
                .map(path -> Step.bead(
                        path,
                        path.length() / settings.speed(path),
                        rates.of(path, z - settings.beads().height() / 2)))
                .toList();
        for (int i = 0; i < beads.size(); i++) {
            if (i == 0) {
                open(beads, layer, z);
            } else {
                link(beads.get(i - 1), beads.get(i));
            }
            add(beads.get(i));
        }
        if (!beads.isEmpty()) {
            Step bead = beads.get(beads.size() - 1);
            add(Kind.LASER_OFF, laserOffTime, bead);
            add(Kind.RISE, hopTime, bead);
            last = bead;
        }
        return steps;
    }

    @Override
    public double memory() {
        return transitions.memory() * settings.flow();
    }

    /** The mix changes before the layer code, so that a dwell there serves to settle it. */
    private void open(List<Step> beads, int layer, double z) {
        Step first = beads.get(0);
        Step before = last;
        Step from = before == null ? first : before;
        add(Kind.RISE, before == null ? 0 : settings.beads().height() / settings.travelSpeed(), from);
        Transitions.Flush flush = transitions.before(first.rates());
        flush(flush.before(), from);
        PowderSettings.Codes codes = settings.codes();
        double dwell = codes.seconds(codes.layer(), layer, z + placement.written(2));
        add(Kind.LAYER_CODE, dwell, first);
        travel(Step.between(before == null ? null : before.path(), first.path()), first);
        // No hopper can be set during the user's dwell, so the layer's changes need their lead after it.
        double runUp = dwell > SHORT_DWELL ? settings.longestLead() - timeUntilChange(beads) : 0;
        flush(Math.max(runUp, flush.after() - dwell), first);
        add(Kind.LOWER, hopTime, first);
        add(Kind.LASER_ON, laserOnTime, first);
    }

    private void link(Step before, Step bead) {
        double[] way = Step.between(before.path(), bead.path());
        boolean travels = Step.span(way) > Step.TINY;
        if (!travels && !transitions.before(bead.rates()).isNeeded()) {
            return;
        }
        add(Kind.LASER_OFF, laserOffTime, before);
        if (travels) {
            add(Kind.RISE, hopTime, before);
            travel(way, before);
        }
        Transitions.Flush flush = transitions.before(bead.rates());
        flush(flush.before(), before);
        flush(flush.after(), bead);
        if (travels) {
            add(Kind.LOWER, hopTime, bead);
        }
        add(Kind.LASER_ON, laserOnTime, bead);
    }

    /** At least this long; the next layer may start with a change. */
    private static double timeUntilChange(List<Step> beads) {
        return beads.stream()
                .takeWhile(bead -> Arrays.equals(bead.rates(), beads.get(0).rates()))
                .mapToDouble(Step::cost)
                .sum();
    }

    private void travel(double[] way, Step withRatesOf) {
        add(new Step(
                Kind.TRAVEL, withRatesOf.path(), way, Step.span(way) / settings.travelSpeed(), withRatesOf.rates()));
    }

    private void flush(double seconds, Step withRatesOf) {
        if (seconds > 0) {
            add(Kind.FLUSH, seconds, withRatesOf);
        }
    }

    private void add(Kind kind, double seconds, Step withRatesOf) {
        add(Step.onTheSpot(kind, withRatesOf.path(), seconds, withRatesOf.rates()));
    }

    private void add(Step step) {
        steps.add(step);
        transitions.follow(step);
    }
}
