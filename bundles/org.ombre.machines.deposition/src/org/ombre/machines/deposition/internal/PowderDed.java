package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.path.PathPlan;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.BeadPlanner;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.VoidCheck;
import org.ombre.toolpaths.gcode.BedPlacement;
import org.ombre.toolpaths.gcode.ProgramReader;
import org.ombre.toolpaths.gcode.Template;

/** Directed energy deposition with a hopper for each material. */
public final class PowderDed extends BeadMachine {
    @Override
    public Rules rules(Settings settings) {
        PowderSettings powder = withoutDesign(settings);
        return super.rules(settings)
                .with(Rule.MATERIALS, powder.hopperCount())
                .with(Rule.SMALLEST_FRACTION, powder.hoppers().leastShare(powder.flow()))
                .with(
                        Rule.STEEPEST_GRADIENT,
                        powder.dwellStep() / powder.beads().width());
    }

    @Override
    public List<Problem> check(GradedDesign design, Settings settings, Work work) {
        List<Problem> problems = super.check(design, settings, work);
        List<String> unknown = design.materials().stream()
                .filter(material -> !material.isVoid() && material.density() == 0)
                .map(BaseMaterial::name)
                .toList();
        if (!unknown.isEmpty()) {
            problems.add(Problem.warning("the design gives no density for '" + String.join("', '", unknown)
                    + "', so the powder is metered as "
                    + Numbers.exact(withoutDesign(settings).hoppers().usualDensity())
                    + " g/cm³; give each material its density"));
        }
        return problems;
    }

    @Override
    boolean isPlacedByOperator() {
        return true;
    }

    @Override
    public PathPlan plan(GradedDesign design, Settings settings, Work work) {
        PowderSettings powder = withoutDesign(settings);
        return BeadPlanner.of(design, settings).mixed(powder.hoppers().smear() * powder.speed());
    }

    @Override
    Stages stages(GradedDesign design, Settings settings, BedPlacement placement) {
        PowderSettings powder = PowderSettings.of(settings, new Feeds(design.materials()), Template::of);
        if (!powder.codes().dwell().uses("seconds") && !powder.codes().dwell().uses("milliseconds")) {
            throw new InputException(
                    "setting 'dwell-code': it must say how long to wait, with {seconds} or {milliseconds}");
        }
        PowderSteps steps = new PowderSteps(design, powder, placement, ForbiddenMixes.of(design, settings));
        return new Stages(
                steps, new PowderProgram(design.name(), powder, placement, steps.priming()), powder.figures());
    }

    @Override
    VoidCheck.Limit voidLimit(BeadSettings beads) {
        return VoidCheck.Limit.ofLayers(beads.height());
    }

    @Override
    public void read(ReadBack job) throws IOException {
        reader(job, BeadSettings.of(job.settings()).sink(job, 2, 1, MIXED)).read();
    }

    @Override
    ProgramReader reader(ReadBack job, BeadSink sink) {
        return new PowderReader(job, sink, PowderSettings.of(job));
    }

    private static PowderSettings withoutDesign(Settings settings) {
        return PowderSettings.of(settings, BeadSettings.NO_FEEDS, Template::recorded);
    }
}
