package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.job.Builds;
import org.ombre.core.job.JobReport;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre merge}. */
public final class MergeCommand extends OmbreCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "RANGE",
            description = "The ranges' folders, in any order. They stay as they are.")
    List<Path> ranges = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder of the whole job.")
    Path output = UNSET;

    @Override
    public int run(Console console) {
        JobReport report = Builds.merge(ranges, output, console.work());
        console.print("Merged " + Phrases.counted(report.layerCount(), "layer") + " of " + report.design() + " into "
                + output);
        return DONE;
    }
}
