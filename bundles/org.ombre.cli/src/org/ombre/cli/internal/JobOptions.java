package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.MachineProfile;
import org.ombre.model.Design;
import org.ombre.model.Job;
import picocli.CommandLine.Option;

/** The options that choose a machine and its settings. */
final class JobOptions {
    @Option(
            names = "--machine",
            paramLabel = "ID",
            description = "One of 'ombre list machines'. Without it, the design's first saved job is used.")
    @Nullable
    String machine;

    @Option(names = "--job", paramLabel = "NAME", description = "Another of the design's saved jobs.")
    @Nullable
    String job;

    @Option(
            names = "--profile",
            paramLabel = "FILE.json",
            description = "A machine and its settings, as 'ombre profile' saves them.")
    @Nullable
    Path profile;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the machine.")
    List<String> settings = new ArrayList<>();

    JobSetup setup(Design design) {
        Path shop = profile;
        if (Stream.of(machine, job, shop).filter(Objects::nonNull).count() > 1) {
            throw new InputException("give only one of --machine, --job and --profile");
        }
        if (shop != null) {
            Job added = MachineProfile.read(shop).toJob(design);
            design.getJobs().add(added);
            return JobSetup.of(added, Pair.settings(settings));
        }
        if (job == null) {
            return JobSetup.of(design, machine, Pair.settings(settings));
        }

        String names = design.getJobs().stream()
                .map(each -> "'" + each.getName() + "'")
                .collect(Collectors.joining(", "));
        Job saved = design.getJobs().stream()
                .filter(each -> each.getName().equals(job))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the design has no job '" + job + "'; it has " + (names.isEmpty() ? "none" : names)));
        return JobSetup.of(saved, Pair.settings(settings));
    }
}
