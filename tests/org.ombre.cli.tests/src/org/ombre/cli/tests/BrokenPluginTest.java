package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.Validation;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.raster.Ditherer;
import org.ombre.core.raster.LayerDitherer;
import org.ombre.model.Design;
import org.ombre.testing.Cli;
import org.ombre.testing.Meshes;
import org.ombre.testing.ThirdParty;

/** This bundle plays a third party whose contributions are all faulty. */
public class BrokenPluginTest {
    private static final String PLUGIN = "org.ombre.cli.tests";
    private static final String DECLARATIONS = """
            <plugin>
              <extension point="org.ombre.core.machines">
                <machine id="absent" name="Absent" description="Its class is missing." class="com.example.Absent"/>
                <machine id="misdeclared" name="Misdeclared" description="A bad type." class="com.example.Absent"><setting key="k" type="bogus"/></machine>
              </extension>
              <extension point="org.ombre.core.importers">
                <importer id="absent" name="Absent" description="Its class is missing." extensions="stl" class="com.example.Absent"/>
              </extension>
              <extension point="org.ombre.core.designers">
                <designer id="throwing" name="Throwing" description="Its field throws." class="org.ombre.cli.tests.BrokenPluginTest$Throwing"><grading name="throwing"/></designer>
              </extension>
              <extension point="org.ombre.core.ditherers">
                <ditherer id="lazy" name="Lazy" description="Sets nothing." class="org.ombre.cli.tests.BrokenPluginTest$Idle"/>
              </extension>
            </plugin>
            """;

    @TempDir
    Path scratch;

    /** Returns a field that fails once it is used. */
    public static final class Throwing implements Designer {
        @Override
        public Field design(DesignerInput input) {
            return new ProfiledField((x, y, z) -> (new double[0])[0], new Profile(new double[] {0, 1}, new double[][] {
                {1, 0}, {0, 1}
            }));
        }
    }

    /** Leaves every voxel outside. */
    public static final class Idle implements Ditherer {
        @Override
        public LayerDitherer prepare(Grid grid, int materialCount, Settings settings, Work work) {
            return (layer, drops) -> drops.clear();
        }
    }

    @BeforeAll
    static void contribute() {
        ThirdParty.contribute(BrokenPluginTest.class, DECLARATIONS);
    }

    @AfterAll
    static void withdraw() {
        ThirdParty.withdraw(BrokenPluginTest.class);
    }

    @Test
    void aPluginThatDoesNotLoadIsNamedAndTheRestWorks() {
        Path design = design("--mix", "1:1");
        Cli.run("build", design, "-o", scratch.resolve("job"), "--machine", "absent")
                .assertFailure(2, "machine 'absent' of the plug-in " + PLUGIN);
        Cli listed = Cli.succeed("list", "machines");
        assertTrue(
                listed.out().contains("polyjet") && listed.err().contains("'misdeclared' of the plug-in " + PLUGIN),
                listed.err());
        Cli.succeed("build", design, "-o", scratch.resolve("job"), "--set", "layer=1");
    }

    @Test
    void aFieldThatThrowsIsBlamedOnItsDesignersPlugin() {
        Path design = design("--grade", "throwing");
        for (Cli result :
                List.of(Cli.run("probe", design, 1, 1, 1), Cli.run("build", design, "-o", scratch.resolve("job")))) {
            assertEquals(2, result.exitCode());
            assertTrue(
                    result.err().contains("plug-in " + PLUGIN) && !result.err().contains("\tat "), result.err());
        }
    }

    @Test
    void theConformanceTestFailsAFaultyDitherer() {
        Cli result = Cli.run("conform", "ditherer", "lazy");
        assertEquals(1, result.exitCode());
        assertTrue(result.out().contains("FAILED  Exactly the voxels inside"), result.out());
    }

    @Test
    void aDesignWithAMissingPluginSaysSoAndSavesWhole() throws IOException {
        Path file = design("--grade", "x", "--stop", "0=1:3", "--set", "axis=y");
        String text = Files.readString(file)
                .replace("designer=\"axis\"", "designer=\"helix\"")
                .replace("machine=\"polyjet\"", "machine=\"svx\"");
        Design design = DesignFiles.load(Files.writeString(file, text));
        String problems = Validation.of(design).toString();
        assertTrue(problems.contains("no designer 'helix'") && problems.contains("no machine 'svx'"), problems);
        DesignFiles.save(design, file);
        assertEquals(text, Files.readString(file));
    }

    private Path design(String... grading) {
        return Cli.newDesign(scratch, Meshes.writeStl(Meshes.cube(10), scratch.resolve("cube.stl")), "A,B", grading);
    }
}
