package org.ombre.cli.internal;

import java.util.Optional;
import org.eclipse.core.runtime.OperationCanceledException;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.RuleException;
import org.ombre.core.extension.Culprits;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.GeometryException;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Parses a command line, runs the command, and turns failures into one message and an exit code. */
@Command(
        name = "ombre",
        description = "Designs parts whose material varies inside them, and writes their machine files.",
        footer = {
            "",
            "Lengths are millimetres, and z is the build direction.",
            "Exit codes: 0 done; 1 a rule is broken or files do not match; 2 bad input."
        })
public final class Ombre {
    static final int BAD_INPUT = 2;
    /** As a shell reports Ctrl-C. */
    static final int CANCELLED = 130;
    /** The command that picocli provides. */
    static final String HELP = "help";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Ombre() {}

    /** Returns the exit code. */
    public static int run(StreamConsole console, String... arguments) {
        try {
            return execute(console, arguments);
        } catch (CommandLine.ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            console.error(mistake(e) + "; see '" + command + " --help'");
        } catch (InputException | GeometryException e) {
            console.error(e.getMessage());
        } catch (RuleException e) {
            e.problems().forEach(problem -> console.error(problem.message()));
            return OmbreCommand.REJECTED;
        } catch (OperationCanceledException e) {
            console.error("cancelled; earlier files are untouched");
            return CANCELLED;
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            console.error("out of memory with a heap of " + megabytes + " MB; allow more, as in OMBRE_JAVA_OPTS=-Xmx"
                    + (megabytes / 512 + 2) + "g, or use fewer --threads");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            console.error(Culprits.pluginOf(e)
                            .or(() -> asked(arguments)
                                    .filter(command -> !command.isBuiltIn())
                                    .map(DeclaredCommand::plugin))
                            .map(plugin -> "the plug-in " + plugin + " failed: ")
                            .orElse("internal error: ")
                    + e + "; please report it, with the trace that OMBRE_JAVA_OPTS=-Dombre.trace=true shows");
            if (Boolean.getBoolean("ombre.trace")) {
                e.printStackTrace(console.err());
            }
        } finally {
            console.out().flush();
            console.err().flush();
        }
        return BAD_INPUT;
    }

    /** Picocli's words, except where they count arguments or name a class. */
    private static String mistake(CommandLine.ParameterException e) {
        CommandLine.Model.ArgSpec argument = e.getArgSpec();
        if (e.getCause() instanceof InputException cause && argument != null) {
            String name = argument instanceof CommandLine.Model.OptionSpec option
                    ? option.longestName()
                    : argument.paramLabel();
            return name + ": " + cause.getMessage();
        }
        if (e instanceof CommandLine.UnmatchedArgumentException stray && !stray.isUnknownOption()) {
            String word = "'" + stray.getUnmatched().get(0) + "'";
            return e.getCommandLine().getParent() == null
                    ? "there is no command " + word
                    : word + " is one argument too many; put commas in a list, and quotes around a name with spaces";
        }
        return String.valueOf(e.getMessage());
    }

    private static Optional<DeclaredCommand> asked(String[] arguments) {
        int at = arguments.length > 1 && arguments[0].equals(HELP) ? 1 : 0;
        return arguments.length == 0 ? Optional.empty() : Commands.installed().find(arguments[at]);
    }

    private static int execute(StreamConsole console, String[] arguments) {
        CommandLine line = new CommandLine(new Ombre());
        line.getCommandSpec()
                .version("Ombre " + FrameworkUtil.getBundle(Ombre.class).getVersion());
        // Only the command that is asked for is loaded. The list in the help comes from the declarations.
        Optional<DeclaredCommand> asked = asked(arguments);
        if (asked.isPresent()) {
            line.addSubcommand(
                    arguments[arguments[0].equals(HELP) ? 1 : 0], asked.get().load());
        } else {
            Commands.installed()
                    .usable(console.work()::warn)
                    .forEach((name, command) -> line.addSubcommand(name, command.outline()));
        }
        if (asked.isEmpty() || arguments[0].equals(HELP)) {
            line.addSubcommand(new CommandLine.HelpCommand());
        }
        line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setOut(console.out())
                .setErr(console.err());
        line.registerConverter(Double.TYPE, Numbers::parse).registerConverter(Double.class, Numbers::parse);
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return OmbreCommand.DONE;
        }
        if (parsed.hasSubcommand() && parsed.subcommand().commandSpec().userObject() instanceof OmbreCommand command) {
            return command.run(console);
        }
        line.usage(console.err());
        return BAD_INPUT;
    }
}
