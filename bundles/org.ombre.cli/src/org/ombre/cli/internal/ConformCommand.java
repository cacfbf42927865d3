package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.conformance.Check;
import org.ombre.conformance.Conformance;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ombre conform}. */
public final class ConformCommand extends OmbreCommand {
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
    public int run(Console console) {
        Map<String, String> values = Pair.settings(settings);
        List<Check> checks = kind == Kind.MACHINE
                ? Conformance.ofMachine(id, values, console.work())
                : Conformance.ofDitherer(id, values, console.work());
        checks.forEach(check -> console.print(
                check.passes() ? "ok      " + check.promise() : "FAILED  " + check.promise() + ": " + check.failure()));
        long failed = checks.stream().filter(check -> !check.passes()).count();
        console.print(checks.size() - failed + " passed, " + failed + " failed");
        return failed == 0 ? DONE : REJECTED;
    }
}
