package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.testing.Cli;

class ConformanceTest {
    static List<String> machines() {
        return builtIn(ExtensionPoint.MACHINES);
    }

    static List<String> ditherers() {
        return builtIn(ExtensionPoint.DITHERERS);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void everyMachineConforms(String id) {
        Cli result = Cli.run("conform", "machine", id);
        assertEquals(0, result.exitCode(), result.out() + result.err());
    }

    @ParameterizedTest
    @MethodSource("ditherers")
    void everyDithererConforms(String id) {
        Cli result = Cli.run("conform", "ditherer", id);
        assertEquals(0, result.exitCode(), result.out() + result.err());
    }

    private static List<String> builtIn(ExtensionPoint<?> point) {
        return point.all().stream()
                .filter(each -> !each.plugin().endsWith(".tests"))
                .map(Contribution::id)
                .toList();
    }
}
