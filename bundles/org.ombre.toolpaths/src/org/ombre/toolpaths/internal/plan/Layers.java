package org.ombre.toolpaths.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ombre.core.Problem;
import org.ombre.core.job.Build;
import org.ombre.core.job.Machine;
import org.ombre.core.rules.Finding;
import org.ombre.core.verify.ReadBack;

/** The sums of a job's layers, by height. */
public final class Layers {
    private static final int MAX_LISTED = 3;

    private final ReadBack job;
    private final TreeMap<Double, LayerSums> byTop = new TreeMap<>();

    /** With empty sums for each layer of the job's plan. A job of release 1.1 has none. */
    public Layers(ReadBack job) {
        this.job = job;
        job.report().planned().forEach(planned -> add(planned.layer(), planned.top()));
    }

    public void add(int layer, double top) {
        byTop.put(
                top,
                new LayerSums(
                        layer,
                        top,
                        job.report().materials().size(),
                        job.settings().number(Machine.LAYER)));
    }

    public boolean isEmpty() {
        return byTop.isEmpty();
    }

    /** There must be one. */
    public LayerSums nearest(double z) {
        Map.Entry<Double, LayerSums> below = byTop.floorEntry(z);
        Map.Entry<Double, LayerSums> above = byTop.ceilingEntry(z);
        return (above == null || below != null && z - below.getKey() < above.getKey() - z ? below : above).getValue();
    }

    public void record(Build build) {
        byTop.values().forEach(sums -> sums.record(build));
    }

    /** Reports the layers that differ from the job's plan. */
    public void check() {
        List<PlanCheck> changed = job.report().planned().stream()
                .map(planned -> new PlanCheck(job, planned, nearest(planned.top())))
                .filter(check -> !check.isExact())
                .toList();
        List<Finding> findings =
                changed.stream().flatMap(check -> check.finding().stream()).toList();
        findings.stream().limit(MAX_LISTED).forEach(job::report);
        if (findings.size() > MAX_LISTED) {
            job.report(new Finding(
                    PlanCheck.RULE, Problem.error(findings.size() + " layers in all differ from their plan")));
        }
        if (changed.size() > findings.size()) {
            job.report(
                    new Finding(
                            PlanCheck.RULE,
                            Problem.warning(
                                    "moves have been split or converted to other units in "
                                            + (changed.size() - findings.size())
                                            + " of the layers, which agree with their plan only up to the rounding of the new numbers")));
        }
    }
}
