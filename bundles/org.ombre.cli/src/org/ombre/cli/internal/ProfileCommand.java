package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designs;
import org.ombre.core.io.FilePaths;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.MachineProfile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre profile}. */
public final class ProfileCommand extends OmbreCommand {
    @Parameters(arity = "0..1", paramLabel = "D.fgm", description = "A design whose saved job to start from.")
    @Nullable
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.json",
            description = "The profile to write.")
    Path output = UNSET;

    @Mixin
    JobOptions job = new JobOptions();

    @Override
    public int run(Console console) {
        Arguments.requireExtension(output, "a profile is a JSON file", "json");
        Path source = file;
        JobSetup setup = job.setup(source == null ? Designs.create(output, List.of()) : DesignFiles.load(source));
        setup.rules(); // Refuses limits that are not of a rule's form.
        MachineProfile profile = MachineProfile.of(FilePaths.stem(output), setup);
        profile.write(output);
        console.print("Wrote " + output + ": " + profile.machine() + " with "
                + Phrases.counted(profile.settings().size(), "changed setting"));
        return DONE;
    }
}
