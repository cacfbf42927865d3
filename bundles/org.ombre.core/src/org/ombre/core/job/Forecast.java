package org.ombre.core.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ombre.core.Problem;
import org.ombre.core.io.Numbers;
import org.ombre.core.rules.Finding;
import org.ombre.core.verify.Tolerance;
import org.ombre.core.verify.Verification;
import org.ombre.geometry.Box;

/** Turns what a {@link Trial} has verified into warnings about the whole job, with what to change. */
final class Forecast {
    static final String RULE = "trial";

    /** An estimate from a sample is reported from this share of its tolerance on. */
    private static final double MARGIN = 0.9;

    /** A material's total, as a share of the volume, differs by this much between a sample and the job by chance. */
    private static final double CHANCE = 0.002;

    /** Findings about sums over the job, which one range of it cannot decide. */
    private static final Set<String> SUMS = Set.of("missing", "surplus", "composition", "material");

    private static final String FINER =
            "features are too small for the machine's beads or drops, so print finer or enlarge the part";
    private static final String SLOWER =
            "the mix changes faster than the machine follows, as in layers that are small for its smear or its beads, so grade more gently, print finer or enlarge the part";

    private static final Map<String, String> ADVICE = Map.of(
            "missing", FINER,
            "surplus", FINER,
            "composition", SLOWER,
            "layer", "that layer is too small or too fine for the machine, so print finer or turn the part",
            "material", "the machine cannot meter or place so little of it, so use more of it or print finer");

    private final List<Verification> typical;

    /** By cause, since one is often behind several findings. */
    private final Map<String, Finding> findings = new LinkedHashMap<>();

    private Forecast(List<Verification> typical) {
        this.typical = typical;
    }

    /** From the whole job. */
    static List<Finding> certain(Verification whole) {
        Forecast forecast = new Forecast(List.of(whole));
        whole.findings().forEach(finding -> forecast.add("will", "a trial build", finding));
        return List.copyOf(forecast.findings.values());
    }

    /**
     * @param typical ranges that each stand for an equal share of the job
     * @param critical others, which only count for what fails in one place
     */
    static List<Finding> estimated(List<Verification> typical, List<Verification> critical, TrialLayers layers) {
        Forecast forecast = new Forecast(
                typical.stream().filter(range -> range.designVolume() > 0).toList());
        if (!forecast.typical.isEmpty()) {
            forecast.estimateSums(forecast.typical.get(0).tolerance());
        }
        List<Verification> all = new ArrayList<>(typical);
        all.addAll(critical);
        all.forEach(range -> forecast.addLocal(range, layers));
        return List.copyOf(forecast.findings.values());
    }

    private void estimateSums(Tolerance tolerance) {
        double missing = mean(range -> range.missing().value() / range.designVolume());
        estimate(
                "missing",
                percent(missing) + " of the design is missing",
                missing,
                tolerance.volume(),
                worst(Verification::missing));
        double surplus = mean(range -> range.surplus().value() / range.designVolume());
        estimate(
                "surplus",
                percent(surplus) + " of the job lies outside the design",
                surplus,
                tolerance.volume(),
                worst(Verification::surplus));
        Box place = worst(Verification::maxError);
        double mean = mean(Verification::meanError);
        estimate("composition", offBy(mean) + " on average", mean, tolerance.mean(), place);
        // The worst hundredth of a job comes mostly from its worse layers.
        double p99 =
                typical.stream().mapToDouble(Verification::p99Error).sorted().toArray()[typical.size() * 3 / 4];
        estimate("composition", offBy(p99) + " or more in 1% of the volume", p99, tolerance.p99(), place);
        for (int material = 0; material < typical.get(0).materials().size(); material++) {
            estimateTotal(material, tolerance);
        }
    }

    private void estimateTotal(int material, Tolerance tolerance) {
        double designed = mean(range -> range.materials().get(material).designed() / range.designVolume());
        double off =
                Math.abs(mean(range -> range.materials().get(material).deposited() / range.designVolume()) - designed);
        if (off > CHANCE && designed > 0) {
            String name = typical.get(0).materials().get(material).material().name();
            estimate(
                    "material",
                    "the volume of '" + name + "' is off by " + percent(off / designed),
                    off / designed,
                    tolerance.material(),
                    Box.EMPTY);
        }
    }

    private void addLocal(Verification range, TrialLayers layers) {
        String trial = "a trial of layers " + range.job().written().first() + " to "
                + range.job().written().last();
        for (Finding finding : range.findings()) {
            double z = Objects.requireNonNullElse(finding.problem().place(), Box.EMPTY)
                    .minZ();
            boolean counts = finding.rule().equals("layer")
                    ? finding.value() * layers.weight(z, range.job().written()) > finding.limit()
                    : !SUMS.contains(finding.rule());
            if (counts) {
                add("will", trial, finding);
            }
        }
        Verification.Measure worst = range.maxError();
        if (worst.value() > range.tolerance().max()) {
            estimate(
                    "composition",
                    offBy(worst.value()) + " in places",
                    worst.value(),
                    range.tolerance().max(),
                    worst.place());
        }
    }

    private void estimate(String rule, String wording, double value, double limit, Box place) {
        if (value > MARGIN * limit) {
            Problem problem = Problem.error(wording + ", and the tolerance is "
                    + (rule.equals("composition") ? Numbers.rounded(limit, 3) : percent(limit)));
            add(
                    value > limit / MARGIN ? "will likely" : "may",
                    "a trial of some layers",
                    new Finding(rule, place.isEmpty() ? problem : problem.at(place), value, limit));
        }
    }

    /** The cause comes before the figures, since a list of problems shows only the start of each. */
    private void add(String likelihood, String trial, Finding failure) {
        String advice = ADVICE.get(failure.rule());
        Problem warning = new Problem(
                Problem.Severity.WARNING,
                "the job " + likelihood + " fail verification: " + (advice == null ? "" : advice + "; ") + "in " + trial
                        + ", " + failure.problem().message(),
                null,
                "",
                failure.problem().place());
        findings.putIfAbsent(
                advice == null ? failure.rule() : advice, new Finding(RULE, warning, failure.value(), failure.limit()));
    }

    private double mean(ToDoubleFunction<Verification> measure) {
        return typical.stream().mapToDouble(measure).average().orElse(0);
    }

    private Box worst(Function<Verification, Verification.Measure> measure) {
        return typical.stream()
                .map(measure)
                .max(Comparator.comparingDouble(Verification.Measure::value))
                .orElseThrow()
                .place();
    }

    private static String offBy(double error) {
        return "the composition is off by " + Numbers.rounded(error, 3);
    }

    private static String percent(double share) {
        return Numbers.rounded(100 * share, 3) + "%";
    }
}
