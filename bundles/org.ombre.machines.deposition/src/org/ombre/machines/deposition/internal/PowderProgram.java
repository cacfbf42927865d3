package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.job.Build;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.LagCompensation;
import org.ombre.toolpaths.MixBands;
import org.ombre.toolpaths.gcode.GcodeText;
import org.ombre.toolpaths.gcode.Template;

/**
 * RS274 for directed energy deposition. The clock is time, travels and dwells included, since powder flows while the
 * laser is off. The total flow stays steady: a narrower bead is run faster instead.
 */
final class PowderProgram extends Program {
    /** Above the first layer while the powder starts, and above the last at the end, in mm. */
    private static final double CLEARANCE = 5;

    private final Template startCode = Template.of(settings, "start-code", "power");
    private final Template endCode = Template.of(settings, "end-code");
    private final double speed = settings.number("speed");
    private final double width = settings.number("width");
    private final double power = settings.number("power");
    private final double travelSpeed = settings.number("travel-speed");
    private final double dwellStep = settings.number("dwell-step");
    private final Hoppers hoppers;
    private boolean isLaserOn;
    private double reached;
    private double grams;

    PowderProgram(Build build) {
        super(build, GcodeText.Comments.PARENTHESES);
        double[] densities = new double[feeds.count()];
        for (int hopper = 0; hopper < densities.length; hopper++) {
            double own = feeds.material(hopper).density();
            densities[hopper] = own > 0 ? own : settings.number("density");
            build.setFigure(Hoppers.densityKey(hopper), densities[hopper]);
        }
        hoppers = new Hoppers(settings, feeds, densities);
    }

    @Override
    String extension() {
        return ".ngc";
    }

    @Override
    double[] leads() {
        return settings.flag("lag-compensation") ? hoppers.delays : new double[feeds.count()];
    }

    @Override
    void plan(@Nullable Toolpath last, Toolpath next, boolean opensLayer, List<Step> steps) {
        double[] rates = rates(next);
        double[] way = between(last, next);
        double change = last == null ? 0 : MixBands.difference(last.mix(), next.mix());
        if (opensLayer || span(way) > TINY) {
            steps.add(
                    new Step(Step.Kind.TRAVEL, next, way, span(way) / travelSpeed, last == null ? rates : rates(last)));
        }
        if (last != null && change > dwellStep && hoppers.smear > 0) {
            steps.add(Step.flush(next, hoppers.smear, rates(last)));
            steps.add(Step.flush(next, hoppers.smear * settling(change), rates));
        }
        steps.add(new Step(Step.Kind.BEAD, next, next.points(), next.length() / speed(next), rates));
    }

    @Override
    List<Step> start(Step first, double z) {
        header("Hopper");
        text.line(startCode.fill(power));
        rise(z + CLEARANCE);
        move("G0", first.points()[0], first.points()[1]).end();
        double longest = Arrays.stream(hoppers.delays).max().orElse(0);
        return List.of(Step.flush(first.path(), longest + 5 * hoppers.smear, first.rates()));
    }

    @Override
    void openLayer(int layer, double z) {
        super.openLayer(layer, z);
        rise(z);
    }

    @Override
    void closeLayer() {
        laser(false);
    }

    @Override
    void perform(Step step, int layer, double z, LagCompensation lag) {
        laser(step.kind() == Step.Kind.BEAD);
        switch (step.kind()) {
            case BEAD ->
                follow(step, lag, (x, y, length) -> {
                    move("G1", x, y);
                    endAt(speed(step.path()));
                });
            case TRAVEL, ASIDE ->
                follow(step, lag, (x, y, length) -> move("G0", x, y).end());
            case FLUSH -> flush(step, lag, wait -> text.line(hoppers.dwell.fill(wait, Math.rint(1000 * wait))));
        }
        seconds += step.cost();
        grams += step.cost() / 60 * Arrays.stream(step.rates()).sum();
    }

    @Override
    void command(double[] rates, double[] before, boolean isMoving) {
        for (int hopper = 0; hopper < rates.length; hopper++) {
            if (before.length == 0 || rates[hopper] != before[hopper]) {
                text.line((isMoving ? hoppers.withMove : hoppers.atOnce)
                        .fill(hopper, hoppers.feederValue(hopper, rates[hopper])));
            }
        }
    }

    @Override
    void end() {
        command(new double[feeds.count()], new double[0], false);
        rise(reached + CLEARANCE);
        text.line(endCode.fill());
        build.setFigure("powder_g", Math.rint(100 * grams) / 100);
    }

    private double[] rates(Toolpath path) {
        return hoppers.rates(feeds.shares(path.mix()), width * height * speed);
    }

    /** Rounded as it is written, so that the clock keeps the machine's time. */
    private double speed(Toolpath path) {
        return Math.max(1, Math.rint(600 * speed * width / path.width())) / 600;
    }

    private void laser(boolean isOn) {
        if (isOn != isLaserOn) {
            text.line(isOn ? hoppers.laserOn.fill(power) : hoppers.laserOff.fill());
            isLaserOn = isOn;
        }
    }

    private void rise(double z) {
        text.begin("G0").word('Z', z + placement.written(2), 4).end();
        reached = z;
    }
}
