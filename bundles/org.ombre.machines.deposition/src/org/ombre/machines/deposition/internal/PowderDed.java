package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.List;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Build;
import org.ombre.core.rules.ForbiddenMixes;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.VoidCheck;
import org.ombre.toolpaths.gcode.ProgramReader;

/** Directed energy deposition with a hopper for each material. */
public final class PowderDed extends BeadMachine {
    @Override
    public Rules rules(Settings settings) {
        double flow = settings.number("width") * settings.number(LAYER) * settings.number("speed");
        double rate = flow * Hoppers.ratePerFlow(settings.number("density"), settings);
        return super.rules(settings)
                .with(Rule.MATERIALS, settings.integer("hoppers"))
                .with(Rule.SMALLEST_FRACTION, Math.min(1, settings.number("min-rate") / rate))
                .with(Rule.STEEPEST_GRADIENT, steepest(settings, "dwell-step"));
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
                    + "', so the powder is metered as " + settings.text("density")
                    + " g/cm³; give each material its density"));
        }
        return problems;
    }

    @Override
    boolean isPlacedByOperator() {
        return true;
    }

    @Override
    double smearLength(Settings settings) {
        return settings.number("smear") * settings.number("speed");
    }

    @Override
    Stages stages(GradedDesign design, Settings settings) {
        PowderSettings powder = PowderSettings.of(design, settings);
        PowderSteps steps = new PowderSteps(design, powder, ForbiddenMixes.of(design, settings));
        return new Stages(steps, new PowderProgram(design.name(), powder, steps.priming()));
    }

    @Override
    VoidCheck.Limit voidLimit(Settings settings) {
        return VoidCheck.Limit.ofLayers(settings.number(LAYER));
    }

    @Override
    public void read(ReadBack job) throws IOException {
        reader(job, sink(job, 2, 1, MIXED)).read();
    }

    @Override
    ProgramReader reader(ReadBack job, BeadSink sink) {
        return new PowderReader(job, sink);
    }

    @Override
    public void build(Build build) throws IOException {
        double[] densities = PowderSettings.of(build.design(), build.settings()).densities();
        for (int hopper = 0; hopper < densities.length; hopper++) {
            build.setFigure(Hoppers.densityKey(hopper), densities[hopper]);
        }
        write(build);
    }
}
