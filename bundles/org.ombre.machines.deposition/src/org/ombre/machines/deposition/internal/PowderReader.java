package org.ombre.machines.deposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.gcode.Dialect;
import org.ombre.toolpaths.gcode.GcodeLine;
import org.ombre.toolpaths.gcode.Laser;
import org.ombre.toolpaths.gcode.ProgramReader;
import org.ombre.toolpaths.gcode.Supply;
import org.ombre.toolpaths.gcode.Template;

/** Simulates powder on its way from each hopper, and deposits what arrives while the laser melts it. */
final class PowderReader extends ProgramReader {
    private final Hoppers hoppers;
    private final Template withMove = Template.recorded(settings, "hopper-code", "hopper", "rate");
    private final Template atOnce = Template.recorded(settings, "hopper-now-code", "hopper", "rate");
    private final Template dwell = Template.recorded(settings, "dwell-code", "seconds", "milliseconds");
    private final Laser laser;
    private final Supply powder;
    private final List<double[]> queued = new ArrayList<>();
    private final double travelSpeed = settings.number("travel-speed");
    private final double power = settings.number("power");

    PowderReader(ReadBack job, BeadSink sink) {
        super(job, sink, job.settings().number("width"), Dialect.RS274);
        double[] densities = new double[feeds.count()];
        Arrays.setAll(
                densities,
                hopper -> job.report().figures().getOrDefault(Hoppers.densityKey(hopper), settings.number("density")));
        hoppers = new Hoppers(settings, feeds, densities);
        laser = laser();
        powder = new Supply(hoppers.delays, hoppers.smear, new double[feeds.count()]);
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
        double[] now = match(atOnce);
        double[] later = match(withMove);
        double[] wait = match(dwell);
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
        run(seconds(travelSpeed));
    }

    private void run(double seconds) {
        if (seconds < 0) {
            throw new InputException("a dwell cannot be negative");
        }
        if (seconds > 0 && laser.melts(power)) {
            deposit(powder, seconds);
        } else if (seconds > 0) {
            waste(powder, seconds);
        }
    }

    private void command(double[] values) {
        int hopper = feed(values[0], feeds.count(), "hopper");
        powder.command(hopper, Math.max(0, hoppers.flow(hopper, values[1])));
    }
}
