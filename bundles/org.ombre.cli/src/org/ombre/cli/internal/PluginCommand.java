package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.InputException;
import org.ombre.plugins.Plugin;
import org.ombre.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre plugin}. */
@Command(
        customSynopsis = {
            "ombre plugin install SITE|ARCHIVE|URL [ID...]",
            "       ombre plugin list [--json]",
            "       ombre plugin remove ID"
        })
public final class PluginCommand extends OmbreCommand {
    @Parameters(index = "0", paramLabel = "ACTION", description = "install, list or remove.")
    String action = "";

    @Parameters(
            index = "1..*",
            paramLabel = "ARGUMENT",
            description = "For install, a p2 site and perhaps which of its plug-ins; for remove, an id.")
    List<String> arguments = new ArrayList<>();

    @Option(names = "--json", description = "Prints the list as JSON.")
    boolean json;

    @Override
    public int run(Console console) {
        boolean isValid =
                switch (action) {
                    case "install" -> !arguments.isEmpty();
                    case "list" -> arguments.isEmpty();
                    default -> action.equals("remove") && arguments.size() == 1;
                };
        if (!isValid) {
            throw new InputException("use 'plugin install SITE', 'plugin list' or 'plugin remove ID'");
        }
        try (Plugins plugins = new Plugins()) {
            switch (action) {
                case "install" ->
                    print(
                            console,
                            plugins.install(arguments.get(0), arguments.subList(1, arguments.size()), console.work()),
                            "Installed ",
                            "Already installed");
                case "remove" ->
                    print(console, List.of(plugins.remove(arguments.get(0), console.work())), "Removed ", "");
                default -> print(console, plugins.installed(), "", "No plug-ins are installed");
            }
        }
        return DONE;
    }

    private void print(Console console, List<Plugin> plugins, String prefix, String ifNone) {
        if (json) {
            console.printJson(Map.of("plugins", plugins));
        } else if (plugins.isEmpty()) {
            console.print(ifNone);
        } else {
            plugins.forEach(plugin ->
                    console.print(prefix + plugin.id() + " " + plugin.version() + " (" + plugin.name() + ")"));
        }
    }
}
