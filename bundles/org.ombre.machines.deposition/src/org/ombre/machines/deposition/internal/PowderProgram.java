package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.GcodeText;

/** RS274 for directed energy deposition. */
final class PowderProgram implements Program {
    /** The least height above the first layer while the powder starts, and above the last at the end, in mm. */
    private static final double STAND_OFF = 5;

    private final String name;
    private final PowderSettings settings;
    private final PowderSettings.Codes codes;
    private final double priming;
    private final MachineCode code;
    private final SlowCommands timing;
    private double layerTop;
    private double nozzleZ = Double.NaN;
    private double grams;

    /** @param priming in seconds */
    PowderProgram(String name, PowderSettings settings, BedPlacement placement, double priming) {
        this.name = name;
        this.settings = settings;
        this.priming = priming;
        codes = settings.codes();
        code = new MachineCode(GcodeText.Comments.PARENTHESES, placement, codes.dwells(), "G21\nG90");
        timing = new SlowCommands(
                settings.leads(), codes.seconds(codes.hopper(true), 0, 1), codes.seconds(codes.hopper(false), 0, 1));
    }

    @Override
    public String extension() {
        return ".ngc";
    }

    @Override
    public double lookAhead() {
        return settings.longestLead();
    }

    @Override
    public byte[] opening(LayerSteps first) {
        Step step = first.ahead().get(0);
        double[] way = first.ahead().stream()
                .map(Step::points)
                .filter(points -> points.length > 0)
                .findFirst()
                .orElseThrow();
        layerTop = first.z();
        code.header(name, "Hopper", settings.feeds());
        code.template(codes.start(), settings.power());
        standOff();
        code.move("G0", way[0], way[1]).end();
        List<Step> steps = List.of(
                Step.onTheSpot(Step.Kind.FLUSH, step.path(), priming, step.rates()),
                Step.onTheSpot(
                        Step.Kind.RISE,
                        step.path(),
                        (nozzleZ - layerTop - settings.clearance()) / settings.travelSpeed(),
                        step.rates()));
        perform(first.leadIn(steps));
        return code.take();
    }

    @Override
    public byte[] layer(LayerSteps layer) {
        code.text().comment("LAYER:", String.valueOf(layer.index()));
        if (!layer.steps().isEmpty()) {
            // Unknown, so that the layer's text is the same whatever came before.
            code.forgetSpeed();
            nozzleZ = Double.NaN;
            layerTop = layer.z();
            perform(layer);
        }
        return code.take();
    }

    @Override
    public Closing closing() {
        command(new double[settings.feeds().count()], new double[0], false);
        standOff();
        code.closing(codes.end().fill());
        return code.finish(Map.of("powder_g", Math.rint(100 * grams) / 100));
    }

    private void perform(LayerSteps layer) {
        FeedSchedule schedule = new FeedSchedule(timing.schedule(layer.ahead()));
        for (Step step : layer.steps()) {
            switch (step.kind()) {
                case BEAD, TRAVEL -> move(step, schedule);
                case RISE, LOWER -> {
                    command(schedule.whole(step), true);
                    moveTo(layerTop + (step.kind() == Step.Kind.RISE ? settings.clearance() : 0));
                    code.spend(step.cost());
                }
                case FLUSH -> {
                    for (FeedSchedule.Piece wait : schedule.flush(step)) {
                        command(wait, false);
                        code.template(codes.dwell(), wait.amount(), Math.rint(1000 * wait.amount()));
                    }
                }
                default -> {
                    command(schedule.whole(step), false);
                    userCode(step.kind(), layer);
                }
            }
            grams += step.cost() / 60 * Arrays.stream(step.rates()).sum();
        }
    }

    private void move(Step step, FeedSchedule schedule) {
        for (FeedSchedule.Piece piece : schedule.follow(step)) {
            command(piece, true);
            if (step.kind() == Step.Kind.BEAD) {
                code.move("G1", piece.x(), piece.y());
                code.endAt(settings.speed(step.path()));
            } else {
                code.move("G0", piece.x(), piece.y()).end();
            }
        }
        code.spend(step.cost());
    }

    private void userCode(Step.Kind kind, LayerSteps layer) {
        switch (kind) {
            case LASER_ON -> code.template(codes.laserOn(), settings.power());
            case LASER_OFF -> code.template(codes.laserOff());
            default -> {
                code.template(codes.layer(), layer.index(), code.written(layer.z()));
                if (codes.layer().length() > 0) {
                    // It may have moved the head.
                    code.rapidTo(nozzleZ).end();
                }
            }
        }
    }

    private void command(FeedSchedule.Piece piece, boolean isMoving) {
        if (piece.hasCommand()) {
            command(piece.rates(), piece.before(), isMoving);
        }
    }

    private void command(double[] rates, double[] before, boolean isMoving) {
        for (int hopper = 0; hopper < rates.length; hopper++) {
            if (before.length == 0 || rates[hopper] != before[hopper]) {
                code.template(codes.hopper(isMoving), hopper, settings.hoppers().feederValue(hopper, rates[hopper]));
            }
        }
    }

    private void standOff() {
        moveTo(layerTop + Math.max(STAND_OFF, settings.clearance()));
    }

    private void moveTo(double z) {
        if (z != nozzleZ) {
            code.rapidTo(z).end();
            nozzleZ = z;
        }
    }
}
