package org.ombre.cli.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.RegistryFactory;
import org.ombre.core.InputException;

/**
 * The contributions to the extension point {@code commands}. Where names clash, a built-in command keeps its own, and the
 * others are run by their full names.
 *
 * @param all the built-in ones in the order of their declaration, then the others by name
 */
record Commands(List<DeclaredCommand> all) {
    static final String NAMESPACE = "org.ombre.cli";

    static Commands installed() {
        return new Commands(
                Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(NAMESPACE, "commands"))
                        .map(DeclaredCommand::new)
                        .sorted(Comparator.comparing(
                                command -> command.isBuiltIn() ? "" : command.name() + " " + command.plugin()))
                        .toList());
    }

    /** @throws InputException if several plug-ins have a command of this name */
    Optional<DeclaredCommand> find(String word) {
        List<DeclaredCommand> found = claiming(word);
        if (found.size() > 1 && !found.get(0).isBuiltIn()) {
            throw new InputException("'" + word + "' is declared more than once; choose among "
                    + found.stream().map(DeclaredCommand::fullName).collect(Collectors.joining(", ")));
        }
        return found.stream().findFirst();
    }

    /** By the word that runs each. */
    Map<String, DeclaredCommand> usable(Consumer<String> warnings) {
        Map<String, DeclaredCommand> usable = new LinkedHashMap<>();
        for (DeclaredCommand command : all) {
            if (!hasProperName(command)) {
                warnings.accept(command + " is left out: a name has lower-case letters, digits and hyphens");
            } else if (command.isBuiltIn() || claiming(command.name()).size() == 1) {
                usable.put(command.name(), command);
            } else {
                warnings.accept(command + " has the name of another; run it as 'ombre " + command.fullName() + "'");
                usable.put(command.fullName(), command);
            }
        }
        return usable;
    }

    private List<DeclaredCommand> claiming(String word) {
        return all.stream()
                .filter(command ->
                        command.fullName().equals(word) || command.name().equals(word) && !word.equals(Ombre.HELP))
                .filter(Commands::hasProperName)
                .toList();
    }

    private static boolean hasProperName(DeclaredCommand command) {
        return command.name().matches("[a-z][a-z0-9-]*");
    }
}
