package org.ombre.machines.laser.internal;

import java.io.IOException;
import org.ombre.core.InputException;
import org.ombre.core.Parallel;
import org.ombre.core.job.Build;
import org.ombre.core.job.LayerRange;
import org.ombre.toolpaths.gcode.Dwells;
import org.ombre.toolpaths.gcode.GcodeText;
import org.ombre.toolpaths.gcode.ProgramFile;
import org.ombre.toolpaths.gcode.Template;

/**
 * Writes wire-laser's program. The head may start anywhere, so it rises above the whole job before it crosses the table,
 * and comes down over the first bead.
 */
final class WireJob {
    /** The least height above the job, in mm, at which the head arrives and leaves. */
    private static final double APPROACH = 5;

    private final Build build;
    private final ScanPlan plan;
    private final WireSettings machine;
    private final GcodeText text = new GcodeText(GcodeText.Comments.PARENTHESES);
    private boolean hasArrived;
    private double seconds;
    private double wireLength;

    WireJob(Build build, ScanPlan plan) {
        this.build = build;
        this.plan = plan;
        machine = WireSettings.of(build.settings(), Template::of);
    }

    void write() throws IOException {
        LayerRange range = plan.begin(build);
        build.setFigure(WireLaser.BASE, plan.bottom(range.first()));
        text.comment("Ombre job: ", build.design().name());
        for (int wire = 0; wire < plan.feeds.count(); wire++) {
            text.comment("Wire " + wire + ": ", plan.feeds.material(wire).name());
        }
        text.line("G21\nG90");
        code(machine.start().fill(machine.power()));
        riseAbove(plan.layerCount() - 1);
        try (ProgramFile out =
                new ProgramFile(build, ".ngc", (job, sink) -> new WireReader(job, plan.settings, sink))) {
            Parallel.<WireLayer>inOrder(
                    range.first(),
                    range.end(),
                    build.work(),
                    () -> layer -> new WireLayer(plan, layer, machine),
                    (layer, written) -> add(layer, written, out));
            if (!hasArrived && range.count() == plan.layerCount()) {
                throw new InputException(
                        "there is nothing to deposit: the design holds only void, or no hatch line crosses it");
            }
            riseAbove(range.last());
            code(machine.end().fill());
            out.write(text.take());
        }
        build.setFigure("time_s", Math.rint(seconds));
        build.setFigure("wire_mm", Math.rint(wireLength));
    }

    private void add(int layer, WireLayer written, ProgramFile out) throws IOException {
        if (!hasArrived && !written.scans.isEmpty()) {
            WireLayer.move(text, "G0", written.scans.get(0).points(), 0, plan.placement)
                    .end();
            hasArrived = true;
        }
        out.write(text.take());
        out.writeLayer(layer, plan.top(layer), written.bytes);
        plan.record(layer, written.scans, build);
        seconds += written.seconds;
        wireLength += written.wireLength;
    }

    private void riseAbove(int layer) {
        double z = plan.top(layer) + plan.placement.written(2) + Math.max(APPROACH, machine.clearance());
        text.begin("G0").word('Z', z, 3).end();
    }

    private void code(String filled) {
        text.line(filled);
        seconds += Dwells.RS274.seconds(filled);
    }
}
