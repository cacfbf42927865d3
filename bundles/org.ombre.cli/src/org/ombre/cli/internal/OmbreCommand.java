package org.ombre.cli.internal;

import java.nio.file.Path;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.model.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command. Picocli fills in its fields. */
@Command(sortOptions = false, sortSynopsis = false)
abstract class OmbreCommand {
    /** For a required argument until it is parsed. */
    static final Path UNSET = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Shows this help.")
    boolean help;

    /** Returns the exit code. */
    abstract int run(Console console);

    /** Evaluates a design, with its file's name in any error. */
    static GradedDesign evaluate(Design design, Path file, Work work) {
        try {
            return GradedDesign.of(design, work);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    static GradedDesign open(Path file, Work work) {
        return evaluate(DesignFiles.load(file), file, work);
    }
}
