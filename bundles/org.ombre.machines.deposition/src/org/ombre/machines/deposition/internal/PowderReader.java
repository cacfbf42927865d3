package org.ombre.machines.deposition.internal;

import java.util.ArrayList;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.gcode.Dialect;
import org.ombre.toolpaths.gcode.GcodeLine;
import org.ombre.toolpaths.gcode.Laser;
import org.ombre.toolpaths.gcode.ProgramReader;
import org.ombre.toolpaths.gcode.Supply;

/** Simulates powder on its way from each hopper, and deposits what arrives while the laser melts it. */
final class PowderReader extends ProgramReader {
    private final PowderSettings machine;
    private final Laser laser = laser();
    private final Supply powder;
    private final List<double[]> queued = new ArrayList<>();

    PowderReader(ReadBack job, BeadSink sink, PowderSettings machine) {
        super(job, sink, machine.beads().width(), Dialect.RS274);
        this.machine = machine;
        powder = new Supply(machine.hoppers().delays(), machine.hoppers().smear(), new double[feeds.count()]);
    }

    @Override
    protected boolean simulates(GcodeLine line, char letter, double code) {
        return letter == 'G' && code == 4 && line.has('P');
    }

    @Override
    protected void control(GcodeLine line) {
        // A shop may set its laser through an analogue output, as it does the hoppers.
        if (source().values().containsKey("power")) {
            return;
        }
        double[] now = match(machine.codes().hopperAtOnce());
        double[] later = match(machine.codes().hopperWithMove());
        double[] wait = match(machine.codes().dwell());
        if (now != null) {
            command(now);
        } else if (later != null) {
            queued.add(later);
        }
        // The last line of a hopper's code may be a dwell.
        if (wait != null) {
            run(Double.isNaN(wait[0]) ? wait[1] / 1000 : wait[0]);
        } else if (line.is('G', 4) && !source().templates().contains("dwell-code")) {
            run(line.value('P', 0));
        }
    }

    @Override
    protected void moved(GcodeLine line, double length) {
        queued.forEach(this::command);
        queued.clear();
        run(seconds(machine.travelSpeed()));
    }

    private void run(double seconds) {
        if (seconds < 0) {
            throw new InputException("a dwell cannot be negative");
        }
        if (seconds > 0 && laser.melts(machine.power())) {
            deposit(powder, seconds);
        } else if (seconds > 0) {
            waste(powder, seconds);
        }
    }

    private void command(double[] values) {
        int hopper = feed(values[0], feeds.count(), "hopper");
        powder.command(hopper, Math.max(0, machine.hoppers().flow(hopper, values[1])));
    }
}
