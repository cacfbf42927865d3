package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3dc;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.JobSetup;
import org.ombre.core.rules.Finding;
import org.ombre.core.rules.ForbiddenRanges;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.model.Design;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre check}. */
public final class CheckCommand extends OmbreCommand {
    @Parameters(paramLabel = "D.fgm", description = "The design.")
    Path file = UNSET;

    @Mixin
    JobOptions job = new JobOptions();

    @Option(
            names = "--forbid",
            paramLabel = "B=LOW:HIGH",
            description = "Forbids these fractions too, besides the design's own ranges.")
    List<String> forbidden = new ArrayList<>();

    @Option(names = "--rules-only", description = "Skips the trial build, which foresees what verify would fail.")
    boolean rulesOnly;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        Design design = DesignFiles.load(file);
        forbidden.forEach(text -> design.getForbidden().add(ForbiddenRanges.parse(design, text)));
        JobSetup setup = job.setup(design);
        Work work = console.work();
        Set<String> designWarnings = new LinkedHashSet<>();
        GradedDesign graded = evaluate(design, file, work.reportingTo(problem -> {
            designWarnings.add(problem.message());
            work.report(problem);
        }));
        List<Finding> findings = new ArrayList<>(setup.findings(graded, work));
        long errors =
                findings.stream().filter(finding -> finding.problem().isError()).count();
        if (errors == 0 && !rulesOnly) {
            findings.addAll(setup.trial(graded, work));
        }
        if (json) {
            Map<String, Object> result = new LinkedHashMap<>();
            result.put("ok", errors == 0);
            result.put("machine", setup.machine().id());
            result.put("rules", limits(setup.rules()));
            result.put("findings", findings.stream().map(Finding::toJson).toList());
            result.put("design_warnings", List.copyOf(designWarnings));
            console.printJson(result);
        } else {
            findings.forEach(console::print);
            console.print(file + " on " + setup.machine().id() + ": " + Phrases.counted(errors, "error") + ", "
                    + Phrases.counted(findings.size() - errors + designWarnings.size(), "warning"));
        }
        return errors == 0 ? DONE : REJECTED;
    }

    private static Map<String, Object> limits(Rules rules) {
        Map<String, Object> limits = new LinkedHashMap<>();
        for (Rule rule : Rule.values()) {
            rules.limits(rule)
                    .filter(Vector3dc::isFinite)
                    .ifPresent(limit -> limits.put(
                            rule.id(), rule.isSpatial() ? List.of(limit.x(), limit.y(), limit.z()) : limit.x()));
        }
        return limits;
    }
}
