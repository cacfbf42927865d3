package org.ombre.core.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ombre.core.Problem;
import org.ombre.core.RuleException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.internal.calibration.CalibrationTable;
import org.ombre.core.io.FileErrors;

/** Runs builds: checks the design, lets the machine write, and puts the finished job in its folder. */
public final class Builds {
    private Builds() {}

    /**
     * An earlier job in the folder is replaced only once this one is complete. Other files there are left alone.
     * Running an interrupted build again resumes it.
     *
     * @throws RuleException if the machine cannot make the design
     * @throws InputException if the folder cannot be written
     * @throws OperationCanceledException if cancelled
     */
    public static JobReport run(GradedDesign design, JobSetup setup, BuildOptions options, Work work) {
        List<Problem> problems = setup.check(design, work);
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty() && !options.force()) {
            throw new RuleException(errors);
        }
        problems.forEach(
                problem -> work.report(problem.isError() ? Problem.warning("forced: " + problem.message()) : problem));
        try (JobFolder folder = new JobFolder(options.folder())) {
            // The check has told of the calibration already.
            Work onceEach = work.reportingTo(problem -> {
                if (!problems.contains(problem)) {
                    work.report(problem);
                }
            });
            String ofDesign = JobFingerprint.ofDesign(design);
            Build build = new Build(
                    setup.represent(design, onceEach),
                    setup,
                    options,
                    folder,
                    JobFingerprint.of(design, ofDesign, setup),
                    ofDesign,
                    work);
            return write(build, setup, folder);
        } catch (IOException e) {
            throw FileErrors.writing(options.folder(), e);
        }
    }

    /** Lets the machine write, and puts the finished job in its folder. */
    static JobReport write(Build build, JobSetup setup, JobFolder folder) throws IOException {
        if (setup.settings().has(Machine.CALIBRATION)) {
            try (OutputStream copy = build.create(CalibrationTable.FILE_NAME)) {
                Files.copy(setup.settings().file(Machine.CALIBRATION), copy);
            }
        }
        JobReport report = setup.machine().call(machine -> {
            machine.build(build);
            return build.report();
        });
        folder.commit(report, build.work());
        return report;
    }

    /**
     * Joins the ranges of one job into the files that a whole build writes.
     *
     * @throws InputException if they are of different jobs, leave a gap, or have changed
     */
    public static JobReport merge(List<Path> ranges, Path output, Work work) {
        return Merge.run(ranges, output, work);
    }
}
