package org.ombre.machines.laser.internal;

import java.io.IOException;
import java.util.List;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.rules.Finding;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.VoidCheck;
import org.ombre.toolpaths.gcode.Template;

/** Chari and Hall's deposition: wire melts under a laser, over a table that moves in x, y and z. */
public final class WireLaser extends LaserMachine {
    /** The figure for the height on which the first layer stands. */
    static final String BASE = "base_z_mm";

    /** Wide beads with square ends leave saw teeth along the edge. */
    private static final double VOLUME_TOLERANCE = 0.05;

    @Override
    ScanPlan.Track track(Settings settings) {
        return WireSettings.lenient(settings).fitsBeads() ? ScanPlan.Track.FITTED_BEAD : ScanPlan.Track.BEAD;
    }

    @Override
    public Rules rules(Settings settings) {
        return super.rules(settings)
                .with(Rule.MATERIALS, WireSettings.lenient(settings).wires());
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        WireSettings machine = WireSettings.of(settings, Template::of); // Refuses unknown values in a template.
        List<Problem> problems = super.check(design, settings, work);
        int needed = new Feeds(design.materials()).count();
        if (needed > 1 && needed <= machine.wires()) {
            problems.add(Problem.warning("the job feeds " + needed
                    + " wires into one pool, one for each material; a machine with one wire cannot make it"));
        }
        return problems;
    }

    @Override
    public List<Finding> findings(GradedDesign design, Settings settings, Work work) {
        ScanSettings scan = ScanSettings.of(settings);
        VoidCheck.Limit limit = VoidCheck.Limit.ofLayers(scan.layer());
        return VoidCheck.of(design, limit, scan.hatch(), scan.overhang(), work);
    }

    @Override
    public void build(Build build) throws IOException {
        new WireJob(build, plan(build)).write();
    }

    @Override
    public void read(ReadBack job) throws IOException {
        ScanSettings scan = ScanSettings.of(job.settings());
        new WireReader(job, scan, sink(job, scan, 3, VOLUME_TOLERANCE)).read();
    }
}
