package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.cli.Console;
import org.ombre.cli.OmbreCommand;
import org.ombre.core.io.Numbers;
import org.ombre.testing.Cli;
import org.ombre.testing.ThirdParty;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands from a third party: one that works, and every way in which one can be wrong. */
public class ContributedCommandTest {
    private static final String PLUGIN = "org.ombre.cli.tests";
    private static final AtomicInteger MADE = new AtomicInteger();

    /** Gives the volume of a design, and fails it above a limit. */
    public static final class Weigh extends OmbreCommand {
        @Parameters(paramLabel = "D.fgm", description = "The design.")
        Path file = UNSET;

        @Option(names = "--most", description = "The greatest volume.")
        double most = 1e9;

        @Option(names = "--json")
        boolean json;

        public Weigh() {
            MADE.incrementAndGet();
        }

        @Override
        public int run(Console console) {
            double volume = open(file, console.work()).volume(console.work());
            if (json) {
                console.printJson(Map.of("volume_mm3", volume));
            } else {
                console.print(Numbers.exact(volume));
            }
            return volume > most ? REJECTED : DONE;
        }
    }

    /** Has a bug. */
    public static final class Crash extends OmbreCommand {
        @Override
        public int run(Console console) {
            throw new IllegalStateException("out of cheese");
        }
    }

    /** Declares the help's option again. */
    public static final class Twice extends OmbreCommand {
        @Option(names = "-h")
        double height;

        @Override
        public int run(Console console) {
            return DONE;
        }
    }

    @BeforeAll
    static void contribute() {
        ThirdParty.contribute(
                ContributedCommandTest.class, """
                <plugin><extension point="org.ombre.cli.commands">
                  <command name="weigh" description="Gives 100% of the volume." class="THIS$Weigh"/>
                  <command name="info" description="Takes a built-in name." class="THIS$Weigh"/>
                  <command name="crash" description="Throws." class="THIS$Crash"/>
                  <command name="twice" description="Has a faulty option." class="THIS$Twice"/>
                  <command name="absent" description="Has no class." class="com.example.Absent"/>
                  <command name="alien" description="Is no command." class="java.lang.Object"/>
                  <command name="twin" description="One." class="THIS$Weigh"/>
                  <command name="twin" description="Another." class="THIS$Crash"/>
                  <command name="--version" description="Has a bad name." class="THIS$Crash"/>
                </extension></plugin>
                """.replace("THIS", ContributedCommandTest.class.getName()));
    }

    @AfterAll
    static void withdraw() {
        ThirdParty.withdraw(ContributedCommandTest.class);
    }

    @Test
    void itHasOptionsHelpJsonAndExitCodes(@TempDir Path folder) {
        Path design = box(folder);
        assertEquals("24\n", Cli.succeed("weigh", design).out());
        assertEquals(
                24,
                Cli.succeed("weigh", design, "--json").json().get("volume_mm3").getAsDouble(),
                1e-12);
        assertEquals(1, Cli.run("weigh", design, "--most", 20).exitCode());
        Cli.run("weigh", design, "--most", "2,5").assertFailure(2, "--most", "decimal point", "ombre weigh --help");
        Cli.run("weigh", folder.resolve("none.fgm")).assertFailure(2, "none.fgm");
        String help = Cli.succeed("weigh", "--help").out();
        assertTrue(help.contains("Gives 100% of the volume.") && help.contains("The greatest volume."), help);
        assertEquals(help, Cli.succeed("help", "weigh").out());
    }

    @Test
    void itIsListedWithoutBeingLoaded() {
        int before = MADE.get();
        Cli help = Cli.succeed("--help");
        assertTrue(help.out().matches("(?s).*\n  new .*\n  weigh +Gives 100% of the volume.*"), help.out());
        assertTrue(help.err().contains("'--version' of the plug-in " + PLUGIN + " is left out"), help.err());
        assertEquals("", Cli.succeed("list", "ditherers").err());
        assertTrue(Cli.succeed("--version").out().startsWith("Ombre "));
        assertEquals(before, MADE.get());
    }

    @Test
    void aClashLeavesTheBuiltInCommandAndGivesTheOtherItsFullName(@TempDir Path folder) {
        Path design = box(folder);
        assertTrue(Cli.succeed("info", design, "--json").json().has("bounds"));
        assertEquals("24\n", Cli.succeed(PLUGIN + ":info", design).out());
        assertTrue(Cli.succeed("--help").err().contains("run it as 'ombre " + PLUGIN + ":info'"));
        Cli.run("twin").assertFailure(2, "'twin' is declared more than once", PLUGIN + ":twin");
    }

    @Test
    void aBrokenOneNamesItsPlugin() {
        for (String name : List.of("absent", "alien", "twice")) {
            Cli.run(name).assertFailure(2, "the command '" + name + "' of the plug-in " + PLUGIN + " does not load");
        }
        Cli crashed = Cli.run("crash");
        assertEquals(2, crashed.exitCode());
        assertTrue(
                crashed.err().contains("the plug-in " + PLUGIN + " failed")
                        && crashed.err().contains("out of cheese"),
                crashed.err());
    }

    private static Path box(Path folder) {
        Path design = folder.resolve("box.fgm");
        Cli.succeed("new", "box:2x3x4", "-o", design, "--materials", "A", "--mix", "1");
        return design;
    }
}
