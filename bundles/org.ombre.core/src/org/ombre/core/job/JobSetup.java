package org.ombre.core.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.extension.Settings;
import org.ombre.core.internal.calibration.CalibrationTable;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Tokens;
import org.ombre.core.rules.DesignRules;
import org.ombre.core.rules.Finding;
import org.ombre.core.rules.HiddenParts;
import org.ombre.core.rules.Rules;
import org.ombre.model.Design;
import org.ombre.model.Job;

/** A machine with checked settings. */
public record JobSetup(Contribution<Machine> machine, Settings settings) {
    /** @throws InputException if the machine is missing or a setting is wrong */
    public static JobSetup of(Job job) {
        return of(job, Map.of());
    }

    /** A saved job with some settings replaced. Files among those are relative to the working folder. */
    public static JobSetup of(Job job, Map<String, String> overrides) {
        Contribution<Machine> machine = ExtensionPoint.MACHINES.get(job.getMachine());
        return of(machine, Elements.settings(job), overrides, DesignFiles.folder(Elements.designOf(job)));
    }

    /**
     * As the command line chooses: the design's first job, or its first for the given machine; and where it has none, the
     * defaults of that machine or of the preferred one.
     */
    public static JobSetup of(Design design, @Nullable String machineId, Map<String, String> overrides) {
        for (Job job : design.getJobs()) {
            if (machineId == null || job.getMachine().equalsIgnoreCase(machineId)) {
                return of(job, overrides);
            }
        }
        Contribution<Machine> machine =
                machineId == null ? ExtensionPoint.MACHINES.preferred() : ExtensionPoint.MACHINES.get(machineId);
        return of(machine, Map.of(), overrides, DesignFiles.folder(design));
    }

    private static JobSetup of(
            Contribution<Machine> machine, Map<String, String> saved, Map<String, String> overrides, Path folder) {
        Map<String, String> values = new LinkedHashMap<>(saved);
        // Settings of a ditherer or representation leave with it.
        overrides.forEach((key, value) -> values.keySet()
                .removeIf(old -> old.startsWith(key + ".") && !value.equalsIgnoreCase(saved.getOrDefault(key, value))));
        values.putAll(overrides);
        for (SettingSpec spec : machine.settingSpecs(values)) {
            if (spec.type() == SettingType.FILE
                    && !overrides.getOrDefault(spec.key(), "").isBlank()) {
                values.put(
                        spec.key(),
                        FilePaths.relative(folder, FilePaths.resolve(Path.of(""), overrides.get(spec.key()))));
            }
        }
        return new JobSetup(machine, machine.settings(values, folder));
    }

    public Resolution resolution() {
        return machine.apply(instance -> instance.resolution(settings));
    }

    /** The design as the machine gets it: through the chosen representation, and corrected by the calibration. */
    public GradedDesign represent(GradedDesign design, Work work) {
        Resolution resolution = resolution();
        Contribution<Representation> chosen = ExtensionPoint.REPRESENTATIONS.get(settings.text(Machine.REPRESENTATION));
        Settings own = settings.nested(Machine.REPRESENTATION);
        GradedDesign stored = design.regraded(
                part -> chosen.apply(instance -> instance.loadOrRepresent(chosen, part, own, resolution, work)));
        if (!settings.has(Machine.CALIBRATION)) {
            return stored;
        }
        CalibrationTable calibration = CalibrationTable.read(settings.file(Machine.CALIBRATION));
        GradedDesign corrected = stored.withFields(calibration.correction(design.materialNames()));
        unusedRows(calibration, design).ifPresent(work::report);
        return corrected;
    }

    /** @since 1.2 */
    public Optional<Bed> bed() {
        return machine.apply(instance -> instance.bed(settings));
    }

    /** The machine's rules, with those that the settings replace. */
    public Rules rules() {
        return machine.apply(instance -> instance.rules(settings)).overriddenBy(settings);
    }

    /**
     * What the machine cannot make of the design, or makes poorly; errors first.
     *
     * @throws InputException if the calibration is one that a build would refuse
     */
    public List<Finding> findings(GradedDesign design, Work work) {
        List<Finding> findings = new ArrayList<>();
        if (settings.has(Machine.CALIBRATION)) {
            CalibrationTable calibration = CalibrationTable.read(settings.file(Machine.CALIBRATION));
            calibration.correction(design.materialNames()); // Refuses a table of other materials.
            unusedRows(calibration, design)
                    .ifPresent(problem -> findings.add(new Finding(Machine.CALIBRATION, problem)));
        }
        machine.apply(instance -> instance.check(design, settings, work))
                .forEach(problem -> findings.add(new Finding(machine.id(), problem)));
        findings.addAll(machine.apply(instance -> instance.findings(design, settings, work)));
        HiddenParts.of(design, work).forEach(problem -> findings.add(new Finding(HiddenParts.RULE, problem)));
        findings.addAll(DesignRules.check(design, rules(), work));
        return findings.stream()
                .sorted(Comparator.comparing(finding -> !finding.problem().isError()))
                .toList();
    }

    /**
     * What verification would fail, from a trial build in a temporary folder: of the whole job if it is small, and else
     * of some of its layers. It takes seconds, so a build does not ask. All are warnings, with the rule {@code trial}.
     *
     * @since 1.2
     */
    public List<Finding> trial(GradedDesign design, Work work) {
        return Trial.findings(design, this, work);
    }

    /** The problems of the {@link #findings}. */
    public List<Problem> check(GradedDesign design, Work work) {
        return findings(design, work).stream().map(Finding::problem).toList();
    }

    private static Optional<Problem> unusedRows(CalibrationTable calibration, GradedDesign design) {
        return Optional.of(calibration.unusedBy(design.materialNames()))
                .filter(names -> !names.isEmpty())
                .map(names -> Problem.warning("the calibration's rows for "
                        + names.stream().map(Tokens::quoted).collect(Collectors.joining(", "))
                        + " are not used, since the design has no such material"));
    }
}
