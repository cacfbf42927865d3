package org.ombre.machines.laser.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ombre.core.io.Numbers;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.gcode.Dialect;
import org.ombre.toolpaths.gcode.GcodeLine;
import org.ombre.toolpaths.gcode.Laser;
import org.ombre.toolpaths.gcode.ProgramReader;
import org.ombre.toolpaths.gcode.Supply;

/**
 * Deposits the wire that is fed while the laser melts it. A bead stands on the height of the beads before it.
 *
 * <p>As in LinuxCNC, M62, M63 and M67 wait for the next move, and other codes act at once.
 */
final class WireReader extends ProgramReader {
    /** The share by which the table's speed may differ from the job's. */
    private static final double SPEED_SLACK = 0.01;
    /** Beads whose heights differ by less, in mm, are of one layer. */
    private static final double SAME_LEVEL = 1e-4;

    private final ScanSettings scan;
    private final WireSettings machine = WireSettings.lenient(settings);
    private final Laser laser = laser();
    private final Supply wires;
    private final List<Runnable> queued = new ArrayList<>();
    /** In mm/min. */
    private final double[] rates = new double[Math.min(machine.wires(), feeds.count())];

    /** Without a code that starts them, the wires run with the laser. */
    private final boolean isSwitched = machine.wireOn().length() > 0;

    private final double clearance;

    private boolean isWireOn;
    /** The top of the latest bead, and the z of the head before the latest move. */
    private double level;

    private double headHeight = Double.POSITIVE_INFINITY;

    WireReader(ReadBack job, ScanSettings scan, BeadSink sink) {
        super(job, sink, scan.hatch(), Dialect.RS274);
        this.scan = scan;
        wires = new Supply(feeds.count());
        clearance = machine.clearanceOf(job.report());
        level = job.report().figures().getOrDefault(WireLaser.BASE, 0.0);
    }

    @Override
    protected boolean simulates(GcodeLine line, char letter, double code) {
        return letter == 'G' && code == 4 && line.has('P');
    }

    @Override
    protected void control(GcodeLine line) {
        // A shop may set its laser through an analogue output, as it does the wires.
        double[] feed = source().values().containsKey("power") ? null : match(machine.feed());
        if (feed != null) {
            int wire = feed(Double.isNaN(feed[0]) ? 0 : feed[0], rates.length, "wire");
            command(line, () -> setRate(wire, feed[1]));
        }
        if (match(machine.wireOn()) != null) {
            command(line, () -> isWireOn = true);
        } else if (match(machine.wireOff()) != null) {
            command(line, () -> isWireOn = false);
        }
        if (line.is('G', 4) && line.value('P', 0) > 0 && !isVouchedFor()) {
            run(line.value('P', 0), 0);
        }
    }

    @Override
    protected void moved(GcodeLine line, double length) {
        queued.forEach(Runnable::run);
        queued.clear();
        double seconds = seconds(machine.travelSpeed());
        if (seconds > 0 && !isVouchedFor()) {
            run(seconds, length);
        }
        double z = position().z;
        boolean isTravel = length > 0 && !laser.isOn() && source().templates().isEmpty();
        if (isTravel && Math.min(z, headHeight) < level + clearance - SAME_LEVEL) {
            fault("clearance", () -> "the head travels less than " + Numbers.exact(clearance) + " mm above the layer");
        }
        headHeight = z;
    }

    @Override
    protected void ended() {
        if (isFeeding()) {
            fault("wire-feed", () -> "the program ends with the wire still feeding");
        }
    }

    /** A shop's own codes may heat without wire, and those for the wire may feed it on the spot. */
    private boolean isVouchedFor() {
        Set<String> templates = source().templates();
        return isFeeding() ? templates.stream().anyMatch(WireSettings.WIRE_CODES::contains) : !templates.isEmpty();
    }

    private void command(GcodeLine line, Runnable change) {
        if (line.is('M', 62) || line.is('M', 63) || line.is('M', 67)) {
            queued.add(change);
        } else {
            change.run();
        }
    }

    private void setRate(int wire, double rate) {
        if (!(rate >= 0)) {
            fault("wire-feed", () -> "the wire is drawn back, or its feed is not given");
        }
        rates[wire] = rate > 0 ? rate : 0;
        wires.command(wire, rates[wire] / 60 * machine.wireArea());
    }

    private boolean isFeeding() {
        return (isSwitched ? isWireOn : laser.isOn()) && Arrays.stream(rates).sum() > 0;
    }

    /** @param length of the move seen from above; 0 for a dwell */
    private void run(double seconds, double length) {
        boolean melts = laser.melts(machine.power());
        if (melts && isFeeding()) {
            if (length > 0) {
                beginBead(length / seconds);
            } else {
                fault("blob", () -> "wire is melted while the head does not move along the layer");
            }
            deposit(wires, seconds);
        } else if (isFeeding()) {
            fault("wire-feed", () -> "wire is fed with no laser to melt it");
        } else if (melts) {
            fault("laser-power", () -> "the laser burns with no wire fed");
        }
    }

    private void beginBead(double tableSpeed) {
        if (Math.abs(tableSpeed / machine.speed() - 1) > SPEED_SLACK) {
            fault(
                    "speed",
                    () -> "the bead is laid at " + Numbers.rounded(tableSpeed, 4) + " mm/s, and the job is set to "
                            + Numbers.rounded(machine.speed(), 4));
        }
        double z = position().z;
        if (Math.abs(z - level) > SAME_LEVEL) {
            height = scan.layerHeight(z - level);
            level = z;
        }
    }
}
