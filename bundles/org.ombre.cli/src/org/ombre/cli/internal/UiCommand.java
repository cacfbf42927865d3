package org.ombre.cli.internal;

import java.nio.file.Path;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.core.io.FileErrors;
import picocli.CommandLine.Parameters;

/** The launcher starts the workbench itself. It leaves only help and wrong usage to this class. */
public final class UiCommand extends OmbreCommand {
    @Parameters(arity = "0..1", paramLabel = "D.fgm", description = "A design or a part file to open.")
    Path file = UNSET;

    @Override
    public int run(Console console) {
        FileErrors.requireContent(file);
        throw new InputException("the workbench is started by the ombre launcher");
    }
}
