package org.ombre.machines.laser.internal;

import java.util.Arrays;
import java.util.List;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.GcodeText;
import org.ombre.toolpaths.gcode.Template;

/** The G-code of one layer. It starts and ends with laser and wire off, and relies on nothing from the layer before. */
final class WireLayer {
    private static final int PLACES = 6;
    /** A scan that starts this near to the end of the last, in mm, continues its bead. */
    private static final double JOINED = 1e-6;

    final byte[] bytes;
    final double[] volumes;
    double seconds;
    double wireLength;

    private final GcodeText text = new GcodeText(GcodeText.Comments.PARENTHESES);
    private final WireCodes codes;
    private final BedPlacement placement;
    private final double speed;
    private final double power;
    private final double[] commanded;
    private double x = Double.NaN;
    private double y = Double.NaN;
    private boolean isOn;

    WireLayer(ScanPlan plan, int layer, Build build, WireCodes codes) {
        Settings settings = build.settings();
        this.codes = codes;
        placement = BedPlacement.of(build.design().bounds(), settings);
        speed = Math.rint(600 * settings.number("speed")) / 600;
        power = settings.number("power");
        commanded = new double[Math.min(settings.integer("wires"), plan.feeds.count())];
        Arrays.fill(commanded, Double.NaN);
        double z = plan.top(layer) + placement.written(2);
        text.comment("LAYER:", String.valueOf(layer));
        text.line(Template.of(settings, "layer-code", "layer", "z").fill(layer, z));
        text.begin("G0").word('Z', z, PLACES).end();
        List<Scan> scans = plan.scans(layer);
        double travelSpeed = settings.number("travel-speed");
        for (Scan scan : scans) {
            double way = Math.hypot(scan.points()[0] - x, scan.points()[1] - y);
            if (!(way < JOINED)) {
                turn(false);
                move("G0", scan.points(), 0).end();
                seconds += Double.isNaN(way) ? 0 : way / travelSpeed;
            }
            deposit(
                    scan,
                    plan.feeds.shares(scan.mix()),
                    plan.widths[scan.kind().ordinal()] * plan.levels.thickness(layer));
        }
        turn(false);
        bytes = text.take();
        volumes = plan.volumes(layer, scans, build.design().materials().size());
    }

    /** The wire brings what the bead takes: their speeds are in the inverse ratio of their sections. */
    private void deposit(Scan scan, double[] shares, double beadArea) {
        double[] feeds = new double[commanded.length];
        for (int material = 0; material < shares.length; material++) {
            // Only a forced build has more materials than wires; the last wire then stands in for the rest.
            feeds[Math.min(material, feeds.length - 1)] += shares[material] * 60 * speed * beadArea / codes.wireArea;
        }
        for (int wire = 0; wire < feeds.length; wire++) {
            if (feeds[wire] != commanded[wire]) {
                text.line(codes.feed.fill(wire, feeds[wire]));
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

    /** The wire moves only while there is a pool to melt it. */
    private void turn(boolean on) {
        if (on != isOn) {
            text.line(on ? codes.laserOn.fill(power) : codes.wireOff.fill());
            text.line(on ? codes.wireOn.fill() : codes.laserOff.fill());
            isOn = on;
        }
    }

    private GcodeText move(String code, double[] points, int at) {
        x = points[at];
        y = points[at + 1];
        return text.begin(code).word('X', x + placement.written(0), PLACES).word('Y', y + placement.written(1), PLACES);
    }
}
