package org.ombre.machines.deposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.gcode.GcodeLine;
import org.ombre.toolpaths.gcode.ProgramReader;

/** Simulates powder on its way from each hopper, and deposits what arrives while the laser is on. */
final class PowderReader extends ProgramReader {
    private final Hoppers hoppers;
    private final LaggingFeed[] arriving;
    private final List<double[]> queued = new ArrayList<>();
    private final double travelSpeed = settings.number("travel-speed");
    private boolean isLaserOn;

    PowderReader(ReadBack job, BeadSink sink) {
        super(job, sink, job.settings().number("width"));
        double[] densities = new double[feeds.count()];
        Arrays.setAll(
                densities,
                hopper -> job.report().figures().getOrDefault(Hoppers.densityKey(hopper), settings.number("density")));
        hoppers = new Hoppers(settings, feeds, densities);
        arriving = new LaggingFeed[feeds.count()];
        Arrays.setAll(arriving, hopper -> new LaggingFeed(hoppers.delays[hopper], hoppers.smear, 0));
    }

    @Override
    protected void control(GcodeLine line) {
        isLaserOn = match(hoppers.laserOn) != null || isLaserOn && match(hoppers.laserOff) == null;
        double[] now = match(hoppers.atOnce);
        double[] later = match(hoppers.withMove);
        double[] wait = match(hoppers.dwell);
        if (now != null) {
            command(now);
        } else if (later != null) {
            queued.add(later);
        } else if (wait != null) {
            advance(Double.isNaN(wait[0]) ? wait[1] / 1000 : wait[0]);
        }
    }

    @Override
    protected void moved(GcodeLine line, double length) {
        queued.forEach(this::command);
        queued.clear();
        if (length == 0) {
            return;
        }
        double seconds = length / (line.is('G', 0) ? travelSpeed : speed);
        if (!Double.isFinite(seconds) || seconds < 0) {
            throw new InputException("the move has no feed rate");
        }
        if (isLaserOn) {
            deposit(length, share -> advance(share * seconds));
        } else {
            advance(seconds);
        }
    }

    private void command(double[] values) {
        int hopper = feed(values[0], arriving.length, "hopper");
        arriving[hopper].command(hoppers.flow(hopper, values[1]));
    }

    private double[] advance(double seconds) {
        return Arrays.stream(arriving)
                .mapToDouble(feed -> feed.advance(seconds))
                .toArray();
    }
}
