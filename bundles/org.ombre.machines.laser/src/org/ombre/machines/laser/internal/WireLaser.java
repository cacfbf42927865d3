package org.ombre.machines.laser.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.ombre.core.Parallel;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.job.FileNames;
import org.ombre.core.job.LayerRange;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.GcodeText;
import org.ombre.toolpaths.gcode.ProgramReader;
import org.ombre.toolpaths.gcode.Template;

/** Chari and Hall's deposition: wire melts under a laser, over a table that moves in x, y and z. */
public final class WireLaser extends LaserMachine {
    /** The figure for the height on which the first layer stands. */
    static final String BASE = "base_z_mm";

    /** Above the last layer at the end, in mm. */
    private static final double CLEARANCE = 5;
    /** Wide beads with square ends leave saw teeth along the edge. */
    private static final double VOLUME_TOLERANCE = 0.05;

    public WireLaser() {
        super(true);
    }

    @Override
    public Rules rules(Settings settings) {
        return super.rules(settings).with(Rule.MATERIALS, settings.integer("wires"));
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        List<Problem> problems = super.check(design, settings, work);
        int needed = new Feeds(design.materials()).count();
        if (needed > 1 && needed <= settings.integer("wires")) {
            problems.add(Problem.warning("the job feeds " + needed
                    + " wires into one pool, one for each material; a machine with one wire cannot make it"));
        }
        return problems;
    }

    @Override
    public void build(Build build) throws IOException {
        Settings settings = build.settings();
        WireCodes codes = new WireCodes(settings);
        String startCode = Template.of(settings, "start-code", "power").fill(settings.number("power"));
        String endCode = Template.of(settings, "end-code").fill();
        BedPlacement placement = BedPlacement.of(build.design().bounds(), settings);
        ScanPlan plan = plan(build);
        LayerRange range = plan.begin(build);
        GcodeText text = new GcodeText(GcodeText.Comments.PARENTHESES);
        text.comment("Ombre job: ", build.design().name());
        for (int wire = 0; wire < plan.feeds.count(); wire++) {
            text.comment("Wire " + wire + ": ", plan.feeds.material(wire).name());
        }
        text.line("G21\nG90");
        text.line(startCode);
        double[] totals = new double[2];
        try (OutputStream out = build.create(FileNames.safe(build.design().name()) + ".ngc")) {
            out.write(text.take());
            Parallel.<WireLayer>inOrder(
                    range.first(),
                    range.end(),
                    build.work(),
                    () -> layer -> new WireLayer(plan, layer, build, codes),
                    (layer, written) -> {
                        out.write(written.bytes);
                        build.setVolumes(layer, written.volumes);
                        totals[0] += written.seconds;
                        totals[1] += written.wireLength;
                    });
            text.begin("G0")
                    .word('Z', plan.top(range.last()) + placement.written(2) + CLEARANCE, 3)
                    .end();
            text.line(endCode);
            out.write(text.take());
        }
        build.setFigure("time_s", Math.rint(totals[0]));
        build.setFigure("wire_mm", Math.rint(totals[1]));
        build.setFigure(BASE, plan.bottom(range.first()));
        for (int axis = 0; axis < 3 && placement.isWritten(); axis++) {
            build.setFigure(ProgramReader.shiftKey(axis), placement.written(axis));
        }
    }

    @Override
    public void read(ReadBack job) throws IOException {
        new WireReader(job, sink(job, 3, VOLUME_TOLERANCE)).read();
    }
}
