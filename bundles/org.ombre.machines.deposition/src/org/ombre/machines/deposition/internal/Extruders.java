package org.ombre.machines.deposition.internal;

import java.util.Arrays;
import org.ombre.core.InputException;
import org.ombre.toolpaths.gcode.Dialect;
import org.ombre.toolpaths.gcode.GcodeLine;

/**
 * Turns a printer's E words into the volume that melts from each filament. A filament that was drawn back must return before
 * it melts again, so a retraction that is restored under another mix shows as the fault it is.
 */
final class Extruders {
    /** A millimetre of filament is printed in so many steps. */
    private static final double STEPS = 1e5;

    private final Dialect dialect;
    private final boolean isMixer;
    private final double section;
    /** From M221. */
    private final double[] flows;
    /** From M200: the filament's length for each mm³ of E, or 0 if E is a length. */
    private double perVolume;

    private final double[] drawnBack;
    private boolean isRelative;
    private double position;

    /** @param section of the filament, in mm² */
    Extruders(Dialect dialect, boolean isMixer, int feedCount, double section) {
        this.dialect = dialect;
        this.isMixer = isMixer;
        this.section = section;
        flows = new double[feedCount];
        Arrays.fill(flows, 1);
        drawnBack = new double[feedCount];
    }

    static boolean simulates(GcodeLine line, int mCode) {
        return mCode == 82 || mCode == 83 || mCode == 221 || mCode == 200 && line.wordCount() == 2 && line.has('D');
    }

    /** @param unit of length, in mm */
    void take(GcodeLine line, int tool, double unit) {
        if (line.is('M', 82) || line.is('M', 83)) {
            isRelative = line.is('M', 83);
        } else if (dialect == Dialect.MARLIN && (line.is('G', 90) || line.is('G', 91))) {
            // On Marlin these undo M82 and M83.
            isRelative = line.is('G', 91);
        } else if (line.is('G', 92) && line.has('E')) {
            position = unit * line.value('E', 0);
        } else if (line.is('M', 200) && line.has('D')) {
            double diameter = unit * line.value('D', 0);
            perVolume = diameter > 0 ? 4 / (Math.PI * diameter * diameter) : 0;
        } else if (line.is('M', 221) && line.has('S')) {
            setFlow(line, tool);
        }
    }

    /** The volumes that a move melts, by feed. */
    double[] melt(GcodeLine line, double[] ratios, double unit) {
        // RepRapFirmware scales only moves that print, so not a retraction or a purge.
        boolean isScaled = dialect == Dialect.MARLIN || line.has('X') || line.has('Y');
        double[] melted = new double[flows.length];
        double[] each = dialect == Dialect.REPRAP && line.code().indexOf(':') >= 0 ? line.values('E') : new double[0];
        if (each.length > 1 && (!isRelative || !isMixer || each.length > melted.length)) {
            throw new InputException("a list of E values needs M83, and a drive of the tool for each");
        }
        double fed = unit * line.value('E', 0) - (isRelative ? 0 : position);
        // RepRapFirmware's position stands still under M83.
        position += isRelative && dialect == Dialect.REPRAP ? 0 : fed;
        for (int feed = 0; feed < melted.length; feed++) {
            double scale = (isScaled ? flows[feed] : 1) * (perVolume > 0 ? perVolume : 1);
            double length = each.length > 1
                    ? feed < each.length ? unit * each[feed] * scale : 0
                    : GcodeLine.snapped(fed * scale, STEPS) * ratios[feed];
            double beyond = length - drawnBack[feed];
            drawnBack[feed] = Math.max(0, -beyond);
            melted[feed] = Math.max(0, beyond) * section;
        }
        return melted;
    }

    /** Marlin names an extruder with T, and a mixer is one extruder. RepRapFirmware names a drive with D. */
    private void setFlow(GcodeLine line, int tool) {
        char selector = dialect == Dialect.MARLIN ? 'T' : 'D';
        boolean isAll = isMixer && (dialect == Dialect.MARLIN ? line.value('T', 0) == 0 : !line.has('D') && tool >= 0);
        for (int feed = 0; feed < flows.length; feed++) {
            if (isAll || (!isMixer || dialect == Dialect.REPRAP) && feed == line.value(selector, tool)) {
                flows[feed] = line.value('S', 100) / 100;
            }
        }
    }
}
