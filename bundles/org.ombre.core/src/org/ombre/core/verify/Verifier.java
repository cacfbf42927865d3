package org.ombre.core.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.ombre.core.InputException;
import org.ombre.core.Parallel;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.internal.calibration.CalibrationTable;
import org.ombre.core.io.Checksums;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.Tokens;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.Machine;
import org.ombre.core.rules.Finding;
import org.ombre.core.rules.ForbiddenMixes;

/** Runs a verification: the checksums, the machine's reading, then the verdict. */
final class Verifier {
    private Verifier() {}

    static Verification run(
            GradedDesign design, Path folder, Map<String, Double> tolerances, boolean isFresh, Work work) {
        JobReport report = JobReport.read(folder);
        Contribution<Machine> machine = ExtensionPoint.MACHINES.get(report.machine());
        Settings settings;
        try {
            settings = machine.settings(report.settings(), folder);
        } catch (InputException e) {
            throw e.in(folder.resolve(JobReport.FILE_NAME).toString());
        }
        // The files are meant to differ from the design by the calibration that they carry.
        Optional<UnaryOperator<Field>> correction = settings.has(Machine.CALIBRATION)
                ? Optional.of(CalibrationTable.read(folder.resolve(CalibrationTable.FILE_NAME))
                        .correction(design.materialNames()))
                : Optional.empty();
        Comparison comparison = new Comparison(
                correction.map(design::withFields).orElse(design),
                report.materials().stream().map(JobReport.MaterialUse::material).toList(),
                ForbiddenMixes.of(design, correction.orElse(UnaryOperator.identity())),
                work);
        ReadBack job = new ReadBack(folder, report, settings, comparison, work);
        try {
            if (!isFresh && report.isOfAnother(design)) {
                job.report(new Finding(
                        Verification.OTHER_DESIGN,
                        Problem.warning("the job was built from "
                                + (report.design().equals(design.name())
                                        ? "another version of this design"
                                        : "another design, " + Tokens.quoted(report.design()))
                                + "; build it again unless that is meant")));
            }
            if (!machine.call(instance -> read(instance, job))) {
                throw new InputException(machine + " cannot read its files back, so its jobs cannot be verified");
            }
            Comparison.Setup setup = comparison.finish(machine.apply(instance -> instance.resolution(settings)));
            return new Verdict(comparison, setup.cells(), setup.tolerance().with(tolerances))
                    .on(report, isFresh ? List.of() : changedFiles(job), setup.map());
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
    }

    private static boolean read(Machine machine, ReadBack job) {
        try {
            machine.read(job);
        } catch (UnsupportedOperationException e) {
            return false;
        } catch (InputException | IOException e) {
            job.fault(String.valueOf(e.getMessage()));
        }
        return true;
    }

    private static List<String> changedFiles(ReadBack job) throws IOException {
        List<JobReport.JobFile> files = job.report().files();
        Set<String> changed = Collections.synchronizedSet(new TreeSet<>());
        job.work().begin("Checking the files", files.size());
        Parallel.forEach(0, files.size(), job.work(), () -> index -> {
            JobReport.JobFile file = files.get(index);
            try {
                Path path = job.file(file.name());
                if (Files.size(path) != file.bytes() || !Checksums.of(path).equalsIgnoreCase(file.sha256())) {
                    changed.add(file.name());
                }
            } catch (InputException e) {
                changed.add(file.name());
            }
        });
        return List.copyOf(changed);
    }
}
