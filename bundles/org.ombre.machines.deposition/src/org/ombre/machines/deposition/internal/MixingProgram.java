package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import java.util.List;
import org.ombre.toolpaths.LagCompensation;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.GcodeText;

/**
 * G-code for a hot end that mixes. A travel retracts and restores the filament itself, and mixes change only while
 * extruding. So both happen under one mix, and every filament returns to where it was.
 */
final class MixingProgram implements Program {
    private static final int PLACES = 4;

    private final String name;
    private final MixerSettings settings;
    private final FilamentSettings filament;
    private final double priming;
    private final PurgePlace purgePlace;
    private final FilamentHead head;
    private final MachineCode code;
    private final GcodeText text;
    private final boolean hasOneTemperature;

    /** Each is NaN where the next must be written whatever it is. */
    private double target = Double.NaN;

    private double awaited = Double.NaN;

    /** @param priming in mm³ */
    MixingProgram(String name, MixerSettings settings, BedPlacement placement, PurgePlace purgePlace, double priming) {
        this.name = name;
        this.settings = settings;
        this.priming = priming;
        filament = settings.filament();
        this.purgePlace = purgePlace;
        code = MachineCode.forFilament(placement);
        head = new FilamentHead(filament, purgePlace, code);
        text = code.text();
        hasOneTemperature = Arrays.stream(filament.temperatures()).distinct().count() < 2;
    }

    @Override
    public String extension() {
        return ".gcode";
    }

    @Override
    public double lookAhead() {
        return settings.lead();
    }

    @Override
    public byte[] opening(LayerSteps first) {
        Step step = first.ahead().get(0);
        code.header(name, "Filament", filament.feeds());
        if (!settings.knowsInputs() && !filament.isMarlin()) {
            // It would skip every mix that has not one ratio for each drive, and print on.
            text.line("if #tools[0].extruders != " + settings.inputs());
            text.line("  abort \"Build this job again with the setting inputs at the number of drives of tool 0\"");
        }
        // RepRapFirmware heats and extrudes only with a tool selected.
        text.line("T0");
        head.open(first.z(), temperature(step.rates()));
        // Marlin keeps each weight until it is set again, and ignores those of inputs that it lacks.
        for (int input = settings.inputs();
                input < MixerSettings.MOST_INPUTS && !settings.knowsInputs() && filament.isMarlin();
                input++) {
            weigh(input, 0);
        }
        List<Step> steps =
                List.of(Step.onTheSpot(Step.Kind.FLUSH, step.path(), priming, step.rates()), purgePlace.wayTo(step));
        perform(first.leadIn(steps));
        return code.take();
    }

    @Override
    public byte[] layer(LayerSteps layer) {
        head.openLayer(layer);
        perform(layer);
        return code.take();
    }

    @Override
    public Closing closing() {
        head.leave();
        code.closing(filament.codes().end().fill());
        return code.finish(head.figures());
    }

    private void perform(LayerSteps layer) {
        FeedSchedule schedule = new FeedSchedule(
                new LagCompensation(FeedSchedule.demands(layer.ahead()), settings.forEachInput(settings.lead())));
        target = Double.NaN;
        for (Step step : layer.steps()) {
            switch (step.kind()) {
                case BEAD -> {
                    FilamentHead.Bead bead = head.begin(step.path(), filament.speed(layer.index(), step.rates()));
                    for (FeedSchedule.Piece piece : schedule.follow(step)) {
                        mix(piece);
                        heat(step, piece.rates(), false);
                        head.lay(bead, piece.x(), piece.y(), piece.amount());
                    }
                }
                case FLUSH -> {
                    for (FeedSchedule.Piece piece : schedule.flush(step)) {
                        mix(piece);
                        heat(step, piece.rates(), true);
                        head.purge(piece.amount(), piece.rates());
                    }
                }
                default -> {
                    head.travel(step);
                    head.restore();
                    awaited = Double.NaN;
                }
            }
        }
    }

    /** The hot end holds both what arrives and what is fed, so it heats early and cools late. */
    private void heat(Step step, double[] commanded, boolean waits) {
        if (hasOneTemperature) {
            return;
        }
        double wanted = Math.max(temperature(step.rates()), temperature(commanded));
        if (wanted != target || waits && wanted != awaited) {
            text.begin(waits ? "M109" : "M104").word('S', wanted, 0).end();
            target = wanted;
            awaited = waits ? wanted : Double.NaN;
        }
    }

    private double temperature(double[] ratios) {
        double temperature = filament.temperature(ratios);
        return hasOneTemperature ? temperature : Math.rint(temperature);
    }

    private void mix(FeedSchedule.Piece piece) {
        if (!piece.hasCommand()) {
            return;
        }
        double[] ratios = piece.rates();
        if (filament.isMarlin()) {
            for (int input = 0; input < ratios.length; input++) {
                weigh(input, ratios[input]);
            }
            text.line("M164 S0");
        } else {
            text.begin("M567 P0").word('E', ratios, PLACES).end();
        }
    }

    private void weigh(int input, double ratio) {
        text.begin("M163").word('S', input, 0).word('P', ratio, PLACES).end();
    }
}
