package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.List;
import org.joml.Vector3dc;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.Build;
import org.ombre.core.rules.Finding;
import org.ombre.geometry.Box;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.Template;

/** A machine that melts filament, which it primes and purges beside the part. */
abstract class FilamentMachine extends BeadMachine {
    /** In mm³. A loose heap of this much reaches a nozzle that is 10 mm above the bed. */
    private static final double HEAP = 2000;

    @Override
    public List<Finding> findings(GradedDesign design, Settings settings, Work work) {
        List<Finding> findings = super.findings(design, settings, work);
        FilamentSettings filament = filament(settings);
        Vector3dc shift = BedPlacement.of(design.bounds(), settings).shift();
        PurgePlace.of(design, filament, shift)
                .finding(filament.beads().bed(), shift)
                .ifPresent(findings::add);
        return findings;
    }

    @Override
    List<Box> keptClear(Settings settings) {
        return List.of(filament(settings).purge().room());
    }

    @Override
    public void build(Build build) throws IOException {
        double purged = write(build).getOrDefault(FilamentHead.PURGED, 0.0);
        if (purged > HEAP && filament(build.settings()).purge().isOpen()) {
            build.work()
                    .warn(Numbers.rounded(purged, 2) + " mm³ of filament is purged onto one spot of the bed, where it"
                            + " may heap up to the nozzle; set 'purge-x' and 'purge-y' to a bucket");
        }
    }

    private static FilamentSettings filament(Settings settings) {
        return FilamentSettings.of(settings, BeadSettings.NO_FEEDS, Template::recorded);
    }
}
