package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ombre.conformance.Check;
import org.ombre.conformance.Conformance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "conform",
        description = "Tests that a machine or a ditherer keeps the promises of its extension point.")
final class ConformCommand extends OmbreCommand {
    /** What can be tested. */
    enum Kind {
        MACHINE,
        DITHERER
    }

    @Parameters(index = "0", paramLabel = "machine|ditherer", description = "The kind of contribution.")
    Kind kind = Kind.MACHINE;

    @Parameters(index = "1", paramLabel = "ID", description = "Its id in 'ombre list'.")
    String id = "";

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "One of its settings.")
    List<String> settings = new ArrayList<>();

    @Override
    int run(Console console) {
        Map<String, String> values = Pair.settings(settings);
        List<Check> checks = kind == Kind.MACHINE
                ? Conformance.ofMachine(id, values, console.work())
                : Conformance.ofDitherer(id, values, console.work());
        checks.forEach(check -> console.print(
                check.passes() ? "ok      " + check.promise() : "FAILED  " + check.promise() + ": " + check.failure()));
        long failed = checks.stream().filter(check -> !check.passes()).count();
        console.print(checks.size() - failed + " passed, " + failed + " failed");
        return failed == 0 ? Ombre.DONE : Ombre.REJECTED;
    }
}
