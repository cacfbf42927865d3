package org.ombre.conformance;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.Lazy;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.field.UniformField;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.BuildOptions;
import org.ombre.core.job.Builds;
import org.ombre.core.job.JobReport;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.LayerRange;
import org.ombre.core.job.Machine;
import org.ombre.core.rules.Rule;
import org.ombre.core.verify.Verification;

/** What {@link Machine} promises. */
final class MachineChecks {
    /** Beads do not quite tile a section. */
    private static final double VOLUME_SHARE = 0.1;

    private static final String MARK = "Zq9";

    private final JobSetup setup;
    private final Checks checks;
    private final GradedDesign design;
    private final Path scratch;

    MachineChecks(JobSetup setup, Path scratch, Checks checks) {
        this.scratch = scratch;
        this.setup = setup;
        this.checks = checks;
        design = sample("wedge", "A", "B");
    }

    void run() {

        Lazy<JobReport> whole = new Lazy<>(() -> build(design, "whole", null, 1));
        checks.that("It has the setting 'layer', a resolution and rules", () -> {
            Checks.require(setup.settings().has(Machine.LAYER), "'layer' is not declared");
            Resolution piece = setup.machine().apply(machine -> machine.resolution(setup.settings()));
            Checks.require(piece.x() > 0 && piece.y() > 0 && piece.z() > 0, "the resolution is " + piece);
            setup.rules();
        });
        checks.that("It writes files, and records layers and volumes", () -> {
            double volume = whole.get().materials().stream()
                    .mapToDouble(JobReport.MaterialUse::volume)
                    .sum();
            Checks.require(
                    !whole.get().files().isEmpty() && whole.get().layerCount() > 0,
                    "no file was written, or Build.begin was not called");
            Checks.require(
                    Math.abs(volume / Sample.VOLUME - 1) < VOLUME_SHARE,
                    "it records " + Numbers.rounded(volume, 4) + " mm³ for a part of " + Numbers.exact(Sample.VOLUME));
        });
        checks.that("Its files depend neither on the threads nor on the locale", () -> checkSameBytes(whole.get()));
        checks.that("A range holds those layers of a whole build", () -> checkRange(whole.get()));
        checks.that("It stops when it is cancelled", this::checkCancel);
        checks.that("Names from the design stay text", this::checkNames);
        checks.that("It reads its files back, and they match the design", () -> {
            whole.get();
            Verification result = Verification.of(design, scratch.resolve("whole"), Map.of(), Work.silent());
            result.findings()
                    .forEach(finding -> Checks.require(false, finding.problem().message()));
        });
        checks.that("What it reads back comes from its files", () -> checkDamage(whole.get()));
    }

    private void checkSameBytes(JobReport whole) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Checks.require(
                    build(design, "again", null, 3).files().equals(whole.files()),
                    "the files differ with 3 threads in Turkish");
        } finally {
            Locale.setDefault(usual);
        }
    }

    private void checkRange(JobReport whole) {
        int middle = whole.layerCount() / 2;
        JobReport low = build(design, "low", new LayerRange(0, middle - 1), 2);
        JobReport high = build(design, "high", new LayerRange(middle, whole.layerCount() - 1), 2);
        double sum = Stream.of(low, high)
                .flatMap(report -> report.materials().stream())
                .mapToDouble(JobReport.MaterialUse::volume)
                .sum();
        double expected = whole.materials().stream()
                .mapToDouble(JobReport.MaterialUse::volume)
                .sum();
        Checks.require(Math.abs(sum / expected - 1) < 0.01, "the volumes of two halves do not add up to the whole");
        Checks.require(
                high.layers().isEmpty() || whole.files().containsAll(high.files()),
                "a layer's files differ from those of the whole build");
    }

    private void checkCancel() {
        AtomicInteger steps = new AtomicInteger();
        Path folder = scratch.resolve("cancelled");
        IProgressMonitor impatient = new NullProgressMonitor() {
            @Override
            public void worked(int work) {
                // The check has steps of its own, which say nothing of the machine. It ends before the folder is made.
                setCanceled(Files.exists(folder) && steps.incrementAndGet() >= 2);
            }
        };
        try {
            Builds.run(design, setup, new BuildOptions(folder), new Work(impatient, problem -> {}, 1));
            Checks.require(false, "it reports no progress; call Work.step, or use Build.eachLayer or Parallel");
        } catch (OperationCanceledException e) {
            Checks.require(steps.get() <= 3, "it went on for " + steps + " steps");
        }
    }

    private void checkNames() throws IOException {
        String hostile = "a\n" + MARK + "<b>/../";
        for (JobReport.JobFile file : build(
                        sample(hostile, hostile + "1", hostile + "2"), "names", new LayerRange(0, 1), 1)
                .files()) {
            String content =
                    Files.readString(scratch.resolve("names").resolve(file.name()), StandardCharsets.ISO_8859_1);
            boolean isBinary = content.indexOf(0) >= 0;
            Checks.require(
                    isBinary || !content.contains("\n" + MARK),
                    file.name() + ": a line break in a name starts a new line; see PlainText");
        }
    }

    private void checkDamage(JobReport whole) throws IOException {
        for (JobReport.JobFile file : whole.files()) {
            try (FileChannel channel =
                    FileChannel.open(scratch.resolve("whole").resolve(file.name()), StandardOpenOption.WRITE)) {
                channel.truncate(file.bytes() / 2);
            }
        }
        Verification result = Verification.of(design, scratch.resolve("whole"), Map.of(), Work.silent());
        Checks.require(
                result.findings().stream().anyMatch(finding -> !finding.rule().equals("checksum")),
                "files that are cut in half still match");
    }

    private GradedDesign sample(String name, String first, String second) {
        boolean takesOne = setup.rules().limit(Rule.MATERIALS).orElse(2) < 2;
        return takesOne
                ? Sample.wedge(name, List.of(first), new UniformField(1))
                : Sample.wedge(name, List.of(first, second), Sample.ramp());
    }

    private JobReport build(GradedDesign built, String folder, @Nullable LayerRange layers, int threads) {
        return Builds.run(
                built,
                setup,
                new BuildOptions(scratch.resolve(folder), layers, false),
                new Work(new NullProgressMonitor(), problem -> {}, threads));
    }
}
