package org.ombre.machines.laser.internal;

import java.util.Arrays;
import org.ombre.core.InputException;
import org.ombre.core.job.Machine;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.gcode.GcodeLine;
import org.ombre.toolpaths.gcode.ProgramReader;

/** Deposits the wire that is fed while the laser is on. A bead stands on the height that the table had before. */
final class WireReader extends ProgramReader {
    private final WireCodes codes = new WireCodes(settings);
    /** In mm³/s. */
    private final double[] flows = new double[feeds.count()];

    private double level;
    private boolean isLaserOn;
    private boolean isWireOn;

    WireReader(ReadBack job, BeadSink sink) {
        super(job, sink, job.settings().number("hatch"));
        level = job.report().figures().getOrDefault(WireLaser.BASE, 0.0)
                + job.report().figures().getOrDefault(shiftKey(2), 0.0);
    }

    @Override
    protected void control(GcodeLine line) {
        isLaserOn = match(codes.laserOn) != null || isLaserOn && match(codes.laserOff) == null;
        isWireOn = match(codes.wireOn) != null || isWireOn && match(codes.wireOff) == null;
        double[] command = match(codes.feed);
        if (command != null) {
            flows[feed(Double.isNaN(command[0]) ? 0 : command[0], flows.length, "wire")] =
                    command[1] / 60 * codes.wireArea;
        }
    }

    @Override
    protected void moved(GcodeLine line, double length) {
        double z = line.value('Z', level);
        // A move down returns from a lift in the user's own code, and leaves a usual layer.
        if (z != level) {
            height = z > level ? z - level : settings.number(Machine.LAYER);
            level = z;
        }
        if (length > 0 && isLaserOn && (isWireOn || codes.wireOn.length() == 0)) {
            if (!(speed > 0)) {
                throw new InputException("the move has no feed rate");
            }
            deposit(
                    length,
                    share -> Arrays.stream(flows)
                            .map(flow -> flow * share * length / speed)
                            .toArray());
        }
    }
}
