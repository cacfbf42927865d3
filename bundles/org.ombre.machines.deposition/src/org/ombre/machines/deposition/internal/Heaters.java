package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import org.ombre.core.io.Numbers;
import org.ombre.toolpaths.gcode.Dialect;
import org.ombre.toolpaths.gcode.GcodeLine;
import org.ombre.toolpaths.gcode.LineSource;

/** The temperatures of a printer's nozzles, in °C. A nozzle cools at once, and is only known to be hot after a wait. */
final class Heaters {
    /** How far from the job's temperature a nozzle may be. */
    private static final double SLACK = 10;
    /** Below these the firmwares move without extruding, by default. */
    private static final double MARLIN_COLD = 170;

    private static final double REPRAP_COLD = 160;

    private final Dialect dialect;
    private final Nozzle[] nozzles;

    /** Whether a nozzle can extrude. */
    enum State {
        READY,
        /** Nothing has set its temperature. */
        UNSET,
        WRONG,
        /** Set, but not waited for. */
        HEATING
    }

    private static final class Nozzle {
        final double least;
        final double most;
        double target = Double.NaN;
        double standby;
        double reached;
        boolean isShopsChoice;

        Nozzle(double least, double most) {
            this.least = least;
            this.most = most;
        }
    }

    /** @param wanted for each feed; a hot end that mixes may be anywhere between them */
    Heaters(Dialect dialect, boolean isMixer, double[] wanted) {
        this.dialect = dialect;
        double[] sorted = Arrays.stream(wanted).sorted().toArray();
        nozzles = isMixer
                ? new Nozzle[] {new Nozzle(sorted[0], sorted[sorted.length - 1])}
                : Arrays.stream(wanted).mapToObj(each -> new Nozzle(each, each)).toArray(Nozzle[]::new);
    }

    boolean simulates(GcodeLine line) {
        if (line.is('M', 104) || line.is('M', 109)) {
            // Marlin's presets and automatic temperature depend on the machine.
            return !line.has('I') && !line.has('F');
        }
        boolean setsTool = line.is('M', 568) || line.is('G', 10) && (line.has('S') || line.has('R'));
        return dialect == Dialect.REPRAP
                && (line.is('M', 116)
                        || setsTool && !line.has('L') && !line.has('X') && !line.has('Y') && !line.has('Z'));
    }

    /** Takes a line that it {@link #simulates}. */
    void take(GcodeLine line, int currentTool, LineSource source) {
        if (line.is('M', 116)) {
            // With H or C it waits for other heaters, and with P for that tool as it is: in use, or on standby.
            if (currentTool >= 0 && line.value('P', currentTool) == currentTool && !line.has('H') && !line.has('C')) {
                settle(nozzle(currentTool));
            }
            return;
        }
        boolean isPlain = line.is('M', 104) || line.is('M', 109);
        double tool = line.value(isPlain ? 'T' : 'P', Math.max(0, currentTool));
        if (tool < 0 || tool >= nozzles.length && line.has(isPlain ? 'T' : 'P')) {
            return;
        }
        Nozzle nozzle = nozzle((int) tool);
        double target =
                line.is('A', 0) ? 0 : line.value('S', line.is('M', 109) ? line.value('R', Double.NaN) : Double.NaN);
        if (!Double.isNaN(target)) {
            nozzle.target = target;
            nozzle.reached = Math.min(nozzle.reached, target);
            nozzle.isShopsChoice = source.isLiteral();
        }
        nozzle.standby = isPlain ? nozzle.target : line.value('R', nozzle.standby);
        if (line.is('M', 109)) {
            settle(nozzle);
        }
    }

    /** A macro that is given the temperature is trusted to heat and to wait. */
    void trust(int tool, double temperature) {
        Nozzle nozzle = nozzle(Math.max(0, tool));
        nozzle.target = temperature;
        nozzle.standby = temperature;
        nozzle.reached = temperature;
    }

    /** RepRapFirmware lets a tool that it puts away fall to its standby temperature. */
    void putAway(int tool) {
        if (dialect == Dialect.REPRAP && tool >= 0) {
            nozzle(tool).reached = Math.min(nozzle(tool).reached, nozzle(tool).standby);
        }
    }

    /** NaN if nothing has set it. */
    double target(int tool) {
        return nozzle(tool).target;
    }

    State state(int tool) {
        Nozzle nozzle = nozzle(tool);
        double cold = dialect == Dialect.MARLIN ? MARLIN_COLD : REPRAP_COLD;
        double least = nozzle.isShopsChoice ? Math.min(cold, nozzle.least - SLACK) : nozzle.least - SLACK;
        if (Double.isNaN(nozzle.target)) {
            return least < 0 ? State.READY : State.UNSET;
        }
        if (nozzle.target < least || nozzle.target > nozzle.most + SLACK && !nozzle.isShopsChoice) {
            return State.WRONG;
        }
        return nozzle.reached < least ? State.HEATING : State.READY;
    }

    /** Why a nozzle is not ready. */
    String describe(int tool) {
        Nozzle nozzle = nozzle(tool);
        String name = nozzles.length == 1 ? "the nozzle" : "tool " + tool;
        String wanted =
                Numbers.exact(nozzle.least) + (nozzle.most > nozzle.least ? " to " + Numbers.exact(nozzle.most) : "");
        return switch (state(tool)) {
            case UNSET -> name + " extrudes, and no command has heated it";
            case WRONG ->
                name + " extrudes at " + Numbers.exact(nozzle.target) + " °C, and the job is set to " + wanted;
            default ->
                name + " extrudes, and no command has waited for it to reach " + Numbers.exact(nozzle.target) + " °C";
        };
    }

    private static void settle(Nozzle nozzle) {
        nozzle.reached = Double.isNaN(nozzle.target) ? 0 : nozzle.target;
    }

    /** All of a mixer's virtual tools have the one nozzle. */
    private Nozzle nozzle(int tool) {
        return nozzles[Math.min(tool, nozzles.length - 1)];
    }
}
