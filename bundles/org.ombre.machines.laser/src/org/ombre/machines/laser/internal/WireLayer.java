package org.ombre.machines.laser.internal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.Dwells;
import org.ombre.toolpaths.gcode.GcodeText;
import org.ombre.toolpaths.gcode.Template;

/**
 * The G-code of one layer. It starts and ends with laser and wire off and the head lifted, and relies on nothing from the
 * layer before.
 */
final class WireLayer {
    private static final int PLACES = 6;
    /** A scan that starts this near to the end of the last, in mm, continues its bead. */
    private static final double JOINED = 1e-6;

    final byte[] bytes;
    final List<Scan> scans;
    double seconds;
    double wireLength;

    private final GcodeText text = new GcodeText(GcodeText.Comments.PARENTHESES);
    private final WireSettings machine;
    private final BedPlacement placement;
    private final double z;
    private final double[] commanded;
    private double x = Double.NaN;
    private double y = Double.NaN;
    private boolean isOn;

    /** A layer has few different feeds and uses each very often, so a template is filled and timed once for each. */
    private final Map<Call, Code> codes = new HashMap<>();

    /** @param values a buffer, which compares by its content */
    private record Call(Template template, DoubleBuffer values) {}

    private record Code(String text, double seconds) {}

    WireLayer(ScanPlan plan, int layer, WireSettings machine) {
        this.machine = machine;
        placement = plan.placement;
        commanded = new double[Math.min(machine.wires(), plan.feeds.count())];
        Arrays.fill(commanded, Double.NaN);
        z = plan.top(layer) + placement.written(2);
        text.comment("LAYER:", String.valueOf(layer));
        code(machine.layer(), layer, z);
        scans = plan.scans(layer);
        for (Scan scan : scans) {
            double way = Math.hypot(scan.points()[0] - x, scan.points()[1] - y);
            if (!(way < JOINED)) {
                lift();
                move("G0", scan.points(), 0).end();
                text.begin("G0").word('Z', z, PLACES).end();
                seconds += ((Double.isNaN(way) ? 0 : way) + 2 * machine.clearance()) / machine.travelSpeed();
            }
            deposit(scan, plan.feeds.shares(scan.mix()), scan.width() * plan.heights.thickness(layer));
        }
        if (isOn) {
            lift();
        }
        bytes = text.take();
    }

    /** Starts a line that moves to a point of a path. */
    static GcodeText move(GcodeText text, String code, double[] points, int at, BedPlacement placement) {
        return text.begin(code)
                .word('X', points[at] + placement.written(0), PLACES)
                .word('Y', points[at + 1] + placement.written(1), PLACES);
    }

    /** The wire brings what the bead takes: their speeds are in the inverse ratio of their sections. */
    private void deposit(Scan scan, double[] shares, double beadArea) {
        double speed = machine.speed();
        double[] feeds = new double[commanded.length];
        for (int material = 0; material < shares.length; material++) {
            // Only a forced build has more materials than wires; the last wire then stands in for the rest.
            feeds[Math.min(material, feeds.length - 1)] +=
                    shares[material] * 60 * speed * beadArea / machine.wireArea();
        }
        for (int wire = 0; wire < feeds.length; wire++) {
            if (feeds[wire] != commanded[wire]) {
                code(machine.feed(), wire, feeds[wire]);
                commanded[wire] = feeds[wire];
            }
        }
        boolean opensBead = !isOn;
        turn(true);
        for (int at = 2; at < scan.points().length; at += 2) {
            move("G1", scan.points(), at);
            if (opensBead && at == 2) {
                text.word('F', 60 * speed, 1);
            }
            text.end();
        }
        seconds += scan.length() / speed;
        wireLength += scan.length() / speed * Arrays.stream(feeds).sum() / 60;
    }

    private void lift() {
        turn(false);
        text.begin("G0").word('Z', z + machine.clearance(), PLACES).end();
    }

    /** The wire moves only while there is a pool to melt it. */
    private void turn(boolean on) {
        if (on && !isOn) {
            code(machine.laserOn(), machine.power());
            code(machine.wireOn());
        } else if (!on && isOn) {
            code(machine.wireOff());
            code(machine.laserOff());
        }
        isOn = on;
    }

    private void code(Template template, double... values) {
        Code code = codes.computeIfAbsent(new Call(template, DoubleBuffer.wrap(values)), call -> {
            String filled = template.fill(values);
            return new Code(filled, Dwells.RS274.seconds(filled));
        });
        text.line(code.text);
        seconds += code.seconds;
    }

    private GcodeText move(String code, double[] points, int at) {
        x = points[at];
        y = points[at + 1];
        return move(text, code, points, at, placement);
    }
}
