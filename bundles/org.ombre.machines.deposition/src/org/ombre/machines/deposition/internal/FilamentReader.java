package org.ombre.machines.deposition.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.gcode.Dialect;
import org.ombre.toolpaths.gcode.GcodeLine;
import org.ombre.toolpaths.gcode.LineSource;
import org.ombre.toolpaths.gcode.ProgramReader;
import org.ombre.toolpaths.gcode.Supply;
import org.ombre.toolpaths.gcode.Template;

/** Simulates a printer with a mixing hot end or with several nozzles, on Marlin or RepRapFirmware. */
final class FilamentReader extends ProgramReader {
    /** In mm³: what the arithmetic of a retraction leaves. */
    private static final double NOTHING = 1e-7;

    private final Dialect dialect;
    private final @Nullable Template switchCode;
    private final Tools tools;
    private final Heaters heaters;
    private final Extruders extruders;
    private final Supply melt;
    private final boolean templatesWait = templatesHave('M', 109) || templatesHave('M', 116);
    private final String guard;
    private final boolean mustPark;
    private boolean isGuarded;
    private boolean hasRunMacro;
    /** By the firmware, with G10. */
    private boolean isRetracted;

    /**
     * @param changer null for a mixing hot end
     * @param knowsFeeds whether the machine is known to have no more filaments than the supply
     */
    private FilamentReader(
            ReadBack job,
            BeadSink sink,
            FilamentSettings filament,
            @Nullable ToolSettings changer,
            Supply melt,
            boolean knowsFeeds) {
        super(job, sink, filament.beads().width(), filament.dialect());
        this.melt = melt;
        dialect = filament.dialect();
        boolean isMixer = changer == null;
        switchCode = changer == null ? null : changer.switchCode();
        mustPark = changer != null && !changer.hasOwnParkCode();
        tools = new Tools(dialect, isMixer, melt.feedCount(), knowsFeeds);
        heaters = new Heaters(dialect, isMixer, filament.temperatures());
        extruders = new Extruders(dialect, isMixer, melt.feedCount(), filament.section());
        guard = "if #tools[0].extruders != " + melt.feedCount();
    }

    /** The hot end starts full of the first filament. */
    static FilamentReader ofMixer(ReadBack job, BeadSink sink, MixerSettings mixer) {
        double[] initial = mixer.forEachInput(0);
        initial[0] = 1;
        Supply hotEnd = new Supply(mixer.forEachInput(mixer.deadVolume()), mixer.smear(), initial);
        return new FilamentReader(job, sink, mixer.filament(), null, hotEnd, mixer.knowsInputs());
    }

    static FilamentReader ofTools(ReadBack job, BeadSink sink, ToolSettings changer) {
        return new FilamentReader(
                job,
                sink,
                changer.filament(),
                changer,
                new Supply(changer.filament().feeds().count()),
                true);
    }

    @Override
    protected boolean simulates(GcodeLine line, char letter, double code) {
        return switch (letter) {
            case 'T' -> true;
            case 'G' -> heaters.simulates(line) || (code == 10 || code == 11) && line.wordCount() == 1;
            default -> heaters.simulates(line) || tools.simulates((int) code) || Extruders.simulates(line, (int) code);
        };
    }

    /** The writer's own guard against a tool with other drives, and Prusa's command to park a tool. */
    @Override
    protected boolean simulates(GcodeLine line) {
        if (dialect == Dialect.MARLIN) {
            return parks(line);
        }
        if (line.code().startsWith("abort")) {
            return isGuarded;
        }
        return isGuard(line);
    }

    @Override
    protected void control(GcodeLine line) {
        LineSource source = source();
        isGuarded = isGuard(line);
        takeTool(line, source);
        extruders.take(line, tools.current(), unit());
        if (heaters.simulates(line)) {
            // RepRapFirmware takes up a tool for M109 if it has none.
            if (line.is('M', 109) && tools.current() == Tools.NONE && dialect == Dialect.REPRAP) {
                tools.select(line.value('T', 0));
            }
            heaters.take(line, tools.current(), source);
        } else if (tools.simulates((int) line.value('M', 0))) {
            String wrong = tools.mix(line);
            if (!wrong.isEmpty()) {
                fault("mix", () -> wrong);
            } else if (line.is('M', 164) && tools.mayHaveStaleInputs()) {
                warn(
                        "mix",
                        () ->
                                "a hot end with more filaments than the job's would keep their weights from an earlier job");
            }
        } else if (!source.isUnderstood() && !source.templates().isEmpty()) {
            takeMacro(line, source);
        } else if (line.wordCount() == 1 && (line.is('G', 10) || line.is('G', 11))) {
            isRetracted = line.is('G', 10);
        }
    }

    @Override
    protected void moved(GcodeLine line, double length) {
        isGuarded = false;
        if (!line.has('E')) {
            return;
        }
        if (tools.current() == Tools.NONE) {
            if (line.value('E', 0) > 0) {
                fault("tool", () -> "no tool is selected, so nothing is extruded");
            }
            return;
        }
        double[] melted = extruders.melt(line, tools.ratios(), unit());
        double total = 0;
        for (double volume : melted) {
            total += volume;
        }
        if (total > NOTHING) {
            checkNozzle();
            for (int feed = 0; feed < melted.length; feed++) {
                // Rounded, so that the same mix is not a new command.
                melt.command(feed, Math.rint(1e9 * melted[feed] / total) / 1e9);
            }
            deposit(melt, total);
        }
    }

    @Override
    protected double heat() {
        return heaters.target(tools.current());
    }

    @Override
    protected void ended() {
        if (mustPark && tools.current() != Tools.NONE) {
            warn("tool", () -> "tool " + tools.current() + " is not parked at the end, so the next homing may drop it");
        }
    }

    private boolean isGuard(GcodeLine line) {
        return line.code().equals(guard);
    }

    private boolean parks(GcodeLine line) {
        return switchCode != null && line.is('P', 0) && !line.has('G') && !line.has('M') && !line.has('T');
    }

    private void takeTool(GcodeLine line, LineSource source) {
        Template code = switchCode;
        double[] values = code == null ? null : match(code);
        int before = tools.current();
        if (values != null) {
            tools.select(values[0]);
        } else if (parks(line)) {
            tools.select(Tools.NONE);
        } else if (line.has('T') && !line.has('M') && !line.has('G')) {
            double tool = line.value('T', 0);
            // A shop may park with a number that is no tool of the job.
            tools.select(tools.has(tool) || source.templates().isEmpty() ? tool : Tools.NONE);
        }
        if (tools.current() != before) {
            heaters.putAway(before);
        }
    }

    private void takeMacro(GcodeLine line, LineSource source) {
        Double temperature = source.values().get("temperature");
        if (temperature != null) {
            heaters.trust(
                    source.values()
                            .getOrDefault("tool", (double) tools.current())
                            .intValue(),
                    temperature);
        }
        hasRunMacro |= !line.has('G');
    }

    private void checkNozzle() {
        int tool = tools.current();
        Heaters.State state = heaters.state(tool);
        // A macro of the shop's may heat, and one of the firmware's may wait.
        if (state == Heaters.State.UNSET && hasRunMacro || state == Heaters.State.HEATING && !templatesWait) {
            warn("heat", () -> heaters.describe(tool) + ", unless a macro on the machine does");
        } else if (state != Heaters.State.READY) {
            fault("heat", () -> heaters.describe(tool));
        }
        if (isRetracted) {
            fault("retraction", () -> "the filament is still drawn back by G10");
        }
    }
}
