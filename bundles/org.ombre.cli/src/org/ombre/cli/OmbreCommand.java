package org.ombre.cli;

import java.nio.file.Path;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.model.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * One command. A new instance serves each run, and picocli fills in the fields that have its {@code Option} and {@code
 * Parameters} annotations, from which it also writes the command's {@code --help}.
 *
 * <p>Contribute through the {@code org.ombre.cli.commands} extension point, which gives the name and the description. The
 * class is loaded only when its command is run.
 *
 * @since 1.2
 */
@Command(sortOptions = false, sortSynopsis = false)
public abstract class OmbreCommand {
    /** The exit code for success, perhaps with warnings. */
    public static final int DONE = 0;
    /** The exit code for a design that breaks a rule, or for files that do not match it. */
    public static final int REJECTED = 1;

    /** For a required argument until it is parsed. */
    protected static final Path UNSET = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Shows this help.")
    boolean help;

    /**
     * Returns the exit code.
     *
     * @throws InputException for bad input; its message is printed, and the exit code is 2
     * @throws org.ombre.core.RuleException whose problems are printed; the exit code is {@link #REJECTED}
     */
    public abstract int run(Console console);

    /** Evaluates a design, with its file's name in any error. */
    protected static GradedDesign evaluate(Design design, Path file, Work work) {
        try {
            return GradedDesign.of(design, work);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    protected static GradedDesign open(Path file, Work work) {
        return evaluate(DesignFiles.load(file), file, work);
    }
}
