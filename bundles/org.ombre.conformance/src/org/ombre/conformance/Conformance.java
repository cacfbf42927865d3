package org.ombre.conformance;

import java.util.List;
import java.util.Map;
import org.ombre.core.Work;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.TemporaryFolder;
import org.ombre.core.job.JobSetup;
import org.ombre.core.job.Machine;
import org.ombre.core.raster.Ditherer;

/** Runs the tests of a contribution. From JUnit, assert that every {@link Check} passes. */
public final class Conformance {
    private Conformance() {}

    /**
     * Builds a small graded part several times, in a temporary folder. It changes the default locale for a moment.
     *
     * @param settings the machine's, where its defaults will not do
     * @throws InputException if the machine is not installed, or a setting is wrong
     */
    public static List<Check> ofMachine(String id, Map<String, String> settings, Work work) {
        Contribution<Machine> machine = ExtensionPoint.MACHINES.get(id);
        Checks checks = new Checks(work);
        checkDeclaration(machine, checks);
        try (TemporaryFolder scratch = new TemporaryFolder("ombre-conformance")) {
            new MachineChecks(new JobSetup(machine, machine.settings(settings)), scratch.path(), checks).run();
        }
        return checks.results();
    }

    /** @throws InputException if the ditherer is not installed, or a setting is wrong */
    public static List<Check> ofDitherer(String id, Map<String, String> settings, Work work) {
        Contribution<Ditherer> ditherer = ExtensionPoint.DITHERERS.get(id);
        Checks checks = new Checks(work);
        checkDeclaration(ditherer, checks);
        new DithererChecks(ditherer, ditherer.settings(settings), checks).run();
        return checks.results();
    }

    private static void checkDeclaration(Contribution<?> contribution, Checks checks) {
        checks.that("It loads, and it and its settings are described", () -> {
            contribution.instance();
            Checks.require(
                    !contribution.name().isBlank()
                            && !contribution.description().isBlank(),
                    "it has no name or no description");
            contribution
                    .settingSpecs()
                    .forEach(spec ->
                            Checks.require(!spec.help().isBlank(), "the setting '" + spec.key() + "' has no help"));
        });
    }
}
