package org.ombre.cli.internal;

import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A command as its {@code plugin.xml} declares it. Its class is loaded only by {@link #load}. */
record DeclaredCommand(IConfigurationElement element) {
    String name() {
        return attribute("name");
    }

    /** The name that no other plug-in's command can have. */
    String fullName() {
        return plugin() + ":" + name();
    }

    String plugin() {
        return element.getContributor().getName();
    }

    boolean isBuiltIn() {
        return plugin().equals(Commands.NAMESPACE);
    }

    /** Enough for its line in the help. */
    CommandLine outline() {
        return described(new CommandLine(CommandSpec.create()));
    }

    /** @throws InputException that names the plug-in, if the class or its options are faulty */
    CommandLine load() {
        try {
            if (element.createExecutableExtension("class") instanceof OmbreCommand command) {
                return described(new CommandLine(command));
            }
            throw new InputException(
                    this + " does not load: its class does not extend " + OmbreCommand.class.getName());
        } catch (CoreException | CommandLine.PicocliException e) {
            throw new InputException(this + " does not load: " + e.getMessage(), e);
        } catch (LinkageError e) {
            throw new InputException(this + " does not load: " + e, e);
        }
    }

    private CommandLine described(CommandLine line) {
        // Picocli takes a description for a format string.
        line.getCommandSpec()
                .usageMessage()
                .description(attribute("description").replace("%", "%%"));
        return line;
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(element.getAttribute(name), "");
    }

    @Override
    public String toString() {
        return "the command '" + name() + "' of the plug-in " + plugin();
    }
}
